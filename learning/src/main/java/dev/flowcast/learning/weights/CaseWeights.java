package dev.flowcast.learning.weights;

import dev.flowcast.eventlog.EventLog;
import java.util.Arrays;

/**
 * Two weights for each case of a log.
 *
 * @param overall for the process over the whole log
 * @param recent for the process as it ran at the end, where a weight is about 1
 */
public record CaseWeights(double[] overall, double[] recent, Recency recency) {
    /** Whatever is estimated from recent cases leans towards the whole log, as if that were this many observations. */
    private static final double LEAN = 10;

    public static CaseWeights correctingCutOff(EventLog log, double halvings) {
        return new CutOff(log).weights(halvings);
    }

    public static CaseWeights plain(EventLog log, double halvings) {
        Recency recency = Recency.over(log, halvings);
        return new CaseWeights(
                log.traces().stream().mapToDouble(trace -> 1).toArray(),
                log.traces().stream()
                        .mapToDouble(trace -> recency.at(trace.start()))
                        .toArray(),
                recency);
    }

    /** Weights for the observations of one thing, given the case of each. */
    public double[] among(int[] cases) {
        double total = Arrays.stream(cases).mapToDouble(c -> overall[c]).sum();
        return Arrays.stream(cases)
                .mapToDouble(c -> leaning(recent[c], overall[c] / total))
                .toArray();
    }

    static double leaning(double recentWeight, double overallShare) {
        return recentWeight + LEAN * overallShare;
    }
}
