package dev.flowcast.simulator.statistics;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;

/** A figure over the replications. Those in which it has no value are left out. */
public final class Estimate {
    /** A spread this small beside the mean comes from sums of equal values, such as wages, and not from chance. */
    private static final double ROUNDING = 1e-12;

    private static final Map<Double, Double> T_QUANTILES = new ConcurrentHashMap<>();

    private final double[] values;

    private Estimate(double[] values) {
        this.values = values;
    }

    public static Estimate of(double... valuesByReplication) {
        return new Estimate(valuesByReplication.clone());
    }

    /** By replication; not a number where there is none. */
    public double[] values() {
        return values.clone();
    }

    /** Not a number if no replication has a value. */
    public double mean() {
        double sum = 0;
        for (double value : values) {
            sum += Double.isNaN(value) ? 0 : value;
        }
        return sum / count();
    }

    /** Half the width of the 95 % confidence interval; not a number with fewer than two values. */
    public double halfWidth() {
        return halfWidth(0.95);
    }

    /** By Student's t. */
    public double halfWidth(double confidence) {
        int count = count();
        if (count < 2) {
            return Double.NaN;
        }
        double mean = mean();
        double squares = 0;
        for (double value : values) {
            squares += Double.isNaN(value) ? 0 : (value - mean) * (value - mean);
        }
        if (Math.sqrt(squares) <= ROUNDING * Math.abs(mean)) {
            return 0;
        }
        double quantile = T_QUANTILES.computeIfAbsent(
                count + confidence,
                key -> new TDistribution(null, count - 1).inverseCumulativeProbability((1 + confidence) / 2));
        return quantile * Math.sqrt(squares / (count - 1) / count);
    }

    public double low() {
        return mean() - halfWidth();
    }

    public double high() {
        return mean() + halfWidth();
    }

    /** The value that the given share of the replications does not exceed; not a number if none has a value. */
    public double percentile(double share) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted[Math.max(0, (int) Math.ceil(share * count() - 1e-9) - 1)];
    }

    /** Paired differences, for two runs with the same seed and number of replications. */
    public Estimate minus(Estimate other) {
        if (other.values.length != values.length) {
            throw new IllegalArgumentException("Only runs with equally many replications can be paired");
        }
        double[] differences = new double[values.length];
        Arrays.setAll(differences, replication -> values[replication] - other.values[replication]);
        return new Estimate(differences);
    }

    @Override
    public String toString() {
        return mean() + " +/- " + halfWidth();
    }

    private int count() {
        int count = 0;
        for (double value : values) {
            count += Double.isNaN(value) ? 0 : 1;
        }
        return count;
    }
}
