package dev.flowcast.learning.rims;

import dev.flowcast.learning.network.Example;
import dev.flowcast.learning.times.Dataset;
import dev.flowcast.learning.times.MinedLog;
import dev.flowcast.learning.times.Moment;
import dev.flowcast.learning.times.Observations;
import dev.flowcast.learning.times.TimeRecipe;
import dev.flowcast.mining.load.TaskTable;
import dev.flowcast.models.features.LoadScale;
import dev.flowcast.models.lstm.Predictor;
import dev.flowcast.models.lstm.Window;
import dev.flowcast.models.timing.LoadEffect;
import dev.flowcast.models.timing.Quantiles;
import dev.flowcast.models.timing.WorkClock;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The RIMS paper's networks: one number for a whole wait or duration, on the wall clock. */
final class PointRecipe implements TimeRecipe {
    private final MinedLog log;
    private final IntPredicate inputs;
    private final Observations observed;
    private final double scale;

    PointRecipe(MinedLog log, Moment moment, IntPredicate inputs) {
        this.log = log;
        this.inputs = inputs;
        TaskTable tasks = log.tasks();
        double[] seconds = IntStream.range(0, tasks.size())
                .mapToDouble(task -> (moment == Moment.START
                                ? tasks.end(task) - tasks.start(task)
                                : tasks.start(task) - tasks.enabled(task))
                        / 1000.0)
                .toArray();
        observed = new Observations(Collections.nCopies(tasks.activities().size(), WorkClock.WALL), seconds, seconds);
        scale = Math.max(1, Math.log1p(observed.longest()));
    }

    @Override
    public Observations observations() {
        return observed;
    }

    @Override
    public List<LoadEffect> effects() {
        return Collections.nCopies(log.tasks().activities().size(), LoadEffect.NONE);
    }

    @Override
    public boolean isInput(int position) {
        return inputs.test(position);
    }

    @Override
    public int outputs() {
        return 1;
    }

    @Override
    public double pointScale() {
        return scale;
    }

    @Override
    public double[] caseWeights() {
        return log.caseWeights().recent();
    }

    @Override
    public Example example(Window window, int task, Quantiles table, float weight) {
        float scaled = (float) (Math.log1p(observed.high()[task]) / scale);
        return new Example(window, scaled, scaled, weight);
    }

    @Override
    public boolean[] review(Dataset data, Predictor network, List<LoadScale> scales) {
        boolean[] heedsLoad = new boolean[log.tasks().activities().size()];
        Arrays.fill(heedsLoad, true);
        return heedsLoad;
    }
}
