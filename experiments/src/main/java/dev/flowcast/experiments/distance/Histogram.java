package dev.flowcast.experiments.distance;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** A sample's distinct values in order, with how often each occurs. Sparse, so a far outlier costs nothing. */
final class Histogram {
    private final double[] values;
    private final int[] counts;
    private final int total;

    /** Takes over the array, and sorts it. */
    Histogram(double[] sample) {
        Arrays.sort(sample);
        int[] repeats = new int[sample.length];
        int distinct = 0;
        for (double value : sample) {
            if (distinct == 0 || value != sample[distinct - 1]) {
                sample[distinct++] = value;
            }
            repeats[distinct - 1]++;
        }
        values = Arrays.copyOf(sample, distinct);
        counts = Arrays.copyOf(repeats, distinct);
        total = sample.length;
    }

    boolean isEmpty() {
        return total == 0;
    }

    double min() {
        return values[0];
    }

    double max() {
        return values[values.length - 1];
    }

    Histogram map(DoubleUnaryOperator change) {
        double[] sample = new double[total];
        for (int i = 0, at = 0; i < values.length; at += counts[i++]) {
            Arrays.fill(sample, at, at + counts[i], change.applyAsDouble(values[i]));
        }
        return new Histogram(sample);
    }

    /** The 1-Wasserstein distance: the area between the two distribution functions. Neither may be empty. */
    double distanceTo(Histogram other) {
        double area = 0;
        double previous = Math.min(min(), other.min());
        long below = 0;
        long otherBelow = 0;
        for (int i = 0, j = 0; i < values.length || j < other.values.length; ) {
            double point = Math.min(valueAt(i), other.valueAt(j));
            area += Math.abs((double) below / total - (double) otherBelow / other.total) * (point - previous);
            below += valueAt(i) == point ? counts[i++] : 0;
            otherBelow += other.valueAt(j) == point ? other.counts[j++] : 0;
            previous = point;
        }
        return area;
    }

    /** The bars' heights, scaled to unit length, with a zero for each value that only the other one has. */
    Histogram heightsBeside(Histogram other) {
        int onlyOther = (int) Arrays.stream(other.values)
                .filter(value -> Arrays.binarySearch(values, value) < 0)
                .count();
        double length = Math.sqrt(Arrays.stream(counts)
                .mapToDouble(count -> (double) count * count)
                .sum());
        double[] heights = new double[counts.length + onlyOther];
        for (int i = 0; i < counts.length; i++) {
            heights[i] = counts[i] / length;
        }
        return new Histogram(heights);
    }

    private double valueAt(int index) {
        return index < values.length ? values[index] : Double.POSITIVE_INFINITY;
    }
}
