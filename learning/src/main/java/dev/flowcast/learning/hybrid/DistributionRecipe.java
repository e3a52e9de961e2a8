package dev.flowcast.learning.hybrid;

import dev.flowcast.learning.Ingredient;
import dev.flowcast.learning.TrainingOptions;
import dev.flowcast.learning.network.Example;
import dev.flowcast.learning.staff.WeekSlots;
import dev.flowcast.learning.times.Dataset;
import dev.flowcast.learning.times.MinedLog;
import dev.flowcast.learning.times.Moment;
import dev.flowcast.learning.times.Observations;
import dev.flowcast.learning.times.TimeRecipe;
import dev.flowcast.models.features.WeekTime;
import dev.flowcast.models.lstm.Predictor;
import dev.flowcast.models.lstm.Window;
import dev.flowcast.models.timing.LoadEffect;
import dev.flowcast.models.timing.Quantiles;
import dev.flowcast.models.timing.TimeTable;
import java.util.Collections;
import java.util.List;

/** Networks that reweight tables of what the engine does not explain: delay, and work at ordinary speed. */
final class DistributionRecipe implements TimeRecipe {
    private final MinedLog log;
    private final TrainingOptions options;
    private final Observations observed;
    private final List<LoadEffect> effects;

    DistributionRecipe(MinedLog log, Moment moment, TrainingOptions options) {
        this.log = log;
        this.options = options;
        WeekTime week = new WeekTime(options.zone());
        boolean clock = options.uses(Ingredient.WORKING_CLOCK) && log.tasks().span() >= WeekSlots.SHORTEST_LOG;
        if (moment == Moment.START) {
            LoadEffects finder = new LoadEffects(log, ClockedTimes.work(log.tasks(), log.staff(), week, clock));
            effects = finder.find(position -> options.uses(Ingredient.ofLoad(position)));
            observed = finder.removed(effects);
        } else {
            effects = Collections.nCopies(log.tasks().activities().size(), LoadEffect.NONE);
            observed = ClockedTimes.delays(log.tasks(), log.staff(), week, clock, options.uses(Ingredient.WAIT_SPLIT));
        }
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
    public boolean[] review(Dataset data, Predictor network) {
        boolean[] loadHelps =
                NetworkReview.loadHelps(data, network, log.tasks().activities().size());
        NetworkReview.balance(data, network, loadHelps, log.caseWeights());
        return loadHelps;
    }
}
