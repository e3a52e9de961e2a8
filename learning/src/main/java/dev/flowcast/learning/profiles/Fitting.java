package dev.flowcast.learning.profiles;

import dev.flowcast.simulator.random.Distribution;
import dev.flowcast.simulator.random.Distribution.Bounded;
import dev.flowcast.simulator.random.Distribution.Exponential;
import dev.flowcast.simulator.random.Distribution.Fixed;
import dev.flowcast.simulator.random.Distribution.Gamma;
import dev.flowcast.simulator.random.Distribution.LogNormal;
import dev.flowcast.simulator.random.Distribution.Mixture;
import dev.flowcast.simulator.random.Distribution.Normal;
import dev.flowcast.simulator.random.Distribution.Uniform;
import dev.flowcast.simulator.random.SplitMix;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** Picks, among the usual families, the distribution nearest to a sample of milliseconds. */
public final class Fitting {
    private static final int DRAWS = 2000;

    private Fitting() {}

    /** Never longer than the longest time seen. Zero for an empty sample. */
    static Distribution duration(double[] sample) {
        double longest = rounded(Arrays.stream(sample).max().orElse(0));
        return nearest(
                sample,
                candidates(sample)
                        .map(family -> family instanceof Fixed || family instanceof Uniform
                                ? family
                                : new Bounded(family, 0, Double.NEGATIVE_INFINITY, longest)));
    }

    /** Keeps the sample's mean, which decides how many cases arrive. */
    static Distribution interval(double[] sample) {
        return nearest(
                sample,
                candidates(sample)
                        .filter(family -> !(family instanceof Normal normal) || normal.mean() > 2 * normal.sd()));
    }

    /** A delay that only some tasks have. */
    static Distribution occasional(double[] sample) {
        double[] positive = Arrays.stream(sample).filter(value -> value > 0).toArray();
        double share = Math.round(1000.0 * positive.length / sample.length) / 1000.0;
        return share == 1
                ? duration(positive)
                : new Mixture(List.of(
                        new Mixture.Part(Math.round(1000 * (1 - share)) / 1000.0, new Fixed(0)),
                        new Mixture.Part(share, duration(positive))));
    }

    /** The Wasserstein distance between two samples, neither empty: the mean gap between values of equal rank. */
    public static double distance(double[] one, double[] other) {
        double[] first = Arrays.stream(one).sorted().toArray();
        double[] second = Arrays.stream(other).sorted().toArray();
        int ranks = Math.max(first.length, second.length);
        double sum = 0;
        for (int i = 0; i < ranks; i++) {
            double rank = (i + 0.5) / ranks;
            sum += Math.abs(first[(int) (rank * first.length)] - second[(int) (rank * second.length)]);
        }
        return sum / ranks;
    }

    private static Stream<Distribution> candidates(double[] sample) {
        DescriptiveStatistics statistics = new DescriptiveStatistics(sample);
        double mean = sample.length == 0 ? 0 : rounded(statistics.getMean());
        double deviation = sample.length == 0 ? 0 : rounded(statistics.getStandardDeviation());
        if (mean == 0 || deviation == 0) {
            return Stream.of(new Fixed(mean));
        }
        double reach = Math.min(mean, rounded(Math.sqrt(3) * deviation));
        return Stream.of(
                new Fixed(mean),
                new Exponential(mean),
                new Uniform(mean - reach, mean + reach),
                new Normal(mean, deviation),
                new Gamma(mean, deviation),
                new LogNormal(mean, deviation));
    }

    private static Distribution nearest(double[] sample, Stream<Distribution> candidates) {
        double[] sorted = Arrays.stream(sample).sorted().toArray();
        return candidates
                .map(candidate -> Map.entry(candidate, sorted.length == 0 ? 0 : distance(sorted, draws(candidate))))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    private static double[] draws(Distribution distribution) {
        SplitMix random = new SplitMix(1);
        return DoubleStream.generate(() -> distribution.sampleMillis(random))
                .limit(DRAWS)
                .toArray();
    }

    /** Whole seconds read better in the parameter file. */
    private static double rounded(double millis) {
        return millis < 20_000 ? Math.rint(millis) : 1000 * Math.rint(millis / 1000);
    }
}
