package dev.flowcast.learning.steps;

import dev.flowcast.learning.weights.CaseWeights;
import dev.flowcast.learning.weights.Recency;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Decides how much more recent steps should count, by how well that would have foretold the log's own later cases. */
final class RecencyChoice {

    /** The cases that began in each quarter of the observations, from the third on, are foretold from the observations before it. */
    private static final double[] ORIGINS = {0.5, 0.75};

    /** Of the tables' fit. Few will do, since all candidates get the same. */
    private static final int ROUNDS = 3;

    private RecencyChoice() {}

    /** How often a weight should halve over the length of the log; 0 unless the process has changed. */
    static double halvings(StepDataset dataset, CaseWeights even, long steadyUntil) {
        long[] cuts = LongStream.concat(
                        Arrays.stream(ORIGINS).mapToLong(share -> dataset.instantAt(share, steadyUntil)),
                        LongStream.of(steadyUntil))
                .toArray();
        List<List<Observation>> earlier =
                Arrays.stream(cuts, 0, ORIGINS.length).mapToObj(dataset::before).toList();
        return Recency.likeliest(halvings -> {
            Recency recency = new Recency(even.recency().from(), even.recency().until(), halvings);
            StepWeights weights = new StepWeights(new CaseWeights(even.overall(), even.recent(), recency), false, 1);
            return IntStream.range(0, ORIGINS.length)
                    .boxed()
                    .flatMapToDouble(i -> foretold(dataset, earlier.get(i), weights, cuts[i], cuts[i + 1]))
                    .toArray();
        });
    }

    /** Only new cases count. One that is under way resembles its own recent steps, whether or not the process has changed. */
    private static DoubleStream foretold(
            StepDataset dataset, List<Observation> earlier, StepWeights weights, long from, long until) {
        Likelihood likelihood =
                new Likelihood(ChanceFit.of(dataset, earlier, weights.asOf(from), ChanceFit.NO_NETWORK, ROUNDS)
                        .chances());
        return dataset.cases().stream()
                .filter(ofCase -> ofCase.begins() >= from && ofCase.begins() < until)
                .mapToDouble(ofCase -> ofCase.all()
                        .mapToDouble(observation -> weights.overall(observation)
                                * likelihood.of(observation, ChanceFit.NO_NETWORK, Likelihood.Listener.DEAF))
                        .sum());
    }
}
