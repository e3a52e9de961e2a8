package dev.flowcast.mining.estimate;

import dev.flowcast.simulator.random.SplitMix;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/**
 * The time since a person could have begun a task, as lognormal work after a pause that is often zero. Nobody ends two
 * tasks closer together than the second one takes, so the shortest gaps tell the work from the pause.
 */
public final class GapMixture {
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    /** Of gaps, narrowest among the shortest, which show the work. */
    private static final int BINS = 30;

    /** Bounds the time of a search that has a flat valley. */
    private static final int MOST_ITERATIONS = 400;

    /** Evenly likely values of a standard normal, for integrating over the work. */
    private static final double[] SCORES = IntStream.range(0, 32)
            .mapToDouble(point -> NORMAL.inverseCumulativeProbability((point + 0.5) / 32))
            .toArray();

    /** A wider lognormal could pass for any pause. */
    private static final double WIDEST = 1.05;

    /** How closely a first task's spread and share without a pause are held to those of another task. */
    private static final double LIKENESS = 0.02;

    /** Whether a pause is a whole job of something else, and so never very short; otherwise it is what was left of one. */
    private final boolean wholeJobs;

    private final double median;
    private final double spread;
    private final double noPause;
    private final double pauseScale;
    private final double pauseTail;
    private final double[] works;

    private GapMixture(double[] point, boolean wholeJobs) {
        this.wholeJobs = wholeJobs;
        median = Math.exp(point[0]);
        spread = 0.03 + WIDEST * logistic(point[1]);
        noPause = logistic(point[2]);
        pauseScale = Math.exp(point[3]) + (wholeJobs ? median : 0);
        pauseTail = (wholeJobs ? 0.3 : 0.01) + 3 * logistic(point[4]);
        works = Arrays.stream(SCORES)
                .map(score -> median * Math.exp(spread * score))
                .toArray();
    }

    /**
     * All gaps are above zero, and there is at least one.
     *
     * @param pure gaps that are known to hold no pause
     */
    public static GapMixture fit(double[] mixed, double[] pure) {
        return fit(mixed, pure, false, mixture -> 0);
    }

    /** For tasks that were waiting as their person ended another. */
    public static GapMixture fitQueued(double[] mixed, double[] pure) {
        return fit(mixed, pure, true, mixture -> 0);
    }

    /**
     * For a case's first task, whose gaps say too little alone: it varies, and queues, as much as this one does.
     *
     * @param queued the share of this one's tasks that were waiting as their person ended another
     */
    public GapMixture fitAlike(double[] mixed, double[] pure, double queued) {
        return fit(
                mixed,
                pure,
                false,
                other -> (Math.pow(other.spread - spread, 2) + Math.pow(other.noPause - queued * noPause, 2))
                        / (2 * LIKENESS * LIKENESS));
    }

    public double shareWithoutPause() {
        return noPause;
    }

    private static GapMixture fit(
            double[] mixed, double[] pure, boolean wholeJobs, ToDoubleFunction<GapMixture> penalty) {
        double[] all = DoubleStream.concat(Arrays.stream(mixed), Arrays.stream(pure))
                .sorted()
                .toArray();
        // Narrow bins at the low end, and a little above each value, since timestamps are rounded.
        double[] edges = IntStream.range(1, BINS)
                .mapToDouble(bin -> 1.001 * all[(int) (all.length * Math.pow((double) bin / BINS, 1.5))])
                .distinct()
                .toArray();
        double[] mixedCounts = counts(mixed, edges);
        double[] pureCounts = counts(pure, edges);
        ObjectiveFunction likelihood = new ObjectiveFunction(point -> {
            GapMixture mixture = new GapMixture(point, wholeJobs);
            // The small pull keeps what the gaps leave open from drifting off.
            double pull = 0.05 * (point[1] * point[1] + point[2] * point[2] + point[4] * point[4]);
            return logLikelihood(mixedCounts, edges, mixture::gapBelow)
                    + logLikelihood(pureCounts, edges, mixture::workBelow)
                    - pull
                    - penalty.applyAsDouble(mixture);
        });
        return DoubleStream.of(0.1, 0.4)
                .mapToObj(rank -> new SimplexOptimizer(new SimpleValueChecker(1e-7, 1e-4, MOST_ITERATIONS))
                        .optimize(
                                MaxEval.unlimited(),
                                likelihood,
                                GoalType.MAXIMIZE,
                                new InitialGuess(new double[] {
                                    Math.log(all[(int) (rank * all.length)]),
                                    0,
                                    0,
                                    Math.log(all[3 * all.length / 4]),
                                    -1
                                }),
                                new NelderMeadSimplex(5, 0.7)))
                .max(Comparator.comparingDouble(PointValuePair::getValue))
                .map(best -> new GapMixture(best.getPoint(), wholeJobs))
                .orElseThrow();
    }

    public double meanWork() {
        return median * Math.exp(spread * spread / 2);
    }

    /** Draws the part of one gap that was work. */
    public double workIn(double gap, RandomGenerator random) {
        double[] weights = new double[works.length + 1];
        for (int point = 0; point < works.length && works[point] < gap; point++) {
            weights[point] = (1 - noPause)
                    / works.length
                    * (pauseBelow(1.01 * (gap - works[point])) - pauseBelow(0.99 * (gap - works[point])))
                    / (0.02 * (gap - works[point]));
        }
        weights[works.length] =
                gap <= works[0] ? 1 : noPause * NORMAL.density(Math.log(gap / median) / spread) / spread / gap;
        int drawn = SplitMix.pick(weights, weights.length, random);
        return drawn == works.length ? gap : Math.min(gap, works[drawn]);
    }

    /** Log-logistic for whole jobs, and otherwise generalised Pareto. */
    private double pauseBelow(double limit) {
        return wholeJobs
                ? 1 / (1 + Math.pow(pauseScale / limit, 1.7 / pauseTail))
                : 1 - Math.pow(1 + pauseTail * limit / pauseScale, -1 / pauseTail);
    }

    private double workBelow(double limit) {
        return NORMAL.cumulativeProbability(Math.log(limit / median) / spread);
    }

    private double gapBelow(double limit) {
        double paused = 0;
        for (int point = 0; point < works.length && works[point] < limit; point++) {
            paused += pauseBelow(limit - works[point]);
        }
        return noPause * workBelow(limit) + (1 - noPause) * paused / works.length;
    }

    private static double logLikelihood(double[] counts, double[] edges, DoubleUnaryOperator below) {
        double sum = 0;
        double before = 0;
        for (int bin = 0; bin < counts.length; bin++) {
            double upTo = bin < edges.length ? below.applyAsDouble(edges[bin]) : 1;
            sum += counts[bin] * Math.log(Math.max(1e-12, upTo - before));
            before = upTo;
        }
        return sum;
    }

    private static double[] counts(double[] gaps, double[] edges) {
        double[] counts = new double[edges.length + 1];
        for (double gap : gaps) {
            int found = Arrays.binarySearch(edges, gap);
            counts[found < 0 ? -found - 1 : found]++;
        }
        return counts;
    }

    private static double logistic(double value) {
        return 1 / (1 + Math.exp(-value));
    }
}
