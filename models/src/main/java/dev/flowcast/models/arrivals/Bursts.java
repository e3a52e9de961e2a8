package dev.flowcast.models.arrivals;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.random.RandomGenerator;

/**
 * How arrivals scatter round their expected rate. None of it changes that rate.
 *
 * @param daySpread the standard deviation of a day's demand, as a share of what is expected
 * @param gaps evenly spaced quantiles of the gap between arrival instants, from the least upwards, where 1 is the usual
 *     gap at that time of the week; empty for purely random (exponential) gaps
 * @param longGapExcess the mean amount by which gaps beyond the last quantile exceed it
 * @param groupSizes how often each number of cases arrives at one instant
 * @param gridMillis instants are whole multiples of this, in local time
 */
public record Bursts(
        double daySpread, List<Double> gaps, double longGapExcess, Map<Integer, Integer> groupSizes, long gridMillis) {
    /** A Poisson process. */
    public static final Bursts NONE = new Bursts(0, List.of(), 0, Map.of(1, 1), 1);

    public Bursts {
        gaps = List.copyOf(gaps);
        groupSizes = Collections.unmodifiableMap(new TreeMap<>(groupSizes));
        boolean sizesValid = !groupSizes.isEmpty()
                && groupSizes.entrySet().stream().allMatch(size -> size.getKey() > 0 && size.getValue() > 0);
        boolean gapsValid = longGapExcess >= 0
                && gaps.stream().allMatch(gap -> gap >= 0)
                && (gaps.isEmpty() || gaps.get(gaps.size() - 1) + longGapExcess > 0);
        if (!(daySpread >= 0) || gridMillis < 1 || !sizesValid || !gapsValid) {
            throw new IllegalArgumentException("The arrival bursts need a daySpread of 0 or more, gaps that are neither"
                    + " negative nor all 0, and groupSizes and gridMillis of 1 or more.");
        }
    }

    double meanGap() {
        if (gaps.isEmpty()) {
            return 1;
        }
        double sum = gaps.get(gaps.size() - 1) + longGapExcess;
        for (int i = 1; i < gaps.size(); i++) {
            sum += (gaps.get(i - 1) + gaps.get(i)) / 2;
        }
        return sum / gaps.size();
    }

    double drawGap(RandomGenerator random) {
        double uniform = random.nextDouble();
        if (gaps.isEmpty()) {
            return -Math.log1p(-uniform);
        }
        int bin = (int) (uniform * gaps.size());
        double within = uniform * gaps.size() - bin;
        return bin == gaps.size() - 1
                ? gaps.get(bin) - longGapExcess * Math.log1p(-within)
                : gaps.get(bin) + within * (gaps.get(bin + 1) - gaps.get(bin));
    }

    /** Whether cases come like clockwork: most gaps are within a tenth of the usual one. */
    public boolean regular() {
        return !gaps.isEmpty() && gaps.get(gaps.size() * 3 / 4) - gaps.get(gaps.size() / 4) < 0.2 * meanGap();
    }
}
