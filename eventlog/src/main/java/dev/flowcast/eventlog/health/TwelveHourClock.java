package dev.flowcast.eventlog.health;

import dev.flowcast.eventlog.rows.Entry;
import dev.flowcast.io.Remark;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Times on a 12-hour clock without AM or PM. Hours from 1 to 12 alone prove nothing, since an Asian office's day looks
 * like that in UTC: the hours must also wrap around, or the rows run backwards.
 */
final class TwelveHourClock {
    static final String ID = "twelveHourClock";

    private static final int FEWEST_STAMPS = 50;

    private final long[] byHour = new long[24];

    private TwelveHourClock() {}

    /** @param expected whether an earlier log of the same system had such a clock */
    static Optional<Remark> check(Cases cases, boolean expected, boolean repair) {
        TwelveHourClock clock = new TwelveHourClock();
        return cases.rows().allMatch(clock::countsOnDial) ? clock.judge(cases, expected, repair) : Optional.empty();
    }

    private boolean countsOnDial(Entry row) {
        row.forEachTime(instant -> {
            LocalTime time = row.onClock(instant).toLocalTime();
            // A bare date says nothing about the clock.
            if (!time.equals(LocalTime.MIDNIGHT)) {
                byHour[time.getHour()]++;
            }
        });
        return byHour[0] + within(13, 23) == 0;
    }

    private Optional<Remark> judge(Cases cases, boolean expected, boolean repair) {
        // The hour that nobody works in parts the evening from the morning.
        int idleHour = IntStream.of(7, 6, 8, 5)
                .filter(hour -> byHour[hour] == 0)
                .findFirst()
                .orElse(0);
        int dawn = idleHour == 0 ? 7 : idleHour;
        UnaryOperator<Entry> afternoon =
                row -> row.rewritten(time -> time.getHour() > 0 && time.getHour() < dawn ? time.plusHours(12) : time);
        Cases sample = cases.sample();
        long before = sample.disorder();
        long after = sample.trying(afternoon).disorder();
        boolean rowsShowIt = before >= 2 && 4 * after <= before || expected && after <= before;
        if (!rowsShowIt && !wrapsAround(idleHour)) {
            return Optional.empty();
        }
        boolean repaired = rowsShowIt && idleHour != 0 && repair;
        return cases.change(afternoon, repaired)
                .remark(
                        first -> repaired
                                ? Remark.warning(
                                        ID,
                                        "Times are on a 12-hour clock without AM or PM. Those from 1:00 to %d:59 were read as afternoon; --no-repairs keeps them as written"
                                                .formatted(dawn - 1))
                                : Remark.serious(
                                        ID,
                                        "Every hour lies between 1 and 12, so times seem to be on a 12-hour clock without AM or PM, and afternoons are read as night. Export the log again with a 24-hour clock"));
    }

    private boolean wrapsAround(int idleHour) {
        double all = within(1, 12);
        boolean bothHalves = all >= FEWEST_STAMPS && within(1, 4) >= 0.1 * all && within(11, 12) >= 0.05 * all;
        return bothHalves && (idleHour == 6 || idleHour == 7 || Math.min(byHour[12], byHour[1]) >= 0.02 * all);
    }

    private long within(int firstHour, int lastHour) {
        return Arrays.stream(byHour, firstHour, lastHour + 1).sum();
    }
}
