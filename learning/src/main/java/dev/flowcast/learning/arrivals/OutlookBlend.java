package dev.flowcast.learning.arrivals;

import java.util.ArrayList;
import java.util.List;

/**
 * Every outlook, weighted by rolling-origin validation. One log offers only a few trials, and they overlap, so backing
 * the single winner would mostly back luck.
 */
final class OutlookBlend {
    /** Evenly spread from about the log's middle, before which a trend has too little to go by. */
    private static final double[] ORIGINS = {0.45, 0.52, 0.59, 0.66, 0.73, 0.8, 0.87};

    /** The share of all cases that each trial forecasts. */
    private static final double HORIZON = 0.2;

    /** An outlook's weight falls with this power of its error. */
    private static final double SHARPNESS = 1;

    /** A week, so that every weekday is in a trial's past. */
    private static final int MIN_BINS = 7;

    private record Member(Outlook outlook, TrendCurve curve, double weight) {}

    private final Counts counts;
    private final List<Member> members = new ArrayList<>();

    OutlookBlend(Counts counts, double dispersion) {
        this.counts = counts;
        List<Counts> pasts = pasts();
        for (double flexibility : Outlook.FLEXIBILITIES) {
            TrendCurve whole = new TrendCurve(counts, dispersion, flexibility, 0);
            List<TrendCurve> curves = pasts.stream()
                    .map(past -> new TrendCurve(past, dispersion, flexibility, 0))
                    .toList();
            for (Outlook outlook : Outlook.variants(flexibility)) {
                double error = 1e-3;
                for (int i = 0; i < pasts.size(); i++) {
                    error += distance(outlook, curves.get(i), pasts.get(i));
                }
                members.add(new Member(outlook, whole, Math.pow(error, -SHARPNESS)));
            }
        }
    }

    /** The rate some bins after the last. */
    double rate(double ahead) {
        double sum = 0;
        double weights = 0;
        for (Member member : members) {
            sum += member.weight() * member.outlook().rate(member.curve(), counts, ahead);
            weights += member.weight();
        }
        return sum / weights;
    }

    private List<Counts> pasts() {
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
    private double distance(Outlook outlook, TrendCurve curve, Counts past) {
        double wanted = Math.max(1, Math.min(HORIZON * counts.total(), counts.total() - past.total()));
        double seen = 0;
        double expected = 0;
        double area = 0;
        for (int bin = past.size(); bin < counts.size(); bin++) {
            seen += counts.cases()[bin];
            expected += counts.exposure()[bin] * outlook.rate(curve, past, bin - past.size() + 1);
            area += Math.abs(Math.min(wanted, seen) - Math.min(wanted, expected));
        }
        return area / wanted;
    }
}
