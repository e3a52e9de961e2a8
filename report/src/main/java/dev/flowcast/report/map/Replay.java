package dev.flowcast.report.map;

import dev.flowcast.eventlog.Trace;
import dev.flowcast.report.page.Words;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A week, as the page plays it.
 *
 * @param from on the local clock; see {@link Words#wallClock}
 * @param oneIn of so many cases, one is shown
 * @param cases for each step: its node, its start in seconds after {@code from}, its length, and the steps before it
 */
record Replay(long from, String zone, long seconds, int oneIn, List<List<long[]>> cases) {
    /** Keeps the page under half a megabyte larger. */
    static final int MOST_STEPS = 25_000;

    static Replay of(Week week, ZoneId zone, Function<Trace, CaseSteps> stepsOf) {
        List<Trace> all = week.cases();
        long steps = all.stream().mapToLong(trace -> trace.events().size() + 2L).sum();
        int oneIn = (int) (steps / MOST_STEPS) + 1;
        return new Replay(
                Words.wallClock(week.from(), zone),
                Words.zone(zone),
                (week.to() - week.from()) / 1000,
                oneIn,
                IntStream.range(0, all.size())
                        .filter(index -> index % oneIn == 0)
                        .mapToObj(index -> stepsOf.apply(all.get(index)).steps().stream()
                                .map(step -> packed(step, week.from()))
                                .toList())
                        .toList());
    }

    private static long[] packed(CaseSteps.Step step, long from) {
        long start = Math.floorDiv(step.start() - from, 1000);
        long end = Math.floorDiv(step.end() - from, 1000);
        return LongStream.concat(
                        LongStream.of(step.node(), start, end - start),
                        step.after().stream().mapToLong(Integer::longValue))
                .toArray();
    }
}
