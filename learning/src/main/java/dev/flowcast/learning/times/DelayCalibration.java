package dev.flowcast.learning.times;

import dev.flowcast.mining.load.TaskTable;
import dev.flowcast.simulator.ProcessModel;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.engine.RunOptions;
import dev.flowcast.simulator.parameters.Activity;
import dev.flowcast.simulator.parameters.Parameters;
import dev.flowcast.simulator.statistics.Measure;
import dev.flowcast.simulator.statistics.Results;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Simulates the training period, and scales each activity's delay where its wait comes out wrong by more than chance.
 * The split of a wait assumes that people take work as the engine does; this catches the logs where they do not.
 */
public final class DelayCalibration {
    private static final int ROUNDS = 4;
    private static final int TASKS_SIMULATED = 40_000;
    private static final int MOST_REPLICATIONS = 20;
    private static final int FEWEST_TASKS = 30;
    private static final int PERIODS = 10;
    private static final double STANDARD_ERRORS = 1.5;
    /** A wait that is mostly queueing says little about its delay. */
    private static final double LEAST_DELAY_SHARE = 0.15;

    private static final double LEAST_FACTOR = 0.05;
    private static final double MOST_FACTOR = 2;

    /** A mean wait in seconds, and how far off it may be by chance. */
    private record Target(double mean, double margin) {}

    private DelayCalibration() {}

    /** The simulation's parameters, with a {@code delayFactor} where one is needed. */
    public static Parameters calibrated(Simulation simulation, MinedLog log, long seed) {
        TaskTable tasks = log.tasks();
        int cases = tasks.cases().size();
        int first = tasks.caseOf(Math.max(0, tasks.size() - TASKS_SIMULATED));
        RunOptions options = RunOptions.DEFAULT
                .withArrivals(
                        IntStream.range(first, cases).mapToLong(tasks::opened).toArray())
                .withReplications(Math.max(2, Math.min(MOST_REPLICATIONS, TASKS_SIMULATED / tasks.size())))
                .withLeadIn(first == 0 ? 0 : log.steadyFrom() - tasks.opened(0))
                .withSeed(seed)
                .withDeadlocksTolerated(true);
        Target[] targets = Arrays.stream(tasks.tasksByActivity())
                .map(ofActivity -> target(log, ofActivity))
                .toArray(Target[]::new);
        Parameters parameters = simulation.model().parameters();
        for (int round = 0; round < ROUNDS; round++) {
            Results results = simulation
                    .withModel(new ProcessModel(simulation.model().graph(), parameters))
                    .withOptions(options)
                    .run();
            Map<String, Activity> activities = new LinkedHashMap<>(parameters.activities());
            for (int index = 0; index < targets.length; index++) {
                Target target = targets[index];
                activities.computeIfPresent(
                        tasks.activities().get(index), (name, activity) -> corrected(name, activity, target, results));
            }
            if (activities.equals(parameters.activities())) {
                break;
            }
            parameters = parameters.withActivities(activities);
        }
        return parameters;
    }

    private static Activity corrected(String name, Activity activity, Target target, Results results) {
        double wait = results.activity(name, Measure.WAITING_TIME).mean();
        double delay = results.activity(name, Measure.OTHER_DELAY).mean();
        if (!(delay > LEAST_DELAY_SHARE * wait && Math.abs(wait - target.mean()) > target.margin())) {
            return activity;
        }
        double step = Math.max(0.3, 1 + (target.mean() - wait) / delay);
        double factor = Math.max(LEAST_FACTOR, Math.min(MOST_FACTOR, activity.delayFactor() * step));
        return activity.withDelayFactor(Math.round(100 * factor) / 100.0);
    }

    /** The error comes from the spread between periods, since one queue delays many tasks. */
    private static Target target(MinedLog log, int[] ofActivity) {
        double[] waits = new double[PERIODS];
        double[] weights = new double[PERIODS];
        for (int i = 0; i < ofActivity.length; i++) {
            int task = ofActivity[i];
            int period = (int) ((long) i * PERIODS / ofActivity.length);
            waits[period] +=
                    log.weight(task) * (log.tasks().start(task) - log.tasks().enabled(task)) / 1000;
            weights[period] += log.weight(task);
        }
        double weight = Arrays.stream(weights).sum();
        double mean = Arrays.stream(waits).sum() / weight;
        double squares = IntStream.range(0, PERIODS)
                .mapToDouble(period -> Math.pow(waits[period] - mean * weights[period], 2))
                .sum();
        return new Target(
                mean,
                ofActivity.length < FEWEST_TASKS
                        ? Double.POSITIVE_INFINITY
                        : STANDARD_ERRORS * Math.sqrt(squares) / weight);
    }
}
