package dev.flowcast.simulator.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkCalendarTest {
    private static final long STEP = 30 * 60_000;
    private static final ZoneId ROME = ZoneId.of("Europe/Rome");

    private static long at(String local) {
        return TimeText.parseInstant(local, ROME);
    }

    @Test
    void aNightShiftIsShorterWhenTheClocksGoForward() {
        WorkCalendar nights = WorkCalendar.of(
                ROME, List.of(WeeklyPeriod.of(DayOfWeek.SATURDAY, LocalTime.of(22, 0), LocalTime.of(6, 0))));
        assertThat(nights.workingTime(at("2025-03-29"), at("2025-03-31"))).isEqualTo(7 * WeeklyPeriod.HOUR);
        assertThat(nights.workingTime(at("2025-10-25"), at("2025-10-27"))).isEqualTo(9 * WeeklyPeriod.HOUR);
    }

    @Test
    void workThatFillsAShiftEndsAtItsClose() {
        WorkCalendar office = WorkCalendar.weekdays(ROME, LocalTime.of(9, 0), LocalTime.of(17, 0));
        assertThat(office.addWorkingTime(at("2025-01-10T09:00"), 8 * WeeklyPeriod.HOUR))
                .isEqualTo(at("2025-01-10T17:00"));
        assertThat(office.nextOpen(at("2025-01-10T17:00"))).isEqualTo(at("2025-01-13T09:00"));
    }

    @Test
    void attendanceHasItsProbabilityAndNeverChangesItsMind() {
        WorkCalendar calendar =
                WorkCalendar.of(ROME, List.of(new WeeklyPeriod(DayOfWeek.MONDAY, 0, WeeklyPeriod.DAY, 0.3)));
        long from = at("2025-01-01");
        long to = at("2035-01-01");
        long attended = calendar.drawn(7).workingTime(from, to);
        assertThat(attended / (double) calendar.workingTime(from, to)).isCloseTo(0.3, within(0.02));
        assertThat(calendar.drawn(7).workingTime(from, to))
                .isEqualTo(attended)
                .isNotEqualTo(calendar.drawn(8).workingTime(from, to));
    }

    @Test
    void randomCalendarsAgreeWithReadingTheClockEveryHalfHour() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 60; round++) {
            List<WeeklyPeriod> periods = IntStream.rangeClosed(0, random.nextInt(8))
                    .mapToObj(i -> new WeeklyPeriod(
                            DayOfWeek.of(1 + random.nextInt(7)), random.nextInt(48) * STEP, random.nextInt(49) * STEP))
                    .toList();
            long from = at(round % 2 == 0 ? "2025-03-24" : "2025-10-20") + random.nextInt(200) * STEP;
            long holiday = from + random.nextInt(400) * STEP;
            WorkCalendar calendar =
                    WorkCalendar.of(ROME, periods).plusHolidays(List.of(new Interval(holiday, holiday + 60 * STEP)));
            long worked = 0;
            for (long time = from; time < from + 700 * STEP; time += STEP) {
                ZonedDateTime local = Instant.ofEpochMilli(time).atZone(ROME);
                long inWeek = local.getDayOfWeek().ordinal() * WeeklyPeriod.DAY
                        + local.toLocalTime().toSecondOfDay() * 1000L;
                boolean open = (time < holiday || time >= holiday + 60 * STEP)
                        && periods.stream()
                                .anyMatch(period -> Math.floorMod(inWeek - period.startInWeek(), WeeklyPeriod.WEEK)
                                        < period.length());
                assertThat(calendar.isOpen(time)).isEqualTo(open);
                assertThat(calendar.nextClose(time) > time).isEqualTo(open);
                assertThat(calendar.workingTime(from, time)).isEqualTo(worked);
                if (open) {
                    worked += STEP;
                    assertThat(calendar.addWorkingTime(from, worked)).isEqualTo(time + STEP);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "45m, 2700000",
        "1h 30min, 5400000",
        "2.5 days, 216000000",
        "PT1M30S, 90000",
        "P1DT1H, 90000000",
        "250ms, 250"
    })
    void durationsReadAsPeopleWriteThem(String text, double millis) {
        assertThat(TimeText.parseDuration(text)).isEqualTo(millis);
        assertThat(TimeText.parseDuration(TimeText.duration(millis))).isEqualTo(millis);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "45", "1,5h", "-2m", "soon", "1h30"})
    void unclearDurationsAreRefused(String text) {
        assertThatThrownBy(() -> TimeText.parseDuration(text)).hasMessageContaining("is not a duration");
    }
}
