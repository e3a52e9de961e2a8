package dev.flowcast.mining.causes;

import dev.flowcast.mining.causes.Explanation.Cause;
import dev.flowcast.mining.causes.Explanation.Quantity;
import dev.flowcast.simulator.Cores;
import dev.flowcast.simulator.random.SplitMix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** Tunes an explanation's numbers until a replay shows the log's signs. */
final class ExplanationFitter {
    private static final int PERIODS = 10;
    private static final int FEWEST_IN_A_PERIOD = 15;
    private static final int PROBES_WANTED = 3000;
    private static final int MOST_REPLAYS = 6;
    private static final int HALVINGS = 6;
    private static final int ROUNDS = 7;
    private static final int ROUNDS_AVERAGED = 3;
    private static final int FINAL_REPLAYS = 3;

    /** No party is taken to be fuller than this: a log cannot tell it from a delay that drifts. */
    private static final double FULLEST = 0.96;

    /** At an emptier one nothing queues, which is plain delay by another name. */
    private static final double EMPTIEST = 0.3;

    final double[] logged;

    private final QueueReplay replay;
    private final Set<Quantity> known;
    private final long seed;
    private final double[] errors;
    private final int replays;

    /** Of those that wait at all. */
    private final double usualWait;

    private final double spare;
    private final double shortest;
    private final double span;

    /** @param known what is not to be tuned */
    ExplanationFitter(QueueReplay replay, Set<Quantity> known, long seed) {
        this.replay = replay;
        this.known = known;
        this.seed = seed;
        RoleLog log = replay.log;
        int[] probes = replay.readiness.probes;
        ServiceTimes times = replay.shown(ServiceTimes.asLogged(log));
        logged = Sign.of(times, probes, log.tolerance());
        replays = Math.min(MOST_REPLAYS, 1 + PROBES_WANTED / probes.length);
        errors = standardErrors(times, probes);
        usualWait = Math.exp(logged[Sign.MEAN_WAIT.ordinal()]) / (1 - logged[Sign.NO_WAIT.ordinal()]);
        spare = log.seats().isEmpty() ? 1 : Math.max(0.02, 1 - log.visibleLoad());
        shortest = log.shortestEvent();
        span = log.until() - log.from();
    }

    private double[] standardErrors(ServiceTimes times, int[] probes) {
        int periods = Math.max(2, Math.min(PERIODS, probes.length / FEWEST_IN_A_PERIOD));
        List<double[]> byPeriod = IntStream.range(0, periods)
                .mapToObj(period -> Sign.of(
                        times,
                        Arrays.copyOfRange(
                                probes, period * probes.length / periods, (period + 1) * probes.length / periods),
                        replay.log.tolerance()))
                .toList();
        return Arrays.stream(Sign.values())
                .mapToDouble(sign -> {
                    DescriptiveStatistics values = new DescriptiveStatistics(byPeriod.stream()
                            .mapToDouble(signs -> signs[sign.ordinal()])
                            .toArray());
                    return Math.sqrt(
                            values.getVariance() / periods + sign.tolerance * sign.tolerance + 0.25 / probes.length);
                })
                .toArray();
    }

    double error(Sign sign) {
        return errors[sign.ordinal()];
    }

    /** As it stands, on random numbers that no tuning has seen. */
    Fit judge(Explanation explanation) {
        return evaluate(explanation, -1, FINAL_REPLAYS * replays);
    }

    /** As a logarithm, and with little noise of its own. */
    double meanWait(Explanation explanation) {
        return evaluate(explanation, -2, 2 * FINAL_REPLAYS * replays).sign(Sign.MEAN_WAIT);
    }

    /** Adds a cause at a size that gives about the right mean wait. An outside party needs its servers set. */
    Fit start(Explanation base, Cause cause) {
        Explanation ordered = cause == Cause.PLAIN_DELAY || base.values().containsKey(Quantity.DISORDER)
                ? base
                : base.with(Quantity.DISORDER, usualWait * Math.max(0.02, 5 * (1 - logged[Sign.IN_ORDER.ordinal()])));
        List<Explanation> shapes =
                switch (cause) {
                    case PLAIN_DELAY -> List.of(ordered);
                    case OTHER_WORK -> lengths(ordered, Quantity.JOB_LENGTH);
                    case PART_TIME -> lengths(ordered, Quantity.SPELL_LENGTH);
                    case OUTSIDE_QUEUE -> List.of(ordered.with(Quantity.OUTSIDE_SPREAD, 0.9));
                };
        return Cores.map(shapes, shape -> sized(shape, cause)).stream()
                .min(Comparator.comparingDouble(Fit::misfit))
                .orElseThrow();
    }

    private List<Explanation> lengths(Explanation base, Quantity length) {
        return DoubleStream.of(0.15, 0.7, 3)
                .map(factor -> bounded(length, factor * usualWait))
                .distinct()
                .mapToObj(value -> base.with(length, value))
                .toList();
    }

