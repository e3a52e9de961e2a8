package dev.flowcast.learning.arrivals;

import java.util.ArrayList;
import java.util.List;

/**
 * A way to carry a trend into the future.
 *
 * @param flexibility how freely the fitted trend bends
 * @param recency how much its last level counts against the long-run mean, from 0 to 1
 * @param momentum how much of its last slope carries on, from 0 to 1
 */
record Outlook(double flexibility, double recency, double momentum) {
    /** Nearly straight, bending, and nearly free: a factor of ten apart, since validation weighs them. */
    static final double[] FLEXIBILITIES = {0.03, 0.3, 3};

    /** The time in which a slope fades to 1/e, as a share of the history's length. */
    static final double DAMPING = 0.25;

    /** A slope can at most double or halve the rate, so a late surge cannot run away. */
    private static final double MAX_DRIFT = Math.log(2);

    /** Leaves room for real growth, but not for a last segment that is nearly empty. */
    private static final double MAX_DEPARTURE = Math.log(5);

    /** The rate some bins after the last one that the curve has seen. */
    double rate(TrendCurve curve, Counts past, double ahead) {
        int last = curve.segments();
        double mean = Math.log(past.rate());
        double departure = bounded(curve.logRateAtKnot(last) - mean, MAX_DEPARTURE);
        double slope = (curve.logRateAtKnot(last) - curve.logRateAtKnot(last - 1)) * last;
        double drift = bounded(momentum * slope * DAMPING, MAX_DRIFT);
        return Math.exp(mean + recency * departure - drift * Math.expm1(-ahead / (DAMPING * past.size())));
    }

    static List<Outlook> variants(double flexibility) {
        List<Outlook> variants = new ArrayList<>();
        for (double recency : new double[] {0, 0.25, 0.5, 0.75, 1}) {
            variants.add(new Outlook(flexibility, recency, 0));
        }
        variants.add(new Outlook(flexibility, 1, 0.5));
        variants.add(new Outlook(flexibility, 1, 1));
        return variants;
    }

    private static double bounded(double value, double limit) {
        return Math.max(-limit, Math.min(limit, value));
    }
}
