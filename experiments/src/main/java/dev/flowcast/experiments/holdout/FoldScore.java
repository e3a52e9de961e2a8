package dev.flowcast.experiments.holdout;

import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.experiments.distance.Measure;
import dev.flowcast.learning.profiles.Fitting;
import dev.flowcast.models.features.WeekTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * How far the answers to a {@link Fold} are from what happened. Only ratios between scores have a meaning.
 *
 * @param paths between 3-grams of activities
 * @param rhythm between the hours of the week in which tasks end
 * @param cycle between the distributions of cycle times
 * @param timing between the ages of cases at their tasks
 * @param eachCase of each case's own cycle time, as a continuous ranked probability score
 */
public record FoldScore(double paths, double rhythm, double cycle, double timing, double eachCase) {
    private static final int HOURS = 7 * 24;

    /** Keeps a distance of nearly zero from deciding the geometric mean alone. */
    private static final double LEAST = 1e-3;

    /** @param runs two or more, as the fold gives them */
    public static FoldScore of(Fold fold, List<EventLog> runs) {
        List<Trace> real = fold.test().traces();
        long[] arrivals = real.stream().mapToLong(Trace::start).toArray();
        Ages truth = Ages.of(real, arrivals, position -> position);
        List<Ages> answers = runs.stream()
                .map(run -> Ages.of(
                        run.traces(),
                        arrivals,
                        position -> Integer.parseInt(run.traces().get(position).id())))
                .toList();
        ToDoubleFunction<ToDoubleFunction<Ages>> mean =
                distance -> answers.stream().mapToDouble(distance).average().orElseThrow();
        return new FoldScore(
                Scores.of(runs::get, fold.test(), runs.size()).get(Measure.NGD).mean(),
                mean.applyAsDouble(answer -> MathArrays.distance1(truth.byHour, answer.byHour) / 2),
                mean.applyAsDouble(answer -> Fitting.distance(truth.atLastEnd, answer.atLastEnd)),
                mean.applyAsDouble(answer -> Fitting.distance(truth.atEachEnd, answer.atEachEnd)),
                IntStream.range(0, arrivals.length)
                        .mapToDouble(c -> rankedProbability(
                                truth.atLastEnd[c],
                                answers.stream()
                                        .mapToDouble(answer -> answer.atLastEnd[c])
                                        .toArray()))
                        .average()
                        .orElseThrow());
    }

    /** The geometric mean of the five. */
    public double overall() {
        return Math.exp(DoubleStream.of(paths, rhythm, cycle, timing, eachCase)
                .map(value -> Math.log(Math.max(LEAST, value)))
                .average()
                .orElseThrow());
    }

    /** The mean miss of a draw, less half the mean gap between two draws. */
    private static double rankedProbability(double truth, double[] draws) {
        double gaps = Arrays.stream(draws)
                .map(one ->
                        Arrays.stream(draws).map(other -> Math.abs(one - other)).sum())
                .sum();
        return Arrays.stream(draws)
                        .map(draw -> Math.abs(draw - truth))
                        .average()
                        .orElseThrow()
                - gaps / (2.0 * draws.length * (draws.length - 1));
    }

    /** In milliseconds since each case's real arrival. */
    private record Ages(double[] atLastEnd, double[] atEachEnd, double[] byHour) {
        static Ages of(List<Trace> traces, long[] arrivals, IntUnaryOperator arrivalOf) {
            double[] atLastEnd = new double[arrivals.length];
            DoubleStream.Builder atEachEnd = DoubleStream.builder();
            double[] byHour = new double[HOURS];
            for (int position = 0; position < traces.size(); position++) {
                int arrival = arrivalOf.applyAsInt(position);
                atLastEnd[arrival] = (double) (traces.get(position).end() - arrivals[arrival]);
                for (Event event : traces.get(position).events()) {
                    atEachEnd.add((double) (event.end() - arrivals[arrival]));
                    byHour[(int) (Math.floorMod(event.end(), WeekTime.WEEK) / WeekTime.HOUR)]++;
                }
            }
            return new Ages(atLastEnd, atEachEnd.build().toArray(), MathArrays.normalizeArray(byHour, 1));
        }
    }
}
