package dev.flowcast.learning.times;

import dev.flowcast.models.timing.Quantiles;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** The distribution most likely to have given values that are only known to lie in intervals (Turnbull, 1976). */
final class Turnbull {
    /** The iteration is slow where intervals overlap much. */
    private static final int ROUNDS = 200;

    private Turnbull() {}

    /** Each value lies from {@code low} to {@code high}, both included. */
    static Quantiles estimate(double[] low, double[] high, double[] weights) {
        if (Arrays.equals(low, high)) {
            return Quantiles.of(high, weights);
        }
        double[] points = distinct(DoubleStream.concat(Arrays.stream(low), Arrays.stream(high))
                .sorted()
                .toArray());
        int[] first = Arrays.stream(low)
                .mapToInt(value -> Arrays.binarySearch(points, value))
                .toArray();
        int[] last = Arrays.stream(high)
                .mapToInt(value -> Arrays.binarySearch(points, value))
                .toArray();
        // Where the data cannot tell two values apart, the smaller stays ahead: no delay is assumed without cause.
        double[] mass = new double[points.length];
        for (int i = 0; i < low.length; i++) {
            mass[first[i]] += weights[i];
        }
        double[] below = new double[points.length + 1];
        double[] claims = new double[points.length + 1];
        for (int round = 0; round < ROUNDS; round++) {
            for (int point = 0; point < points.length; point++) {
                below[point + 1] = below[point] + mass[point];
            }
            Arrays.fill(claims, 0);
            for (int i = 0; i < low.length; i++) {
                double claim = weights[i] / Math.max(1e-9, below[last[i] + 1] - below[first[i]]);
                claims[first[i]] += claim;
                claims[last[i] + 1] -= claim;
            }
            double claimed = 0;
            for (int point = 0; point < points.length; point++) {
                claimed += claims[point];
                mass[point] *= Math.max(0, claimed);
            }
        }
        return Quantiles.of(points, mass);
    }

    private static double[] distinct(double[] sorted) {
        int size = 0;
        for (double value : sorted) {
            if (size == 0 || value != sorted[size - 1]) {
                sorted[size++] = value;
            }
        }
        return Arrays.copyOf(sorted, size);
    }
}
