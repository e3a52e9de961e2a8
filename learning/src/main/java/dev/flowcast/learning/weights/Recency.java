package dev.flowcast.learning.weights;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.mining.evidence.Evidence;
import dev.flowcast.mining.open.LogWindow;
import dev.flowcast.simulator.Cores;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.util.MathArrays;

/** A discount that is 1 at a log's end, and halves {@code halvings} times on the way back to its start. */
public record Recency(long from, long until, double halvings) {
    /** Doubling up to a half-life of a sixteenth of the log. Validation chooses among them. */
    private static final double[] HALVINGS = {0, 2, 4, 8, 16};

    /**
     * The halvings with the best log-likelihood on later cases; 0 unless the gain is more than chance.
     *
     * @param foretold each later case's log-likelihood. The cases are the evidence, since the steps of one are much alike.
     */
    public static double likeliest(DoubleFunction<double[]> foretold) {
        List<double[]> scores = Cores.map(HALVINGS.length, i -> foretold.apply(HALVINGS[i]));
        double best = 0;
        double bestGain = 0;
        for (int i = 1; i < HALVINGS.length; i++) {
            double[] gains = MathArrays.ebeSubtract(scores.get(i), scores.get(0));
            double gain = Arrays.stream(gains).sum();
            if (gain > bestGain && Evidence.OfEffect.DRIFT.shows(gain, MathArrays.safeNorm(gains))) {
                best = HALVINGS[i];
                bestGain = gain;
            }
        }
        return best;
    }

    public static Recency over(EventLog log, double halvings) {
        return new Recency(LogWindow.opens(log), log.lastEnd(), halvings);
    }

    public double at(long instant) {
        return Math.pow(0.5, halvings * (until - instant) / Math.max(1, until - from));
    }
}
