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
    static final double[] FLEXIBILITIES = {0.03, 0.3, 3};

    /** The time in which a slope fades to 1/e, as a share of the history's length. */
    static final double DAMPING = 0.25;

    private static final double MAX_DRIFT = Math.log(2);
    private static final double MAX_DEPARTURE = Math.log(5);
    private static final double[] ORIGINS = {0.45, 0.52, 0.59, 0.66, 0.73, 0.8, 0.87};

    /** The share of all cases that each trial forecasts. */
    private static final double HORIZON = 0.2;

    private static final int MIN_BINS = 7;

    /** Rolling-origin validation: the outlook whose forecasts of the next arrivals were nearest to the real ones. */
    static Outlook choose(Counts counts, double dispersion) {
        Outlook best = new Outlook(FLEXIBILITIES[1], 0.5, 0);
        double bestError = Double.POSITIVE_INFINITY;
        List<Counts> pasts = pasts(counts);
        for (double flexibility : pasts.isEmpty() ? new double[0] : FLEXIBILITIES) {
            List<TrendCurve> curves = pasts.stream()
                    .map(past -> new TrendCurve(past, dispersion, flexibility, 0))
                    .toList();
            for (Outlook outlook : variants(flexibility)) {
                double error = 0;
                for (int i = 0; i < pasts.size(); i++) {
                    error += outlook.distance(curves.get(i), pasts.get(i), counts);
                }
                if (error < bestError) {
                    bestError = error;
                    best = outlook;
                }
            }
        }
        return best;
    }

    /** The rate some bins after the last one that the curve has seen. */
    double rate(TrendCurve curve, Counts past, double ahead) {
        int last = curve.segments();
        double mean = Math.log(past.rate());
        double departure = bounded(curve.logRateAtKnot(last) - mean, MAX_DEPARTURE);
        double slope = (curve.logRateAtKnot(last) - curve.logRateAtKnot(last - 1)) * last;
        double drift = bounded(momentum * slope * DAMPING, MAX_DRIFT);
        return Math.exp(mean + recency * departure - drift * Math.expm1(-ahead / (DAMPING * past.size())));
    }

    private static List<Outlook> variants(double flexibility) {
        List<Outlook> variants = new ArrayList<>();
        for (double recency : new double[] {0, 0.25, 0.5, 0.75, 1}) {
            variants.add(new Outlook(flexibility, recency, 0));
        }
        variants.add(new Outlook(flexibility, 1, 0.5));
        variants.add(new Outlook(flexibility, 1, 1));
        return variants;
    }

    private static List<Counts> pasts(Counts counts) {
        List<Counts> pasts = new ArrayList<>();
        for (double origin : ORIGINS) {
            Counts past = counts.head((int) (origin * counts.size()));
            if (past.size() >= MIN_BINS && past.total() > 0 && Double.isFinite(past.rate())) {
                pasts.add(past);
            }
        }
        return pasts;
    }

    /** The Wasserstein distance, in bins, between the next arrivals and their forecast: the area between their counts. */
    private double distance(TrendCurve curve, Counts past, Counts all) {
        double wanted = Math.max(1, Math.min(HORIZON * all.total(), all.total() - past.total()));
        double seen = 0;
        double expected = 0;
        double area = 0;
        for (int bin = past.size(); bin < all.size(); bin++) {
            seen += all.cases()[bin];
            expected += all.exposure()[bin] * rate(curve, past, bin - past.size() + 1);
            area += Math.abs(Math.min(wanted, seen) - Math.min(wanted, expected));
        }
        return area / wanted;
    }

    private static double bounded(double value, double limit) {
        return Math.max(-limit, Math.min(limit, value));
    }
}
