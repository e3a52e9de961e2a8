package dev.flowcast.learning.times;

import dev.flowcast.mining.load.LoadTracker;
import dev.flowcast.models.features.LoadScale;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** Measures the load that each activity met while the log was steady. */
public final class LoadScales {
    /** A mean is then known to under a fifth of the spread. */
    private static final int FEWEST_SAMPLES = 30;

    /** The share at each end that counts as strays. */
    private static final double TAIL = 0.002;
    /** Keeps a nearly constant value from being blown up into a strong input. */
    private static final double LEAST_SPREAD = 0.1;

    private LoadScales() {}

    /** @param wanted which positions of a sample the network is given, for which activities */
    public static List<LoadScale> of(MinedLog log, Moment moment, IntPredicate wanted, IntPredicate forActivity) {
        int[] roleOfActivity = log.staff().roleOfActivity();
        int width = new LoadTracker(roleOfActivity).width();
        List<LoadScale> scales = new ArrayList<>();
        for (int[] ofActivity : log.tasks().tasksByActivity()) {
            int role = roleOfActivity[scales.size()];
            List<int[]> samples = Arrays.stream(ofActivity)
                    .filter(task -> log.steadyAt(moment.instant(log.tasks(), task)))
                    .mapToObj(task -> moment.load(log.load(), task))
                    .toList();
            LoadScale scale = LoadScale.ignoring(width);
            boolean used = samples.size() >= FEWEST_SAMPLES && forActivity.test(scales.size());
            for (int position = 0; position < width && used; position++) {
                int at = position;
                if (wanted.test(at)) {
                    describe(
                            scale,
                            at,
                            samples.stream()
                                    .mapToDouble(sample -> LoadScale.measure(at, sample, role, log.roleCapacity()))
                                    .sorted()
                                    .toArray());
                }
            }
            scales.add(scale);
        }
        return scales;
    }

    private static void describe(LoadScale scale, int position, double[] sorted) {
        double mean = Arrays.stream(sorted).average().orElseThrow();
        double variance = Arrays.stream(sorted)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / sorted.length;
        int tail = (int) (TAIL * sorted.length);
        scale.centre()[position] = (float) mean;
        scale.spread()[position] = (float) Math.max(LEAST_SPREAD, Math.sqrt(variance));
        scale.lowest()[position] = (float) sorted[tail];
        scale.highest()[position] = (float) sorted[sorted.length - 1 - tail];
    }
}
