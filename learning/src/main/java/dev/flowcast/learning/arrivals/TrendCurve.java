package dev.flowcast.learning.arrivals;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;

/**
 * A Poisson regression of the log rate on time: straight between evenly spaced change points, with Prophet's Laplace
 * prior on each change of slope, and optionally a yearly Fourier series.
 */
final class TrendCurve {
    /** Of the order of Prophet's default, which is 25 change points. */
    private static final int MAX_SEGMENTS = 20;

    /** A week or more, so that no slope rests on a few days. */
    private static final int MIN_SEGMENT_BINS = 7;

    /** The shortest wave lasts four months: enough for seasons, too smooth for single holidays. */
    private static final int HARMONICS = 3;

    /** Newton's method needs a handful of steps, and the reweighted prior some more. */
    private static final int ITERATIONS = 15;

    /** Keeps Newton's equations solvable where the counts say nothing about a weight. */
    private static final double RIDGE = 0.01;

    /** In log rate, a factor of about 7. A full Newton step can overshoot where counts are low. */
    private static final double MAX_STEP = 2;

    private final Counts counts;
    private final int segments;
    private final double yearBins;
    private final double mean;
    private final double[] weights;

    /**
     * @param flexibility the prior's scale for a change of slope, in log rate over the whole history
     * @param yearBins the length of a year in bins, or 0 for no yearly terms
     */
    TrendCurve(Counts counts, double dispersion, double flexibility, double yearBins) {
        this.counts = counts;
        this.yearBins = yearBins;
        segments = Math.max(1, Math.min(MAX_SEGMENTS, counts.size() / MIN_SEGMENT_BINS));
        mean = Math.log(counts.rate());
        weights = new double[segments + 1 + (yearBins > 0 ? 2 * HARMONICS : 0)];
        double[][] rows = new double[counts.size()][];
        Arrays.setAll(rows, this::features);
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            newtonStep(rows, dispersion, flexibility, iteration == 0);
        }
    }

    int segments() {
        return segments;
    }

    double binOfKnot(int knot) {
        return (counts.size() - 1.0) * knot / segments;
    }

    double logRateAtKnot(int knot) {
        return mean + weights[knot];
    }

    double yearFactor(double bin) {
        double[] row = features(bin);
        Arrays.fill(row, 0, segments + 1, 0);
        return Math.exp(dot(row));
    }

    /** Twice the log-likelihood lost against a perfect fit. */
    double deviance() {
        double deviance = 0;
        for (int bin = 0; bin < counts.size(); bin++) {
            double expected = expected(bin, features(bin));
            double seen = counts.cases()[bin];
            if (expected > 0) {
                deviance += 2 * (expected - seen + (seen > 0 ? seen * Math.log(seen / expected) : 0));
            }
        }
        return deviance;
    }

    private void newtonStep(double[][] rows, double dispersion, double flexibility, boolean first) {
        int size = weights.length;
        double[][] curvature = new double[size][size];
        double[] gradient = new double[size];
        for (int bin = 0; bin < rows.length; bin++) {
            double expected = expected(bin, rows[bin]);
            double surplus = counts.exposure()[bin] > 0 ? counts.cases()[bin] - expected : 0;
            accumulate(curvature, gradient, rows[bin], expected / dispersion, surplus / dispersion);
        }
        for (int knot = 1; knot < segments; knot++) {
            double[] bend = new double[size];
            bend[knot - 1] = segments;
            bend[knot] = -2.0 * segments;
            bend[knot + 1] = segments;
            // The parabola that touches the absolute value at the present estimate.
            double stiffness = 1 / (flexibility * (first ? flexibility : Math.abs(dot(bend)) + 1e-4));
            accumulate(curvature, gradient, bend, stiffness, -stiffness * dot(bend));
        }
        for (int i = 0; i < size; i++) {
            curvature[i][i] += RIDGE;
            gradient[i] -= RIDGE * weights[i];
        }
        double[] step = new LUDecomposition(new Array2DRowRealMatrix(curvature, false))
                .getSolver()
                .solve(new ArrayRealVector(gradient, false))
                .toArray();
        double largest = Arrays.stream(step).map(Math::abs).max().orElse(0);
        for (int i = 0; i < size; i++) {
            weights[i] += step[i] * MAX_STEP / Math.max(MAX_STEP, largest);
        }
    }

    private static void accumulate(double[][] curvature, double[] gradient, double[] row, double weight, double pull) {
        for (int i = 0; i < row.length; i++) {
            if (row[i] != 0) {
                gradient[i] += pull * row[i];
                for (int j = 0; j < row.length; j++) {
                    curvature[i][j] += weight * row[i] * row[j];
                }
            }
        }
    }

    private double[] features(double bin) {
        double[] row = new double[weights.length];
        double position = Math.max(0, Math.min(1, bin / Math.max(1, counts.size() - 1))) * segments;
        int knot = Math.min(segments - 1, (int) position);
        row[knot] = knot + 1 - position;
        row[knot + 1] = position - knot;
        for (int harmonic = 1; yearBins > 0 && harmonic <= HARMONICS; harmonic++) {
            double angle = 2 * Math.PI * harmonic * bin / yearBins;
            row[segments + 2 * harmonic - 1] = Math.sin(angle);
            row[segments + 2 * harmonic] = Math.cos(angle);
        }
        return row;
    }

    private double expected(int bin, double[] row) {
        return counts.exposure()[bin] * Math.exp(mean + dot(row));
    }

    private double dot(double[] row) {
        double sum = 0;
        for (int i = 0; i < row.length; i++) {
            sum += row[i] * weights[i];
        }
        return sum;
    }
}
