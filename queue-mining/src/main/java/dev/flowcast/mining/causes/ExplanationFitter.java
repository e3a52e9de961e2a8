package dev.flowcast.mining.causes;

import dev.flowcast.simulator.Cores;
import dev.flowcast.simulator.engine.Engine;
import dev.flowcast.simulator.random.SplitMix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** The method of simulated moments: tunes an explanation's numbers until a replay shows the log's signs. */
final class ExplanationFitter {
    /** Batch means: more periods would steady the error, but be shorter and so less independent. */
    private static final int PERIODS = 10;

    /** With fewer, a period's correlations and percentiles are mostly noise. */
    private static final int FEWEST_IN_A_PERIOD = 15;

    /** With the next: a small log is replayed several times to quieten noise, at a bounded cost. */
    private static final int PROBES_WANTED = 3000;

    private static final int MOST_REPLAYS = 6;

    /** Each halves the stride and costs a replay. A rough amount will do as a start for tuning. */
    private static final int HALVINGS = 6;

    /** Three to get close, and three to average. */
    private static final int ROUNDS = 6;

    /** The later half. Steps are noisy, so their mean is steadier than the last one. */
    private static final int ROUNDS_AVERAGED = 3;

    /** Cuts the noise by about two fifths for the comparison that decides. */
    private static final int FINAL_REPLAYS = 3;

    /** The factor by which tuning can be hoped to cut a misfit. */
    private static final double MOST_GAINED_BY_TUNING = 3;

    final double[] logged;

    private final QueueReplay replay;
    private final Set<Quantity> known;
    private final long seed;
    private final double[] errors;
    private final int replays;

    private final Quantity.Scales scales;

    /** @param known what is not to be tuned */
    ExplanationFitter(QueueReplay replay, Set<Quantity> known, long seed) {
        this.replay = replay;
        this.known = known;
        this.seed = seed;
        RoleLog log = replay.log;
        int[] probes = replay.readiness.probes;
        ServiceTimes times = replay.shown(ServiceTimes.asLogged(log));
        logged = Sign.of(times, probes, replay.busy, log.tolerance());
        replays = Math.min(MOST_REPLAYS, 1 + PROBES_WANTED / probes.length);
        errors = standardErrors(times, probes);

        scales = new Quantity.Scales(
                Math.exp(logged[Sign.MEAN_WAIT.ordinal()]) / (1 - logged[Sign.NO_WAIT.ordinal()]),
                Math.max(1, Arrays.stream(replay.work).average().orElseThrow()),
                logged[Sign.BACK_TO_BACK.ordinal()],
                log.members().isEmpty() ? 1 : Math.max(0.02, 1 - log.visibleLoad()),
                log.shortestEvent(),
                (log.until() - log.from()) / PERIODS);
    }

