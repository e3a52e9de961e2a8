package dev.flowcast.learning.load;

import dev.flowcast.io.Durations;
import dev.flowcast.mining.causes.Settings;
import dev.flowcast.models.findings.LoadCurve;
import dev.flowcast.models.timing.LoadEffect;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/** Puts a learned effect beside the log's own figures, and into a sentence. */
record CurveWords(LoadEffect effect, double[] loads, boolean isCount, String loadName) {
    /** The log's own figures are shown by tenths of its observations. */
    private static final int POINTS = 10;

    /** @param logged by observation, in seconds */
    LoadCurve ofTime(String activity, LoadCurve.Answer answer, IntToDoubleFunction logged) {
        double usual = IntStream.range(0, loads.length).mapToDouble(logged).sum()
                / Arrays.stream(loads)
                        .map(load -> Math.exp(effect.logFactor(load)))
                        .sum();
        DoubleUnaryOperator seconds = load -> usual * Math.exp(effect.logFactor(load));
        return curve(
                activity,
                answer,
                seconds,
                logged,
                (answer == LoadCurve.Answer.DELAY ? "The delay before '%s' is" : "The work of '%s' takes")
                        .formatted(activity),
                Durations::formatSeconds);
    }

    /** @param targets where each of the gateway's branches leads */
    List<LoadCurve> ofBranches(List<String> targets, List<LoadEffect> effects, int[] taken) {
        double[] seen = new double[effects.size()];
        Arrays.stream(taken).forEach(branch -> seen[branch]++);
        // Each branch's odds, as they would have been under the usual load.
        double[] odds = seen.clone();
        DoubleFunction<double[]> shares = load -> MathArrays.normalizeArray(
                IntStream.range(0, odds.length)
                        .mapToDouble(
                                own -> odds[own] * Math.exp(effects.get(own).logFactor(load)))
                        .toArray(),
                1);
        for (int round = 0; round < POINTS; round++) {
            double[] due = Arrays.stream(loads)
                    .mapToObj(shares)
                    .reduce(MathArrays::ebeAdd)
                    .orElseThrow();
            Arrays.setAll(odds, own -> seen[own] == 0 ? 0 : odds[own] * seen[own] / due[own]);
        }
        return IntStream.range(0, odds.length)
                .mapToObj(branch -> curve(
                        targets.get(branch),
                        LoadCurve.Answer.BRANCH,
                        load -> shares.apply(load)[branch],
                        i -> taken[i] == branch ? 1 : 0,
                        "The share of cases that go on to %s is".formatted(targets.get(branch)),
                        Settings::percent))
                .toList();
    }

    private LoadCurve curve(
            String subject,
            LoadCurve.Answer answer,
            DoubleUnaryOperator learned,
            IntToDoubleFunction logged,
            String opening,
            DoubleFunction<String> words) {
        int[] order = IntStream.range(0, loads.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> loads[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        List<LoadCurve.Point> points = IntStream.range(0, POINTS)
                .mapToObj(point ->
                        Arrays.copyOfRange(order, point * order.length / POINTS, (point + 1) * order.length / POINTS))
                .map(some -> new LoadCurve.Point(
                        shown(Arrays.stream(some)
                                .mapToDouble(i -> loads[i])
                                .average()
                                .orElseThrow()),
                        Arrays.stream(some).mapToDouble(logged).average().orElseThrow()))
                .toList();
        double least = effect.loads()[0];
        double most = effect.loads()[effect.loads().length - 1];
        List<LoadCurve.Point> line = IntStream.rangeClosed(0, 2 * POINTS)
                .mapToDouble(step -> least + (most - least) * step / (2 * POINTS))
                .mapToObj(load -> new LoadCurve.Point(shown(load), learned.applyAsDouble(load)))
                .toList();
        double calm = loads[order[order.length / 20]];
        double busy = loads[order[order.length - 1 - order.length / 20]];
        String whenCalm = words.apply(learned.applyAsDouble(calm));
        String whenBusy = words.apply(learned.applyAsDouble(busy));
        String sentence = whenCalm.equals(whenBusy)
                ? "%s %s, and differs only at rare loads.".formatted(opening, whenCalm)
                : "%s %s with %d %s, and %s with %d%s."
                        .formatted(
                                opening,
                                whenCalm,
                                Math.round(shown(calm)),
                                Math.round(shown(calm)) == 1
                                        ? loadName.replaceFirst("^(open case|task|day)s", "$1")
                                        : loadName,
                                whenBusy,
                                Math.round(shown(busy)),
                                isCount ? "" : " %");
        return new LoadCurve(subject, answer, loadName, line, points, sentence);
    }

    private double shown(double measure) {
        return isCount ? Math.expm1(measure) : 100 * measure;
    }
}
