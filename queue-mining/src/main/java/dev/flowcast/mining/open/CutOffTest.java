package dev.flowcast.mining.open;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.mining.evidence.Evidence;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Tells an export that was cut off from a log of finished cases. In the first, the cases that stop near its end are a
 * mixture: some stop as cases always did, and the rest stand where open cases stood at earlier instants.
 */
final class CutOffTest {
    /** Trial cuts, spread over the log's middle. */
    private static final int INSTANTS = 16;

    /** Of an iteration that is slow but cheap. */
    private static final int ROUNDS = 50;

    /** Short of the longest silence, so that a few stragglers do not decide what counts as recent. */
    private static final double MOST_SILENCES = 0.9;

    /** Of the usual work in progress. A change in how cases end can pass for fewer. */
    private static final double LEAST_OPEN = 0.1;

    private CutOffTest() {}

    /** Whole histories tell more where any activity may end a case; last activities alone survive a change of process. */
    static boolean showsOpenCases(EventLog log, Situations situations, long takenAt) {
        return showsOpenCases(log, situations, takenAt, situations::kindOf)
                || showsOpenCases(log, situations, takenAt, situations::activityOf);
    }

    private static boolean showsOpenCases(
            EventLog log, Situations situations, long takenAt, Function<Pause, Object> kindOf) {
        long opens = LogWindow.opens(log);
        long span = takenAt - opens;
        int cases = log.traces().size();
        Map<Object, Double> whenOpen = new HashMap<>();
        LongStream.Builder silences = LongStream.builder();
        for (int c = 0; c < cases; c++) {
            for (Pause pause : situations.pausesOf(c)) {
                for (int i = 0; i < INSTANTS && !pause.last(); i++) {
                    long silence = opens + (long) (span * (0.2 + 0.5 * i / INSTANTS)) - pause.from();
                    if (silence >= 0 && silence < pause.length()) {
                        whenOpen.merge(kindOf.apply(pause), 1.0, Double::sum);
                        silences.add(silence);
                    }
                }
            }
        }
        long[] seen = silences.build().sorted().toArray();
        if (seen.length == 0) {
            return false;
        }
        long recent = takenAt - Math.min(span / 3, seen[(int) (MOST_SILENCES * seen.length)]);
        Map<Boolean, List<Object>> stops = IntStream.range(0, cases)
                .mapToObj(situations::lastOf)
                .collect(Collectors.partitioningBy(
                        pause -> pause.from() >= recent, Collectors.mapping(kindOf, Collectors.toList())));
        List<Object> earlier = stops.getOrDefault(false, List.of());
        Map<Object, Long> whenEnded =
                earlier.stream().collect(Collectors.groupingBy(kind -> kind, Collectors.counting()));
        double[] odds = stops.getOrDefault(true, List.of()).stream()
                .mapToDouble(kind -> whenOpen.getOrDefault(kind, 0.0)
                        / seen.length
                        * (earlier.size() + 1)
                        / (whenEnded.getOrDefault(kind, 0L) + 1))
                .toArray();
        double share = openShare(odds);
        double gain = Arrays.stream(odds)
                .map(ratio -> Math.log(share * ratio + 1 - share))
                .sum();
        return gain > Evidence.OfGain.OPEN_CASES.price() && share * odds.length > LEAST_OPEN * seen.length / INSTANTS;
    }

    private static double openShare(double[] odds) {
        double share = 0.5;
        for (int round = 0; round < ROUNDS; round++) {
            double before = share;
            share = Arrays.stream(odds)
                            .map(ratio -> before * ratio / (before * ratio + 1 - before))
                            .sum()
                    / (odds.length + 1);
        }
        return share;
    }
}
