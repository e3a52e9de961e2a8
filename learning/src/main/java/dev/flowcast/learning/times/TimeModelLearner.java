package dev.flowcast.learning.times;

import dev.flowcast.learning.Ingredient;
import dev.flowcast.learning.TrainingOptions;
import dev.flowcast.learning.network.Example;
import dev.flowcast.learning.network.NetworkShape;
import dev.flowcast.learning.network.NetworkTrainer;
import dev.flowcast.learning.network.Regimen;
import dev.flowcast.mining.load.TaskTable;
import dev.flowcast.models.features.LoadScale;
import dev.flowcast.models.features.NetworkInputs;
import dev.flowcast.models.features.WeekTime;
import dev.flowcast.models.lstm.LstmKernel;
import dev.flowcast.models.timing.ActivityTimes;
import dev.flowcast.models.timing.Quantiles;
import dev.flowcast.models.timing.TimeModel;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Learns either delays or durations: the tables, then the network on top of them. */
final class TimeModelLearner {
    private static final int FEWEST_EXAMPLES = 150;
    private static final int VALIDATION_EXAMPLES = 4000;

    record Learned(Observations observed, TimeModel model, NetworkTrainer.@Nullable Result network) {}

    private final MinedLog log;
    private final Moment moment;
    private final TrainingOptions options;
    private final TimeRecipe recipe;
    private final WeekTime week;
    private final Observations observed;

    private final TableBuilder builder;
    private final List<ActivityTimes> tables;

    TimeModelLearner(MinedLog log, Moment moment, TrainingOptions options, TimeRecipe recipe) {
        this.log = log;
        this.moment = moment;
        this.options = options;
        this.recipe = recipe;
        week = new WeekTime(options.zone());
        observed = recipe.observations();
        builder = new TableBuilder(log, observed, moment);
        tables = builder.build();
    }

    Learned learn(DoubleConsumer progress) {

        TimeModel model = new TimeModel(
                options.window(),
                recipe.pointScale(),
                LoadScales.of(log, moment, recipe::isInput),
                recipe.effects(),
                tables);
        long seed = 2 * options.seed() + moment.ordinal();
        Dataset data = options.uses(Ingredient.NETWORKS)
                ? Dataset.build(log, recipe, moment, model, week, seed)
                : new Dataset(NetworkInputs.declared(0), List.of());
        List<Example> training = data.examples(false, Integer.MAX_VALUE);
        List<Example> validation = data.examples(true, VALIDATION_EXAMPLES);
        if (training.size() < FEWEST_EXAMPLES || validation.isEmpty()) {
            progress.accept(1);
            return new Learned(observed, withLoadOnlyWhere(new boolean[tables.size()], model), null);
        }
        NetworkShape shape =
                new NetworkShape(tables.size(), options.window(), data.inputs(), options.width(), recipe.outputs());
        int steps = options.steps() > 0 ? options.steps() : Regimen.of(shape).steps(training.size());
        NetworkTrainer.Result network = new NetworkTrainer(shape, training, validation, seed).train(steps, progress);
        boolean[] loadHelps = recipe.review(data, LstmKernel.of(network.weights()), model.load());
        return new Learned(observed, withLoadOnlyWhere(loadHelps, model), network);
    }

    private static TimeModel withLoadOnlyWhere(boolean[] helps, TimeModel model) {
        List<LoadScale> scales = new ArrayList<>();
        for (LoadScale scale : model.load()) {
            scales.add(helps[scales.size()] ? scale : LoadScale.ignoring(scale.centre().length));
        }
        return new TimeModel(model.steps(), model.pointScale(), scales, model.effects(), model.activities());
    }

    /** For each activity, what is left of its waits once a likely delay is taken off each. */
    List<Quantiles> queueing() {
        TaskTable tasks = log.tasks();
        SplittableRandom random = new SplittableRandom(options.seed());
        List<Quantiles> queueing = new ArrayList<>();
        for (int[] ofActivity : tasks.tasksByActivity()) {
            ActivityTimes times = tables.get(queueing.size());
            double[] seconds = new double[ofActivity.length];
            for (int i = 0; i < seconds.length; i++) {
                int task = ofActivity[i];
                Quantiles table = times.after(builder.previous(task)).seconds();
                double low = observed.low()[task];
                double high = times.clock().between(tasks.enabled(task), tasks.start(task), week) / 1000;
                double from = table.shareBelow(low);
                double drawn = table.at(from + random.nextDouble() * (table.shareUpTo(high) - from));
                long delay =
                        times.clock().elapse(tasks.enabled(task), 1000 * Math.max(low, Math.min(high, drawn)), week);
                seconds[i] = Math.max(0, tasks.start(task) - tasks.enabled(task) - delay) / 1000;
            }
            queueing.add(Quantiles.of(seconds, log.weightsAmong(ofActivity)));
        }
        return queueing;
    }
}
