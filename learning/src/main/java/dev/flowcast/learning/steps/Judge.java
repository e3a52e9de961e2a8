package dev.flowcast.learning.steps;

import dev.flowcast.mining.evidence.Evidence;
import dev.flowcast.models.TrainingCurve;
import dev.flowcast.simulator.Cores;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.jspecify.annotations.Nullable;

/** Scores a network on the lessons that came after all those that it learned from. */
final class Judge {
    private static final int MOST_STEPS = 30_000;

    /** Also above one: the prior that stops a network chasing noise understates an effect that is real. */
    private static final double[] TRUST = {0, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 2};

    private static final int PERIODS = 8;
    private static final int FEWEST_IN_A_PERIOD = 10;
    private static final double LEAST_GAIN_FROM_LOAD = 0.005;

    private final Course course;
    private final StepWeights weights;
    private final long from;
    private final float[][] chances;
    private final List<Course.OfCase> later;
    private final List<Course.OfCase> earlier;

    /** @param chances by situation, from the earlier lessons */
    Judge(Course course, StepWeights weights, long from, float[][] chances) {
        this.course = course;
        this.weights = weights;
        this.from = from;
        this.chances = chances;
        later = sample(lesson -> lesson.instant() >= from, MOST_STEPS);
        earlier = sample(lesson -> lesson.instant() < from, MOST_STEPS / 10);
    }

    boolean hasEnough() {
        return Math.min(later.size(), earlier.size()) >= FEWEST_IN_A_PERIOD;
    }

    /** The mean loss on earlier and on later lessons; without a network, that of the tables alone. */
    TrainingCurve.Point point(int step, @Nullable Snapshot network) {
        return new TrainingCurve.Point(
                step,
                loss(network, earlier, lesson -> lesson.instant() < from),
                loss(network, later, lesson -> lesson.instant() >= from));
    }

    /** For each head, how much of its answer to use: for each kind of question, the share that does best. */
    IntToDoubleFunction trust(Snapshot network) {
        double[][] scores = new double[Situation.Kind.values().length][TRUST.length];
        Cores.each(TRUST.length, at -> {
            Likelihood likelihood = new Likelihood(chances);
            Snapshot tried = network.trusted(head -> TRUST[at]);
            tried.forEach(
                    later,
                    (lesson, state) -> scores[lesson.kind().ordinal()][at] += lesson.instant() < from
                            ? 0
                            : weights.overall(lesson) * score(likelihood, lesson, tried.tilt(state, head -> false)));
        });
        double[] best = Arrays.stream(scores)
                .mapToDouble(own -> TRUST[
                        IntStream.range(0, TRUST.length)
                                .boxed()
                                .max(Comparator.comparingDouble(level -> own[level]))
                                .orElseThrow()])
                .toArray();

        return head -> best[course.outputs().get(head).kind().ordinal()];
    }

    /** The heads that do better with the live load, by more than chance. Another's answer to a scenario's load would be noise. */
    BitSet helpedByLoad(Snapshot network, long until) {
        double[][] gains = new double[course.outputs().size()][PERIODS];
        int[][] counts = new int[gains.length][PERIODS];
        Likelihood likelihood = new Likelihood(chances);
        network.forEach(later, (lesson, state) -> {
            if (lesson.instant() >= from
                    && lesson.instant() < until
                    && lesson.alternatives().size() == 1
                    && !lesson.alternatives().get(0).terms().isEmpty()) {
                int head =
                        lesson.alternatives().get(0).terms().get(0).situation().head();
                int period = (int) ((double) PERIODS * (lesson.instant() - from) / (until - from));
                gains[head][period] += score(likelihood, lesson, network.tilt(state, any -> true))
                        - score(likelihood, lesson, network.tilt(state, any -> false));
                counts[head][period]++;
            }
        });
        BitSet helped = new BitSet();
        for (int head = 0; head < gains.length; head++) {
            // Tasks of one period meet much the same load, so the periods are the evidence, not the tasks.
            SummaryStatistics gain = new SummaryStatistics();
            for (int period = 0; period < PERIODS; period++) {
                if (counts[head][period] >= FEWEST_IN_A_PERIOD) {
                    gain.addValue(gains[head][period] / counts[head][period]);
                }
            }
            helped.set(
                    head, gain.getMean() > LEAST_GAIN_FROM_LOAD && Evidence.OfEffect.LOAD_HELPS_A_NETWORK.shows(gain));
        }
        return helped;
    }

    private double loss(@Nullable Snapshot network, List<Course.OfCase> cases, Predicate<Lesson> counts) {
        List<double[]> parts = SideBySide.over(
                cases.size(),
                (first, end) ->
                        lossAndWeight(network == null ? null : network.twin(), cases.subList(first, end), counts));
        return parts.stream().mapToDouble(part -> part[0]).sum()
                / parts.stream().mapToDouble(part -> part[1]).sum();
    }

    private double[] lossAndWeight(@Nullable Snapshot network, List<Course.OfCase> cases, Predicate<Lesson> counts) {
        Likelihood likelihood = new Likelihood(chances);
        double[] sums = new double[2];
        BiConsumer<Lesson, Likelihood.Tilt> add = (lesson, tilt) -> {
            if (counts.test(lesson)) {
                sums[0] -= weights.overall(lesson) * score(likelihood, lesson, tilt);
                sums[1] += weights.overall(lesson);
            }
        };
        if (network == null) {
            cases.stream().flatMap(Course.OfCase::all).forEach(lesson -> add.accept(lesson, ChanceFit.NO_NETWORK));
        } else {
            network.forEach(cases, (lesson, state) -> add.accept(lesson, network.tilt(state, head -> true)));
        }
        return sums;
    }

    private static double score(Likelihood likelihood, Lesson lesson, Likelihood.Tilt tilt) {
        return likelihood.of(lesson, tilt, Likelihood.Listener.DEAF);
    }

    private List<Course.OfCase> sample(Predicate<Lesson> wanted, int mostSteps) {
        List<Course.OfCase> all = course.cases().stream()
                .filter(ofCase -> ofCase.all().anyMatch(wanted))
                .toList();
        int stride = 1 + all.stream().mapToInt(ofCase -> ofCase.steps().size()).sum() / mostSteps;
        return IntStream.iterate(0, c -> c < all.size(), c -> c + stride)
                .mapToObj(all::get)
                .toList();
    }
}
