package dev.flowcast.learning.load;

import static java.util.Objects.requireNonNull;

import dev.flowcast.mining.evidence.Evidence;
import dev.flowcast.models.timing.LoadEffect;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.util.MathArrays;

/**
 * Finds the load that one answer depends on, and its curve, by Newton's method on the answer's likelihood. The time of
 * day and the case's own last task are fitted alongside, so that what merely follows those is not put down to the load.
 */
final class LoadFit {
    /** Enough for a t-test, and each still long beside a queue's memory. */
    private static final int PERIODS = 20;

    /** The first periods only train: a line fitted to less would be judged by its noise. */
    private static final int FIRST_FORETOLD = 3;

    /** Ten observations in a period. */
    static final int FEWEST_OBSERVATIONS = 10 * PERIODS;

    /** What each earlier period counts beside the next, for an answer that drifts: mostly the last one. */
    private static final double FADING = 0.3;

    /** Quartiles, one more where a queue's long tail begins, and ends that leave out strays. */
    private static final double[] KNOT_RANKS = {0.005, 0.25, 0.5, 0.75, 0.92, 0.995};

    /** A prior of 0.7 on the change of slope at a knot, so that a few observations give a straight line. */
    private static final double BEND_PRECISION = 2;

    /** Newton's method has settled by then on every generated process. */
    private static final int ROUNDS = 5;

    /** In the logarithm of a factor: a logistic curve is far from its parabola beyond this. */
    private static final double LONGEST_STEP = 3;

    /** A constant, two waves round the day, and the length of the case's own task. */
    private static final int OTHER_TERMS = 6;

    private final Response response;
    private final double[][] others;

    /**
     * @param partOfDay by observation, from 0 to 1
     * @param ownTask the logarithm of the time that the case has just taken. A long task lets a queue grow behind it.
     */
    LoadFit(Response response, double[] partOfDay, double[] ownTask) {
        this.response = response;
        double[] own = centred(ownTask);
        others = IntStream.range(0, own.length)
                .mapToObj(i -> {
                    double angle = 2 * Math.PI * partOfDay[i];
                    return new double[] {
                        1, Math.sin(angle), Math.cos(angle), Math.sin(2 * angle), Math.cos(2 * angle), own[i]
                    };
                })
                .toArray(double[][]::new);
    }

    /**
     * The load that fits best, if any passes the one test that an effect is real: period after period, it must foretell
     * what comes next better than the past alone does.
     *
     * @param loads by position in a load sample, then by observation
     */
    Optional<Integer> provenLoad(Map<Integer, double[]> loads) {
        List<Response.Derivatives> derivatives = response.at(new double[response.outputs()][others.length]);
        double[] alike = foretold(derivatives, new double[others.length], 1);
        double[] fading = foretold(derivatives, new double[others.length], FADING);
        boolean steady = StatUtils.sum(alike) >= StatUtils.sum(fading);
        Map<Integer, DescriptiveStatistics> gains = new TreeMap<>();
        loads.forEach((position, load) -> gains.put(
                position,
                new DescriptiveStatistics(MathArrays.ebeSubtract(
                        foretold(derivatives, centred(load), steady ? 1 : FADING), steady ? alike : fading))));
        gains.values().removeIf(gain -> gain.getSum() <= Evidence.OfGain.LOAD.price());
        return gains.values().stream().noneMatch(gain -> isNoLuck(gain, steady))
                ? Optional.empty()
                : gains.keySet().stream()
                        .max(Comparator.comparingDouble(
                                position -> gainOfCurve(derivatives, requireNonNull(loads.get(position)))));
    }

    /**
     * Where an answer drifts, a load can gain by luck, so most periods must agree. Where it is steady, it is enough that
     * the gain does not rest on one or two. A team may be busy only a few times in its log.
     */
    private static boolean isNoLuck(DescriptiveStatistics gains, boolean steady) {
        double price = Evidence.OfGain.LOAD.price();
        return Evidence.OfEffect.LOAD.shows(roots(gains))
                || steady
                        && Arrays.stream(gains.getValues())
                                        .map(gain -> Math.min(price / 2, gain))
                                        .sum()
                                > price;
    }

    /** The load varies much more in some periods than in others, and those must not drown the rest. */
    private static DescriptiveStatistics roots(DescriptiveStatistics gains) {
        return new DescriptiveStatistics(Arrays.stream(gains.getValues())
                .map(gain -> Math.signum(gain) * Math.sqrt(Math.abs(gain)))
                .toArray());
    }

    private static double[] centred(double[] load) {
        double mean = StatUtils.mean(load);
        return Arrays.stream(load).map(value -> value - mean).toArray();
    }

    private double gainOfCurve(List<Response.Derivatives> derivatives, double[] load) {
        double[][] rows = rows(load);
        return derivatives.stream()
                .map(own -> around(new double[rows[0].length], rows, own))
                .mapToDouble(sums -> sums.gain(sums.step()))
                .sum();
    }

