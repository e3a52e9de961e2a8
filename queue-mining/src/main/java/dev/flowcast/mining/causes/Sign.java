package dev.flowcast.mining.causes;

import dev.flowcast.mining.load.Order;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A figure of the probes' waits by which explanations differ. */
public enum Sign {
    /** As a logarithm, like the next two. */
    MEAN_WAIT(0.03),
    MEDIAN_WAIT(0.06),
    LONG_WAIT(0.05),
    NO_WAIT(0.015),
    /** The longest waits tell long hidden jobs from many short ones. */
    LONGEST_WAITS(0.05),
    /** The share of tasks that waited and then began as their person ended another. */
    BACK_TO_BACK(0.02),
    /** Among neighbours whose waits overlap. */
    IN_ORDER(0.02),
    LIKE_THE_ONE_BEFORE(0.03),
    LIKE_THE_TENTH_BEFORE(0.03),
    LONGER_WITH_MORE_AHEAD(0.03),
    /** A real queue answers to its arrivals, which a delay that merely drifts does not. */
    LONGER_AFTER_A_RUSH(0.03),
    /** Other work comes in between two tasks that are far apart; an absence does not care. */
    STARTS_SPACED_AS_ARRIVALS(0.03),
    GAVE_UP(0.01),
    /** The logarithm of the mean wait in busy stretches over that in the others. People who adapt keep it low. */
    SLOWER_WHEN_BUSY(0.05);

    /** With the next: how many tasks back a sign looks. A busy queue remembers about that far. */
    private static final int RUSH = 20;

    private static final int FAR = 10;

    /** How far a right explanation may be off however long the log, since none is right in every detail. */
    final double tolerance;

    Sign(double tolerance) {
        this.tolerance = tolerance;
    }

    /** Every sign, by ordinal. */
    static double[] of(ServiceTimes times, int[] probes, BitSet busy, double instant) {
        int[] order = Order.by(Arrays.stream(probes)
                .mapToLong(task -> Math.round(1000 * times.enabled[task]))
                .toArray());
        int n = probes.length;
        Arrays.setAll(order, i -> probes[order[i]]);
        double[] enabled = filled(n, i -> times.enabled[order[i]]);
        double[] start = filled(n, i -> times.start[order[i]]);
        double[] waits = filled(n, i -> start[i] - enabled[i]);
        double[] sorted = waits.clone();
        Arrays.sort(sorted);
        double mean = mean(waits) + instant;
        double[] level = levelled(waits);

        double[] signs = new double[values().length];
        signs[MEAN_WAIT.ordinal()] = Math.log(mean);
        signs[MEDIAN_WAIT.ordinal()] = Math.log(sorted[n / 2] + mean / 5);
        signs[LONG_WAIT.ordinal()] = Math.log(sorted[9 * n / 10] + mean / 5);
        signs[LONGEST_WAITS.ordinal()] = Math.log(sorted[49 * n / 50] + mean / 5);
        signs[NO_WAIT.ordinal()] = share(n, i -> true, i -> waits[i] <= instant);
        signs[BACK_TO_BACK.ordinal()] =
                share(n, i -> waits[i] > instant && !times.gaveUp[order[i]], i -> times.gapBefore[order[i]] <= instant);
        signs[IN_ORDER.ordinal()] = share(
                n - 1,
                i -> enabled[i + 1] < start[i] && enabled[i + 1] > enabled[i],
                i -> start[i + 1] >= start[i] - instant);
        signs[LIKE_THE_ONE_BEFORE.ordinal()] = correlation(level, level, 1);
        signs[LIKE_THE_TENTH_BEFORE.ordinal()] = correlation(level, level, FAR);
        signs[LONGER_WITH_MORE_AHEAD.ordinal()] = correlation(level, levelled(ahead(enabled, start)), 0);
        signs[LONGER_AFTER_A_RUSH.ordinal()] = -correlation(
                level,
                levelled(filled(n, i -> enabled[Math.max(i, Math.min(n - 1, RUSH))] - enabled[Math.max(0, i - RUSH)])),
                0);
        signs[STARTS_SPACED_AS_ARRIVALS.ordinal()] = spacing(enabled, start);
        signs[GAVE_UP.ordinal()] = share(n, i -> true, i -> times.gaveUp[order[i]]);
        double[] byLoad = new double[4];
        for (int i = 0; i < n; i++) {
            int at = busy.get(order[i]) ? 2 : 0;
            byLoad[at] += waits[i] + mean / 5;
            byLoad[at + 1]++;
        }
        signs[SLOWER_WHEN_BUSY.ordinal()] =
                Math.log((byLoad[2] + mean) / (byLoad[3] + 1) / ((byLoad[0] + mean) / (byLoad[1] + 1)));
        return signs;
    }

    /** Only where the second came while the first still waited: otherwise the gaps agree under any explanation. */
    private static double spacing(double[] enabled, double[] start) {
        int[] pairs = IntStream.range(1, enabled.length)
                .filter(i -> enabled[i] < start[i - 1])
                .toArray();
        return correlation(
                levelled(filled(pairs.length, i -> enabled[pairs[i]] - enabled[pairs[i] - 1])),
                levelled(filled(pairs.length, i -> Math.abs(start[pairs[i]] - start[pairs[i] - 1]))),
                0);
    }

    private static double[] ahead(double[] enabled, double[] start) {
        double[] starts = start.clone();
        Arrays.sort(starts);
        double[] ahead = new double[enabled.length];
        int started = 0;
        for (int i = 0; i < ahead.length; i++) {
            while (started < i && starts[started] <= enabled[i]) {
                started++;
            }
            ahead[i] = i - started;
        }
        return ahead;
    }

    /** Between 0 and 1, so that a few long values cannot decide a correlation. */
    private static double[] levelled(double[] values) {
        double mean = mean(values) + 1e-9;
        return filled(values.length, i -> values[i] / (values[i] + mean));
    }

    /** Of each value with the other series' value {@code lag} places before. */
    private static double correlation(double[] one, double[] other, int lag) {
        double oneMean = mean(one);
        double otherMean = mean(other);
        double both = 0;
        double oneSquares = 1e-9;
        double otherSquares = 1e-9;
        for (int i = lag; i < one.length; i++) {
            double x = one[i] - oneMean;
            double y = other[i - lag] - otherMean;
            both += x * y;
            oneSquares += x * x;
            otherSquares += y * y;
        }
        return both / Math.sqrt(oneSquares * otherSquares);
    }

    private static double share(int count, IntPredicate among, IntPredicate holds) {
        double all = 1;
        double holding = 0.5;
        for (int i = 0; i < count; i++) {
            if (among.test(i)) {
                all++;
                holding += holds.test(i) ? 1 : 0;
            }
        }
        return holding / all;
    }

    private static double mean(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum / Math.max(1, values.length);
    }

    private static double[] filled(int count, IntToDoubleFunction value) {
        double[] values = new double[count];
        Arrays.setAll(values, value);
        return values;
    }
}