    private Fit sized(Explanation shape, Cause cause) {
        Quantity amount = Explanation.amountOf(cause);
        if (known.contains(amount)) {
            return evaluate(shape, 0, replays);
        }
        Fit fit = null;
        double position = 0;
        for (int halving = 0; halving < HALVINGS; halving++) {
            double share = amount.moved(0.5, position) * (cause == Cause.OTHER_WORK ? spare : 1);
            fit = evaluate(shape.with(amount, bounded(amount, share)), 0, replays);
            boolean tooSlow = fit.sign(Sign.MEAN_WAIT) > logged[Sign.MEAN_WAIT.ordinal()];
            position += (tooSlow == (cause == Cause.PART_TIME) ? 2.5 : -2.5) / (1 << halving);
        }
        return Objects.requireNonNull(fit);
    }

    /** Damped Gauss-Newton steps. Each round has new random numbers and the last few are averaged, so that no luck is fitted. */
    Fit tune(Explanation start) {
        List<Quantity> free = start.values().keySet().stream()
                .filter(quantity -> !known.contains(quantity))
                .toList();
        Explanation current = start;
        List<Explanation> last = new ArrayList<>();
        for (int round = 1; round <= ROUNDS && !free.isEmpty(); round++) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("Training was cancelled");
            }
            current = stepped(current, free, round);
            if (round > ROUNDS - ROUNDS_AVERAGED) {
                last.add(current);
            }
        }
        for (Quantity quantity : free) {
            current = current.with(
                    quantity,
                    last.stream()
                            .mapToDouble(one -> one.get(quantity))
                            .average()
                            .orElseThrow());
        }
        return judge(current);
    }

    private Explanation stepped(Explanation from, List<Quantity> free, int round) {
        double[][] slopes = new double[free.size()][errors.length];
        double[] residuals = new double[errors.length];
        List<double[]> upsAndDowns = Cores.map(2 * slopes.length, trial -> {
            Quantity quantity = free.get(trial / 2);
            Explanation tried = moved(from, quantity, trial % 2 == 0 ? reach(quantity) : -reach(quantity));
            return residuals(evaluate(tried, round, replays).signs());
        });
        for (int i = 0; i < slopes.length; i++) {
            double[] up = upsAndDowns.get(2 * i);
            double[] down = upsAndDowns.get(2 * i + 1);
            for (int sign = 0; sign < residuals.length; sign++) {
                slopes[i][sign] = (up[sign] - down[sign]) / 2;
                residuals[sign] += (up[sign] + down[sign]) / 2 / slopes.length;
            }
        }
        RealMatrix jacobian = new Array2DRowRealMatrix(slopes);
        RealMatrix damped = jacobian.multiply(jacobian.transpose())
                .add(MatrixUtils.createRealIdentityMatrix(slopes.length).scalarMultiply(0.5));
        double[] step = new LUDecomposition(damped)
                .getSolver()
                .solve(new ArrayRealVector(jacobian.operate(residuals)))
                .toArray();
        double shortening = Math.max(1, Arrays.stream(step).map(Math::abs).max().orElseThrow() / 2.5);
        Explanation to = from;
        for (int i = 0; i < step.length; i++) {
            to = moved(to, free.get(i), -step[i] / shortening * reach(free.get(i)));
        }
        return to;
    }

    /** Far enough for a replay to show the difference through its noise. */
    private static double reach(Quantity quantity) {
        return switch (quantity) {
            case OTHER_WORK_SHARE, SPELL_SHARE, OUTSIDE_LOAD -> 0.1;
            case DISORDER, DELAY_SHARE -> 0.4;
            default -> 0.25;
        };
    }

    private Explanation moved(Explanation explanation, Quantity quantity, double by) {
        return explanation.with(quantity, bounded(quantity, quantity.moved(explanation.get(quantity), by)));
    }

    private double bounded(Quantity quantity, double value) {
        return switch (quantity) {
            case OTHER_WORK_SHARE -> Math.min(value, Math.max(0.01, spare - (1 - FULLEST)));
            case OUTSIDE_LOAD -> Math.max(EMPTIEST, Math.min(value, FULLEST));
            case SPELL_SHARE, DELAY_SHARE -> Math.max(0.005, Math.min(0.995, value));
            case JOB_LENGTH, SPELL_LENGTH -> Math.max(shortest, Math.min(span / PERIODS, value));
            case OUTSIDE_SPREAD -> Math.max(0.05, Math.min(3, value));
            case DISORDER -> Math.max(usualWait / 100, Math.min(20 * usualWait, value));
        };
    }

    private Fit evaluate(Explanation explanation, int round, int count) {
        double[] signs = new double[errors.length];
        for (int run = 0; run < count; run++) {
            double[] own = Sign.of(
                    replay.shown(replay.run(explanation, SplitMix.combine(SplitMix.combine(seed, round), run))),
                    replay.readiness.probes,
                    replay.log.tolerance());
            Arrays.setAll(signs, sign -> signs[sign] + own[sign] / count);
        }
        return new Fit(
                explanation,
                Arrays.stream(residuals(signs)).map(value -> value * value).sum(),
                signs);
    }

    private double[] residuals(double[] signs) {
        return IntStream.range(0, signs.length)
                .mapToDouble(sign -> (signs[sign] - logged[sign]) / errors[sign])
                .toArray();
    }
}
