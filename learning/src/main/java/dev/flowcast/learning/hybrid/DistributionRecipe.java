package dev.flowcast.learning.hybrid;

import dev.flowcast.learning.Ingredient;
import dev.flowcast.learning.TrainingOptions;
import dev.flowcast.learning.network.Example;
import dev.flowcast.learning.times.Dataset;
import dev.flowcast.learning.times.MinedLog;
import dev.flowcast.learning.times.Observations;
import dev.flowcast.learning.times.TimeRecipe;
import dev.flowcast.mining.evidence.Evidence;
import dev.flowcast.mining.load.LoadTracker;
import dev.flowcast.models.features.LoadScale;
import dev.flowcast.models.lstm.Predictor;
import dev.flowcast.models.lstm.Window;
import dev.flowcast.models.timing.LoadEffect;
import dev.flowcast.models.timing.Quantiles;
import dev.flowcast.models.timing.TimeTable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Networks that reweight tables of what the engine does not explain: delay, and work at ordinary speed. */
final class DistributionRecipe implements TimeRecipe {
    private final MinedLog log;
    private final TrainingOptions options;
    private final Observations observed;
    private final List<LoadEffect> effects;

    /** The activities whose times may depend on the load at all. */
    private final IntPredicate loadIsCredible;

    private DistributionRecipe(
            MinedLog log,
            TrainingOptions options,
            Observations observed,
            List<LoadEffect> effects,
            IntPredicate loadIsCredible) {
        this.log = log;
        this.options = options;
        this.observed = observed;
        this.effects = effects;
        this.loadIsCredible = loadIsCredible;
    }

    /** @param logged false where work is estimated, since the estimate's own errors go with the load */
    static DistributionRecipe ofWork(MinedLog log, Observations work, boolean logged, TrainingOptions options) {
        LoadEffects finder = new LoadEffects(log, work);
        List<LoadEffect> effects = finder.find(position -> logged && options.uses(Ingredient.ofLoad(position)));
        return new DistributionRecipe(log, options, finder.removed(effects), effects, activity -> logged);
    }

    /** @param explained the activities whose waits answer to load through a mechanism */
    static DistributionRecipe ofDelays(
            MinedLog log, Observations delays, IntPredicate explained, TrainingOptions options) {
        int[][] byActivity = log.tasks().tasksByActivity();
        return new DistributionRecipe(
                log,
                options,
                delays,
                Collections.nCopies(byActivity.length, LoadEffect.NONE),
                activity -> !explained.test(activity) && growsWithLoad(log, delays, byActivity[activity]));
    }

    /** Goes by the least that each delay can have been. A queue widens the range of a delay, but only lowers that bound. */
    private static boolean growsWithLoad(MinedLog log, Observations delays, int[] ofActivity) {
        int[] steady = Arrays.stream(ofActivity)
                .filter(task -> log.steadyAt(log.tasks().enabled(task)))
                .toArray();
        double mean = Arrays.stream(steady)
                        .mapToDouble(task -> delays.low()[task])
                        .average()
                        .orElse(0)
                + 1;
        double[] least = Arrays.stream(steady)
                .mapToDouble(task -> delays.low()[task] / (delays.low()[task] + mean))
                .toArray();
        return IntStream.range(0, LoadTracker.RUNNING_BY_ROLE)
                .anyMatch(position -> Evidence.OfEffect.LOAD_LENGTHENS_DELAY.shows(Evidence.correlations(
                        least,
                        Arrays.stream(steady)
                                .mapToDouble(task -> log.load().atEnablement(task)[position])
                                .toArray())));
    }

    @Override
    public Observations observations() {
        return observed;
    }

    @Override
    public List<LoadEffect> effects() {
        return effects;
    }

    @Override
    public boolean isInput(int position) {
        return options.uses(Ingredient.ofLoad(position));
    }

    @Override
    public int outputs() {
        return TimeTable.BINS;
    }

    @Override
    public double pointScale() {
        return 0;
    }

    /** The network can learn from the whole log, since its tables carry what is recent. */
    @Override
    public double[] caseWeights() {
        return log.caseWeights().overall();
    }

    @Override
    public Example example(Window window, int task, Quantiles table, float weight) {
        return Example.ranked(window, observed.low()[task], observed.high()[task], table, weight);
    }

    @Override
    public boolean[] review(Dataset data, Predictor network, List<LoadScale> scales) {
        boolean[] loadHelps =
                NetworkReview.loadHelps(data, network, log.tasks().activities().size());
        for (int activity = 0; activity < loadHelps.length; activity++) {
            loadHelps[activity] = loadHelps[activity]
                    && loadIsCredible.test(activity)
                    && NetworkReview.isStable(data, network, activity, scales.get(activity));
        }
        NetworkReview.balance(data, network, loadHelps, log.caseWeights());
        return loadHelps;
    }
}
