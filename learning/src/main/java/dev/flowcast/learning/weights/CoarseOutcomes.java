package dev.flowcast.learning.weights;

import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.mining.load.TaskTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A rough and quick view of a log, for telling whether it changes: after each activity, which came next, and whether
 * its wait and its duration were short, middling or long.
 */
final class CoarseOutcomes {
    private static final int THIRDS = 3;

    /** Keeps one surprise from outweighing everything else. */
    private static final double UNSEEN = 0.01;

    /** Tasks that queue together wait alike, so each says less than a choice or a duration does. */
    private static final double WORTH_OF_A_WAIT = 0.5;

    private enum Kind {
        NEXT,
        WAIT,
        DURATION
    }

    private record Situation(Kind kind, String previous, String activity) {}

    private record Outcome(int situation, long value) {}

    private final Map<Situation, Integer> situations = new HashMap<>();
    private final List<Kind> kindOfSituation = new ArrayList<>();
    private final List<Integer> situationOfOutcome = new ArrayList<>();
    private final int[][] ofCase;

    CoarseOutcomes(EventLog log) {
        Map<String, Integer> activities = TaskTable.positions(log.activities());
        Map<Integer, LongStream.Builder> values = new HashMap<>();
        for (Trace trace : log.traces()) {
            for (Outcome exact : exactOutcomes(trace, activities)) {
                values.computeIfAbsent(exact.situation(), key -> LongStream.builder())
                        .add(exact.value());
            }
        }
        long[][] sorted = IntStream.range(0, situations.size())
                .mapToObj(situation -> values.getOrDefault(situation, LongStream.builder())
                        .build()
                        .sorted()
                        .toArray())
                .toArray(long[][]::new);
        Map<Outcome, Integer> numbers = new HashMap<>();
        ofCase = log.traces().stream()
                .map(trace -> exactOutcomes(trace, activities).stream()
                        .map(exact -> rounded(exact, sorted[exact.situation()]))
                        .mapToInt(outcome -> numbers.computeIfAbsent(outcome, key -> {
                            situationOfOutcome.add(key.situation());
                            return situationOfOutcome.size() - 1;
                        }))
                        .toArray())
                .toArray(int[][]::new);
    }

    /** The log-likelihood of the later cases, going by the earlier ones, which {@code weights} is for. */
    double likelihood(int[] earlier, CaseWeights weights, IntStream later) {
        double[] overall = totals(earlier, weights.overall());
        double[] recent = totals(earlier, weights.recent());
        double[] allOverall = bySituation(overall);
        double[] allRecent = bySituation(recent);
        return later.flatMap(c -> Arrays.stream(ofCase[c]))
                .filter(outcome -> overall[outcome] > 0)
                .mapToDouble(outcome -> {
                    int situation = situationOfOutcome.get(outcome);
                    double chance = CaseWeights.leaning(recent[outcome], overall[outcome] / allOverall[situation])
                            / CaseWeights.leaning(allRecent[situation], 1);
                    return (kindOfSituation.get(situation) == Kind.WAIT ? WORTH_OF_A_WAIT : 1)
                            * Math.log(UNSEEN + chance);
                })
                .sum();
    }

    private double[] totals(int[] cases, double[] weights) {
        double[] totals = new double[situationOfOutcome.size()];
        for (int i = 0; i < cases.length; i++) {
            for (int outcome : ofCase[cases[i]]) {
                totals[outcome] += weights[i];
            }
        }
        return totals;
    }

    private double[] bySituation(double[] byOutcome) {
        double[] totals = new double[situations.size()];
        for (int outcome = 0; outcome < byOutcome.length; outcome++) {
            totals[situationOfOutcome.get(outcome)] += byOutcome[outcome];
        }
        return totals;
    }

    /** An empty name stands for the case's start. */
    private List<Outcome> exactOutcomes(Trace trace, Map<String, Integer> activities) {
        List<Outcome> outcomes = new ArrayList<>();
        String previous = "";
        long latestEnd = trace.start();
        for (Event event : trace.events()) {
            String activity = event.activity();
            outcomes.add(new Outcome(situation(Kind.NEXT, previous, ""), activities.getOrDefault(activity, 0)));
            outcomes.add(new Outcome(situation(Kind.WAIT, previous, activity), Math.max(0, event.start() - latestEnd)));
            outcomes.add(new Outcome(situation(Kind.DURATION, "", activity), event.end() - event.start()));
            previous = activity;
            latestEnd = Math.max(latestEnd, event.end());
        }
        outcomes.add(new Outcome(situation(Kind.NEXT, previous, ""), activities.size()));
        return outcomes;
    }

    private int situation(Kind kind, String previous, String activity) {
        return situations.computeIfAbsent(new Situation(kind, previous, activity), key -> {
            kindOfSituation.add(kind);
            return kindOfSituation.size() - 1;
        });
    }

    private Outcome rounded(Outcome exact, long[] sorted) {
        if (kindOfSituation.get(exact.situation()) == Kind.NEXT) {
            return exact;
        }
        int third = 0;
        while (third + 1 < THIRDS && exact.value() > sorted[(third + 1) * sorted.length / THIRDS]) {
            third++;
        }
        return new Outcome(exact.situation(), third);
    }
}
