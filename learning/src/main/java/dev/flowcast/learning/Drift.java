package dev.flowcast.learning;

import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.Trace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/**
 * Decides how much more recent cases should count. It goes by their paths alone: in any busy process, times wander
 * with the queues though nothing has changed.
 */
final class Drift {
    private static final double HALVINGS = 2;
    /** Each tenth of the cases from here on is predicted from those before it. The last tenth is too cut off. */
    private static final int FIRST_TENTH = 4;

    private static final int LAST_TENTH = 8;
    private static final double STANDARD_ERRORS = 2.3;
    private static final double ROUNDING = 1e-9;
    private static final int FEWEST_CASES = 50;
    private static final double UNSEEN = 0.01;

    private Drift() {}

    /** 0, unless favouring recent cases predicts later ones better by more than chance. */
    static double recency(EventLog log, double[] weights) {
        double[] plain = logLikelihoods(log, weights);
        double[] recent = logLikelihoods(log, CaseWeights.favouringRecent(weights, log, HALVINGS));
        DescriptiveStatistics gain = new DescriptiveStatistics(IntStream.range(0, plain.length)
                .mapToDouble(c -> recent[c] - plain[c])
                .toArray());
        double chance = STANDARD_ERRORS * Math.sqrt(gain.getVariance() / gain.getN());
        return gain.getN() >= FEWEST_CASES && gain.getMean() > Math.max(ROUNDING, chance) ? HALVINGS : 0;
    }

    private static double[] logLikelihoods(EventLog log, double[] weights) {
        int cases = log.traces().size();
        Map<List<String>, Double> seen = new HashMap<>();
        List<Double> scores = new ArrayList<>();
        int learned = 0;
        for (int tenth = FIRST_TENTH; tenth <= LAST_TENTH; tenth++) {
            for (; learned < (long) cases * tenth / 10; learned++) {
                for (List<String> pair : pairs(log.traces().get(learned))) {
                    seen.merge(pair, weights[learned], Double::sum);
                    seen.merge(pair.subList(0, 1), weights[learned], Double::sum);
                }
            }
            for (int c = learned; c < (long) cases * (tenth + 1) / 10; c++) {
                scores.add(pairs(log.traces().get(c)).stream()
                        .mapToDouble(pair -> Math.log(
                                UNSEEN + seen.getOrDefault(pair, 0.0) / seen.getOrDefault(pair.subList(0, 1), 1.0)))
                        .sum());
            }
        }
        return scores.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Each activity with the next; an empty name stands for the case's start and end. */
    private static List<List<String>> pairs(Trace trace) {
        List<List<String>> pairs = new ArrayList<>();
        String previous = "";
        for (Event event : trace.events()) {
            pairs.add(List.of(previous, event.activity()));
            previous = event.activity();
        }
        pairs.add(List.of(previous, ""));
        return pairs;
    }
}
