package dev.flowcast.learning.arrivals;

import java.util.Arrays;

/** Arrivals in consecutive bins. A bin's expected count is its exposure times the rate. */
record Counts(double[] cases, double[] exposure) {
    Counts(int bins) {
        this(new double[bins], new double[bins]);
    }

    int size() {
        return cases.length;
    }

    double total() {
        return Arrays.stream(cases).sum();
    }

    double rate() {
        return total() / Arrays.stream(exposure).sum();
    }

    void add(int bin, double moreCases, double moreExposure) {
        cases[bin] += moreCases;
        exposure[bin] += moreExposure;
    }

    Counts head(int bins) {
        return new Counts(Arrays.copyOf(cases, bins), Arrays.copyOf(exposure, bins));
    }

    Counts merged(int width) {
        Counts merged = new Counts((size() + width - 1) / width);
        for (int bin = 0; bin < size(); bin++) {
            merged.add(bin / width, cases[bin], exposure[bin]);
        }
        return merged;
    }

    /** Variance over mean, which is 1 for Poisson counts. It compares neighbours, so a trend hardly affects it. */
    double dispersion() {
        double sum = 0;
        int pairs = 0;
        int previous = -1;
        double weight = 0;
        for (int bin = 0; bin < size(); bin++) {
            if (exposure[bin] <= 0) {
                continue;
            }
            if (previous >= 0) {
                double share = exposure[bin] / (exposure[bin] + exposure[previous]);
                double both = cases[bin] + cases[previous];
                sum += Math.pow(cases[bin] - share * both, 2);
                weight += both * share * (1 - share);
                pairs++;
            }
            previous = bin;
        }
        return pairs < 3 || weight == 0 ? 1 : sum / weight;
    }
}
