package dev.flowcast.learning.staff;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.learning.Samples;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DaysOffTest {
    private static final long MONDAY = Instant.parse("2024-01-01T00:00:00Z").toEpochMilli();
    private static final long HOUR = 3_600_000;

    /** Ann works on weekdays, and on the Sundays of the first few weeks. */
    private static long simulatedSundayTasks(int weeks, int sundays) {
        List<Trace> traces = new ArrayList<>();
        for (int day = 0; day < 7 * weeks; day++) {
            boolean works = day % 7 < 5 || day % 7 == 6 && day / 7 < sundays;
            for (int hour = 9; hour < 17 && works; hour++) {
                long start = MONDAY + (24L * day + hour) * HOUR;
                traces.add(new Trace("case " + traces.size(), List.of(new Event("A", "Ann", start, start + HOUR / 2))));
            }
        }
        return Samples.log(
                        Samples.train(new EventLog(traces), Samples.TABLES_ONLY).simulation(), 2000)
                .events()
                .filter(event -> Instant.ofEpochMilli(event.start())
                                .atZone(ZoneOffset.UTC)
                                .getDayOfWeek()
                        == DayOfWeek.SUNDAY)
                .count();
    }

    @Test
    void twoSundaysInTwelveWeeksDoNotMakeAShift() {
        assertThat(simulatedSundayTasks(12, 2)).isZero();
    }

    @Test
    void aDayThatRecursIsKept() {
        assertThat(simulatedSundayTasks(12, 9)).isPositive();
    }

    @Test
    void aDayOnWhichWorkOnlyEndsIsAWorkingDay() {
        List<Trace> traces = new ArrayList<>();
        for (int week = 0; week < 40; week++) {
            long start = MONDAY + (168L * week + 9) * HOUR;
            traces.add(new Trace("case " + week, List.of(new Event("A", "Ann", start, start + 50 * HOUR))));
        }
        assertThat(Samples.log(
                                Samples.train(new EventLog(traces), Samples.TABLES_ONLY)
                                        .simulation(),
                                20)
                        .traces())
                .extracting(Trace::cycleTime)
                .allMatch(cycleTime -> Math.abs(cycleTime - 50 * HOUR) < 2 * HOUR);
    }

    @Test
    void aShortLogLosesNoDay() {
        assertThat(simulatedSundayTasks(3, 2)).isPositive();
    }
}
