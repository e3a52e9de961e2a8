package dev.flowcast.learning.des;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.simulator.time.Interval;
import dev.flowcast.simulator.time.WeeklyPeriod;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Long stretches in which a log holds nothing. They say that nobody logged, not that nobody came. */
record LoggingGaps(List<Interval> stretches) {
    private static final int MOST = 3;
    private static final int FEWEST_CASES = 30;
    /** How many times as long as every ordinary lull between cases a gap is. */
    private static final int STANDS_OUT = 3;
    /** In mean intervals between cases, of which so many in a row are no chance. */
    private static final int SHORTEST = 20;

    static LoggingGaps of(EventLog log) {
        long[] starts = log.traces().stream().mapToLong(Trace::start).sorted().toArray();
        if (starts.length < FEWEST_CASES) {
            return new LoggingGaps(List.of());
        }
        List<Interval> lulls = IntStream.range(1, starts.length)
                .filter(index -> starts[index] > starts[index - 1])
                .mapToObj(index -> new Interval(starts[index - 1], starts[index]))
                .sorted(Comparator.comparingLong(LoggingGaps::length).reversed())
                .toList();
        for (int count = Math.min(MOST, lulls.size() - 1); count > 0; count--) {
            List<Interval> longest = lulls.subList(0, count);
            long least = length(longest.get(count - 1));
            long rest = starts[starts.length - 1]
                    - starts[0]
                    - longest.stream().mapToLong(LoggingGaps::length).sum();
            // Lulls of one length are the rhythm of an intake that opens now and then.
            boolean rhythm = count > 1 && length(longest.get(0)) < 1.25 * least && rest < least;
            if (least >= WeeklyPeriod.WEEK
                    && least > STANDS_OUT * length(lulls.get(count))
                    && least > SHORTEST * (rest / starts.length)
                    && rest >= 2 * WeeklyPeriod.WEEK
                    && !rhythm) {
                return new LoggingGaps(longest.stream()
                        .filter(lull -> isSilent(lull, log))
                        .sorted(Comparator.comparingLong(Interval::from))
                        .toList());
            }
        }
        return new LoggingGaps(List.of());
    }

    /** Earlier cases may run on into a gap for a while. Work in its last third shows that logging went on. */
    private static boolean isSilent(Interval lull, EventLog log) {
        long from = lull.to() - length(lull) / 3;
        return log.events().noneMatch(event -> event.start() > from && event.start() < lull.to() - WeeklyPeriod.DAY);
    }

    private static long length(Interval interval) {
        return interval.to() - interval.from();
    }

    /** Such a case has lost the tasks in between, so its waits mean nothing. */
    boolean spannedBy(Trace trace) {
        return stretches.stream().anyMatch(gap -> trace.start() <= gap.from() && trace.end() >= gap.to());
    }

    List<String> sentences(ZoneId zone) {
        return stretches.stream()
                .map(gap -> ("The log has a gap from %s to %s, which is left out of the demand and the waits."
                                + " If the process really stood still, add those days to the arrivals' calendar as holidays.")
                        .formatted(date(gap.from(), zone), date(gap.to(), zone)))
                .toList();
    }

    private static LocalDate date(long instant, ZoneId zone) {
        return LocalDate.ofInstant(Instant.ofEpochMilli(instant), zone);
    }
}