    private static double[] knots(double[] load) {
        double[] sorted = Arrays.stream(load).sorted().toArray();
        return Arrays.stream(KNOT_RANKS)
                .map(rank -> sorted[(int) (rank * sorted.length)])
                .distinct()
                .toArray();
    }

    private double[][] rows(double[] load) {
        double[] knots = knots(load);
        return IntStream.range(0, load.length)
                .mapToObj(i -> DoubleStream.concat(Arrays.stream(others[i]), Arrays.stream(hinges(knots, load[i])))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static Quadratic around(double[] weights, double[][] rows, Response.Derivatives derivatives) {
        Quadratic sums = new Quadratic(weights.length);
        for (int i = 0; i < rows.length; i++) {
            sums.add(rows[i], derivatives, i);
        }
        for (int bend = OTHER_TERMS + 1; bend < weights.length; bend++) {
            sums.information[bend][bend] += BEND_PRECISION;
            sums.score[bend] -= BEND_PRECISION * weights[bend];
        }
        return sums;
    }

    /** One for each output, level beyond the loads that were seen, and with a mean log factor of zero. */
    List<LoadEffect> curves(int position, double[] load) {
        double[] knots = knots(load);
        double[][] rows = rows(load);
        double[][] weights = new double[response.outputs()][rows[0].length];
        List<LoadEffect> curves = List.of();
        double[][] logFactors = new double[response.outputs()][load.length];
        for (int round = 0; round < ROUNDS; round++) {
            List<Response.Derivatives> derivatives = response.at(logFactors);
            for (int output = 0; output < weights.length; output++) {
                double[] step =
                        around(weights[output], rows, derivatives.get(output)).step();
                weights[output] = MathArrays.ebeAdd(weights[output], trusted(step, knots));
            }
            curves = Arrays.stream(weights)
                    .map(own -> curve(position, knots, Arrays.copyOfRange(own, OTHER_TERMS, own.length), load))
                    .toList();
            logFactors = curves.stream()
                    .map(curve -> Arrays.stream(load).map(curve::logFactor).toArray())
                    .toArray(double[][]::new);
        }
        return curves;
    }

    /** Newton's method overshoots where a branch is rare at most loads and usual at a few, and then never returns. */
    private static double[] trusted(double[] step, double[] knots) {
        double[] slopes = Arrays.copyOfRange(step, OTHER_TERMS, step.length);
        DoubleSummaryStatistics heights =
                Arrays.stream(knots).map(knot -> height(knots, slopes, knot)).summaryStatistics();
        return MathArrays.scale(Math.min(1, LONGEST_STEP / (heights.getMax() - heights.getMin())), step);
    }

    private static double height(double[] knots, double[] slopes, double load) {
        return slopes.length == 0 ? 0 : MathArrays.linearCombination(slopes, hinges(knots, load));
    }

    private static double[] hinges(double[] knots, double load) {
        return Arrays.stream(knots, 0, knots.length - 1)
                .map(knot -> Math.max(0, Math.min(knots[knots.length - 1], load) - knot))
                .toArray();
    }

    private static LoadEffect curve(int position, double[] knots, double[] slopes, double[] loads) {
        DoubleUnaryOperator height = load -> height(knots, slopes, load);
        double mean = Arrays.stream(loads).map(height).average().orElseThrow();
        float[] at = new float[knots.length];
        float[] heights = new float[knots.length];
        for (int knot = 0; knot < knots.length; knot++) {
            at[knot] = (float) knots[knot];
            heights[knot] = (float) (height.applyAsDouble(knots[knot]) - mean);
        }
        return new LoadEffect(position, at, heights, 0, 0);
    }

    /** Each later period's gain in log-likelihood from a straight line that was fitted to the periods before it. */
    private double[] foretold(List<Response.Derivatives> derivatives, double[] load, double memory) {
        double[] gains = new double[PERIODS - FIRST_FORETOLD];
        double[] row = new double[OTHER_TERMS + 1];
        for (Response.Derivatives ofOutput : derivatives) {
            Quadratic earlier = new Quadratic(row.length);
            for (int period = 0; period < PERIODS; period++) {
                Quadratic own = new Quadratic(row.length);
                for (int i = period * load.length / PERIODS; i < (period + 1) * load.length / PERIODS; i++) {
                    System.arraycopy(others[i], 0, row, 0, OTHER_TERMS);
                    row[OTHER_TERMS] = load[i];
                    own.add(row, ofOutput, i);
                }
                if (period >= FIRST_FORETOLD) {
                    gains[period - FIRST_FORETOLD] += own.gain(earlier.step());
                }
                earlier.fadeAndAdd(memory, own);
            }
        }
        return gains;
    }
}
