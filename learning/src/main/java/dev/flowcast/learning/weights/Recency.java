package dev.flowcast.learning.weights;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.mining.evidence.Evidence;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** A discount that is 1 at a log's end, and halves {@code halvings} times on the way back to its start. */
public record Recency(long from, long until, double halvings) {
    private static final double[] HALVINGS = {0, 2, 4, 8, 16};

    /** The halvings with the best log-likelihood on later data; 0 unless the gain is more than chance. */
    public static double likeliest(DoubleUnaryOperator foretold) {
        double[] scores = Arrays.stream(HALVINGS).parallel().map(foretold).toArray();
        int best = 0;
        for (int i = 1; i < scores.length; i++) {
            if (scores[i] > Math.max(scores[best], scores[0] + Evidence.OfGain.DRIFT.price())) {
                best = i;
            }
        }

        return HALVINGS[best];
    }

    public static Recency over(EventLog log, double halvings) {
        return new Recency(log.firstStart(), log.lastEnd(), halvings);
    }

    public double at(long instant) {
        return Math.pow(0.5, halvings * (until - instant) / Math.max(1, until - from));
    }
}
