package dev.flowcast.learning.steps;

import dev.flowcast.learning.network.Dl4jMemory;
import dev.flowcast.learning.network.Dl4jStart;
import dev.flowcast.models.TrainingCurve;
import dev.flowcast.models.steps.StepNetwork;
import dev.flowcast.simulator.Replications;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.IntToDoubleFunction;

/**
 * Trains two networks side by side. One learns from all but the latest observations, and those decide when to stop and how
 * far to trust it. The other learns from everything, and is the one kept.
 */
record NetworkSearch(
        StepDataset dataset,
        StepWeights weights,
        Dl4jMemory.Shape shape,
        int firstAttribute,
        long steadyUntil,
        long seed) {
    /** The customary 80:20 split, made in time so that the network is judged on its future. */
    private static final double EARLIER_SHARE = 0.8;

    /** With fewer, the prior on the heads outweighs the log, so training would be lost time. */
    static final int FEWEST_OBSERVATIONS = 150;

    /** A limit on training time. Validation can stop it sooner. */
    private static final int MOST_STEPS = 600;

    /** Rides out a few noisy rounds, at the price of as many wasted ones after the best. */
    private static final int PATIENCE = 4;

    /** Of the tables' fit. They are only a start here, and are fitted again round the network. */
    private static final int ROUNDS = 4;

    record Found(Checkpoint network, TrainingCurve curve) {}

    /** @param mostSteps 0 for the usual budget */
    Optional<Found> run(int mostSteps, DoubleConsumer progress) {
        long cut = dataset.instantAt(EARLIER_SHARE, steadyUntil);
        List<Observation> earlier = dataset.before(cut);
        StepWeights then = weights.asOf(cut);
        float[][] chancesThen = ChanceFit.of(dataset, earlier, then, ChanceFit.NO_NETWORK, ROUNDS)
                .chances();
        Validator validator = new Validator(dataset, weights, cut, chancesThen);
        if (earlier.size() < FEWEST_OBSERVATIONS || !validator.hasEnough()) {
            return Optional.empty();
        }
        // Two threads that set DL4J's classes up at once could wait for each other for ever.
        Dl4jStart.begin().get();
        Optimiser validated = new Optimiser(
                dataset,
                shape,
                firstAttribute,
                chancesThen,
                observation -> observation.instant() < cut ? then.forNetwork(observation) : 0,
                seed);
        Optimiser kept = new Optimiser(
                dataset,
                shape,
                firstAttribute,
                ChanceFit.of(dataset, dataset.observations(), weights, ChanceFit.NO_NETWORK, ROUNDS)
                        .chances(),
                weights::forNetwork,
                seed);
        int rounds = Math.max(1, (mostSteps > 0 ? mostSteps : MOST_STEPS) / validated.stepsInARound());
        List<TrainingCurve.Point> curve = new ArrayList<>(List.of(validator.point(0, null)));
        List<Checkpoint> best = List.of();
        int bestRound = 0;
        for (int round = 1; round <= rounds && round - bestRound <= PATIENCE; round++) {
            double pace = Math.min(1, 0.1 + 1.8 * (rounds - round + 1) / rounds);
            int step = round * validated.stepsInARound();
            List<Checkpoint> both = Replications.run(2, 2, which -> (which == 0 ? validated : kept).round(pace));
            curve.add(validator.point(step, both.get(0)));
            if (round == 1
                    || curve.get(round).validation() < curve.get(bestRound).validation()) {
                best = both;
                bestRound = round;
            }
            progress.accept((double) round / rounds);
        }

        IntToDoubleFunction trust = validator.trust(best.get(0));
        return Optional.of(new Found(best.get(1).trusted(trust), new TrainingCurve(StepNetwork.NAME, curve)));
    }
}