    private double[] standardErrors(ServiceTimes times, int[] probes) {
        int periods = Math.max(2, Math.min(PERIODS, probes.length / FEWEST_IN_A_PERIOD));
        List<double[]> byPeriod = IntStream.range(0, periods)
                .mapToObj(period -> Sign.of(
                        times,
                        Arrays.copyOfRange(
                                probes, period * probes.length / periods, (period + 1) * probes.length / periods),
                        replay.busy,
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

    /** The signs if the logged waits were dealt out anew among like tasks, and nothing queued. */
    double[] byDelayAlone() {
        ServiceTimes times = ServiceTimes.asLogged(replay.log);
        double[] delays = replay.delays(1, seed);
        Arrays.stream(replay.readiness.probes).forEach(task -> times.start[task] = times.enabled[task] + delays[task]);
        return Sign.of(replay.shown(times), replay.readiness.probes, replay.busy, replay.log.tolerance());
    }

    /** As it stands, on random numbers that no tuning has seen. */
    Fit validate(Explanation explanation) {
        return evaluate(explanation, -1, FINAL_REPLAYS * replays);
    }

    /** As a logarithm, and with little noise of its own. */
    double meanWait(Explanation explanation) {
        return evaluate(explanation, -2, 2 * FINAL_REPLAYS * replays).sign(Sign.MEAN_WAIT);
    }

    /** Each cause added to an explanation, and tuned unless it starts far behind the best. */
    List<Fit> plusEach(Explanation base, List<Cause> causes, double toBeat) {
        List<Fit> starts = causes.stream().flatMap(cause -> starts(base, cause)).toList();
        double best =
                Math.min(toBeat, starts.stream().mapToDouble(Fit::misfit).min().orElse(0));
        return starts.stream()
                .filter(start -> start.misfit() <= MOST_GAINED_BY_TUNING * (best + errors.length))
                .map(start -> tune(start.explanation()))
                .toList();
    }

    /** Tuning finds only the nearest valley, so a second start goes on if it is about as good. */
    private Stream<Fit> starts(Explanation base, Cause cause) {
        Explanation ordered = base.values().containsKey(Quantity.DISORDER)
                        || !cause.ownSigns().isEmpty()
                ? base
                : base.with(
                        Quantity.DISORDER,
                        scales.usualWait() * Math.max(0.02, 5 * (1 - logged[Sign.IN_ORDER.ordinal()])));
        List<Explanation> shapes = cause.shapes(ordered, scales);

        List<Fit> starts = Cores.map(shapes, shape -> sized(shape, cause.amount(), cause.direction())).stream()
                .sorted(Comparator.comparingDouble(Fit::misfit))
                .toList();
        return starts.stream()
                .limit(2)
                .filter(start -> start.misfit() <= starts.get(0).misfit() + 2 * errors.length);
    }

    Fit plusPlainDelay(Explanation base) {
        return tune(sized(base, Quantity.DELAY_SHARE, 1).explanation());
    }

    /** With an amount that gives about the right mean wait. */
    private Fit sized(Explanation shape, Quantity amount, int direction) {
        if (known.contains(amount)) {
            return evaluate(shape, 0, replays);
        }
        Fit fit = null;
        double position = 0;
        for (int halving = 0; halving < HALVINGS; halving++) {
            double value =
                    Quantity.DELAY_SHARE.moved(0.5, position) * amount.most().applyAsDouble(scales);
            fit = evaluate(shape.with(amount, amount.bounded(value, scales)), 0, replays);
            boolean tooSlow = fit.sign(Sign.MEAN_WAIT) > logged[Sign.MEAN_WAIT.ordinal()];
            position += (tooSlow ? -2.5 : 2.5) * direction / (1 << halving);
        }
        return Objects.requireNonNull(fit);
    }

    /** Damped Gauss-Newton steps. Each round has new random numbers and the last few are averaged, so that no luck is fitted. */
    private Fit tune(Explanation start) {
        List<Quantity> free = start.values().keySet().stream()
                .filter(quantity -> quantity.reach() > 0 && !known.contains(quantity))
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
        return validate(current);
    }

    private Explanation stepped(Explanation from, List<Quantity> free, int round) {
        double[][] slopes = new double[free.size()][errors.length];
        // Steps go up and down in turn, so that the slopes of the rounds lean neither way.
        int side = round % 2 == 0 ? 1 : -1;
        List<double[]> trials = Cores.map(
                free.size() + 1,
                trial -> targeted(
                        from,
                        evaluate(
                                        trial == 0
                                                ? from
                                                : moved(
                                                        from,
                                                        free.get(trial - 1),
                                                        side
                                                                * free.get(trial - 1)
                                                                        .reach()),
                                        round,
                                        replays)
                                .signs()));
        double[] residuals = trials.get(0);
        for (int i = 0; i < slopes.length; i++) {
            for (int sign = 0; sign < residuals.length; sign++) {
                slopes[i][sign] = side * (trials.get(i + 1)[sign] - residuals[sign]);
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
            to = moved(to, free.get(i), -step[i] / shortening * free.get(i).reach());
        }
        return to;
    }

    private Explanation moved(Explanation explanation, Quantity quantity, double by) {
        return explanation.with(quantity, quantity.bounded(quantity.moved(explanation.get(quantity), by), scales));
    }

    private Fit evaluate(Explanation explanation, int round, int count) {
        double[] signs = new double[errors.length];
        Engine engine = replay.engine(explanation);
        for (int run = 0; run < count; run++) {
            double[] own = Sign.of(
                    replay.shown(replay.run(engine, explanation, SplitMix.combine(SplitMix.combine(seed, round), run))),
                    replay.readiness.probes,
                    replay.busy,
                    replay.log.tolerance());
            Arrays.setAll(signs, sign -> signs[sign] + own[sign] / count);
        }
        return new Fit(
                explanation,
                Arrays.stream(residuals(signs)).map(value -> value * value).sum(),
                signs);
    }

    /** What tuning aims at: all the signs, unless a cause names its own. */
    private double[] targeted(Explanation explanation, double[] signs) {
        Set<Sign> own = explanation.causes().stream()
                .flatMap(cause -> cause.ownSigns().stream())
                .collect(Collectors.toSet());
        return own.isEmpty()
                ? residuals(signs)
                : Arrays.stream(Sign.values())
                        .mapToDouble(sign -> own.contains(sign)
                                ? (signs[sign.ordinal()] - logged[sign.ordinal()]) / sign.tolerance
                                : 0)
                        .toArray();
    }

    private double[] residuals(double[] signs) {
        return IntStream.range(0, signs.length)
                .mapToDouble(sign -> (signs[sign] - logged[sign]) / errors[sign])
                .toArray();
    }
}
