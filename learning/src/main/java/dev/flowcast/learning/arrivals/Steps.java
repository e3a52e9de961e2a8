package dev.flowcast.learning.arrivals;

import java.util.Arrays;

/** The best piecewise-constant rate for Poisson counts (Scargle's Bayesian blocks): flat inside, sharp at the edges. */
final class Steps {
    private Steps() {}

    /** @param penalty the log-likelihood that each further step has to gain */
    static double[] rates(Counts counts, double penalty) {
        int size = counts.size();
        double[] best = new double[size + 1];
        int[] starts = new int[size + 1];
        double[] rates = new double[size + 1];
        for (int end = 1; end <= size; end++) {
            best[end] = Double.NEGATIVE_INFINITY;
            double cases = 0;
            double exposure = 0;
            for (int start = end - 1; start >= 0; start--) {
                cases += counts.cases()[start];
                exposure += counts.exposure()[start];
                double rate = exposure > 0 ? cases / exposure : 0;
                double score = best[start] + (rate > 0 ? cases * Math.log(rate) : 0) - penalty;
                if (score >= best[end]) {
                    best[end] = score;
                    starts[end] = start;
                    rates[end] = rate;
                }
            }
        }
        double[] result = new double[size];
        for (int end = size; end > 0; end = starts[end]) {
            Arrays.fill(result, starts[end], end, rates[end]);
        }
        return result;
    }
}
