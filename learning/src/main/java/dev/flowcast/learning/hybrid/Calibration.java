package dev.flowcast.learning.hybrid;

import dev.flowcast.learning.times.MinedLog;
import dev.flowcast.mining.evidence.Evidence;
import dev.flowcast.mining.load.TaskTable;
import dev.flowcast.simulator.ProcessModel;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.engine.RunOptions;
import dev.flowcast.simulator.parameters.Activity;
import dev.flowcast.simulator.parameters.Parameters;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Simulates the training period, and scales an activity's delay or duration where it comes out wrong by more than
 * chance. The model assumes that people take and do work as the engine does; this catches the logs where they do not.
 */
public final class Calibration {
    private static final int ROUNDS = 4;
    private static final int TASKS_SIMULATED = 40_000;

    /** A busy queue's mean wait settles slowly. */
    private static final int TASKS_FOR_A_QUEUE = 320_000;

    private static final int MOST_REPLICATIONS = 20;
    private static final int FEWEST_TASKS = 30;
    private static final int PERIODS = 10;

    private static final double LEAST_DURATION_ERROR = 0.1;
    /** A wait that is mostly queueing says little about its delay. */
    private static final double LEAST_DELAY_SHARE = 0.15;

    private static final double LEAST_STEP = 0.3;
    private static final double LEAST_FACTOR = 0.05;
    private static final double MOST_FACTOR = 2;

    /** A mean in seconds, and how far off it may be by chance. */
    private record Target(double mean, double margin) {}

    private Calibration() {}

    /** The simulation's parameters, with factors where one is needed. */
    public static Parameters calibrated(Simulation simulation, MinedLog log, long[] arrivals, long seed) {
        TaskTable tasks = log.tasks();

        RunOptions options = trial(log, arrivals, seed, TASKS_SIMULATED);
        boolean together = showsOnlyEnds(simulation);
        int[][] byActivity = tasks.tasksByActivity();
        Target[] waits = Arrays.stream(byActivity)
                .map(ofActivity -> target(log, ofActivity, waited(tasks, together), false))
                .toArray(Target[]::new);
        // With fixed hours the work is known exactly, while its elapsed time swings with the nights that fall in it.
        Target[] durations = IntStream.range(0, byActivity.length)
                .mapToObj(index -> target(
                        log,
                        byActivity[index],
                        task -> tasks.end(task) - tasks.start(task),
                        log.staff().keepsOfficeHours(index)))
                .toArray(Target[]::new);
        Parameters parameters = simulation.model().parameters();
        for (int round = 0; round < ROUNDS; round++) {
            List<TrialTimes> results = TrialTimes.of(
                    simulation
                            .withModel(new ProcessModel(simulation.model().graph(), parameters))
                            .withOptions(options),
                    log);
            Map<String, Activity> activities = new LinkedHashMap<>(parameters.activities());
            for (int index = 0; index < byActivity.length; index++) {
                Target wait = waits[index];
                TrialTimes trial = results.get(index);
                Target duration = durations[index];
                activities.computeIfPresent(
                        tasks.activities().get(index),
                        (name, activity) -> withDuration(
                                withDelay(activity, wait, trial.waited(together), trial.delay()),
                                duration,
                                trial.duration()));
            }
            if (activities.equals(parameters.activities())) {
                break;
            }
            parameters = parameters.withActivities(activities);
        }
        return parameters;
    }

    /** For some activities, the logarithm of their simulated mean wait over the logged one. */
    static ToDoubleFunction<Set<Integer>> excessWaiting(
            Simulation simulation, MinedLog log, long[] arrivals, long seed) {
        List<TrialTimes> results =
                TrialTimes.of(simulation.withOptions(trial(log, arrivals, seed, TASKS_FOR_A_QUEUE)), log);
        TaskTable tasks = log.tasks();
        int[][] byActivity = tasks.tasksByActivity();
        boolean together = showsOnlyEnds(simulation);
        return some -> Math.log(some.stream()
                        .mapToDouble(activity -> byActivity[activity].length
                                * results.get(activity).waited(together))
                        .sum()
                / some.stream()
                        .mapToDouble(activity -> byActivity[activity].length
                                * target(log, byActivity[activity], waited(tasks, together), true)
                                        .mean())
                        .sum());
    }

    /** Such a log shows a wait and its work only together, and that is what can be compared. */
    private static boolean showsOnlyEnds(Simulation simulation) {
        return simulation.model().parameters().timedFromFirstEnd();
    }

    private static IntToLongFunction waited(TaskTable tasks, boolean withWork) {
        return task -> (withWork ? tasks.end(task) : tasks.start(task)) - tasks.enabled(task);
    }

    private static RunOptions trial(MinedLog log, long[] arrivals, long seed, int tasksWanted) {
        TaskTable tasks = log.tasks();
        int first = tasks.caseOf(Math.max(0, tasks.size() - TASKS_SIMULATED));
        return RunOptions.DEFAULT
                .withArrivals(Arrays.copyOfRange(arrivals, first, arrivals.length))
                .withReplications(Math.max(
                        2, Math.min(MOST_REPLICATIONS, tasksWanted / Math.min(tasks.size(), TASKS_SIMULATED))))
                .withLeadIn(first == 0 ? 0 : log.steadyFrom() - tasks.opened(0))
                .withSeed(seed)
                .withDeadlocksTolerated(true);
    }

    private static Activity withDuration(Activity activity, Target target, double duration) {
        return duration > 0
                        && Math.abs(duration - target.mean())
                                > Math.max(target.margin(), LEAST_DURATION_ERROR * duration)
                ? activity.withDurationFactor(bounded(activity.durationFactor(), target.mean() / duration))
                : activity;
    }

    private static double bounded(double factor, double step) {
        return Math.round(100 * Math.max(LEAST_FACTOR, Math.min(MOST_FACTOR, factor * Math.max(LEAST_STEP, step))))
                / 100.0;
    }

    private static Activity withDelay(Activity activity, Target target, double wait, double delay) {
        if (!(delay > LEAST_DELAY_SHARE * wait && Math.abs(wait - target.mean()) > target.margin())) {
            return activity;
        }
        return activity.withDelayFactor(bounded(activity.delayFactor(), 1 + (target.mean() - wait) / delay));
    }

    /** The error comes from the spread between periods, since one queue delays many tasks. */
    private static Target target(MinedLog log, int[] ofActivity, IntToLongFunction millis, boolean leftAlone) {
        double[] sums = new double[PERIODS];
        double[] weights = new double[PERIODS];
        double[] ofTask = log.weightsAmong(ofActivity);
        double weight = Arrays.stream(ofTask).sum();
        double before = 0;
        for (int i = 0; i < ofActivity.length; i++) {
            int period = Math.min(PERIODS - 1, (int) (PERIODS * (before + ofTask[i] / 2) / weight));
            sums[period] += ofTask[i] * millis.applyAsLong(ofActivity[i]) / 1000;
            weights[period] += ofTask[i];
            before += ofTask[i];
        }
        double mean = Arrays.stream(sums).sum() / weight;
        double squares = IntStream.range(0, PERIODS)
                .mapToDouble(period -> Math.pow(sums[period] - mean * weights[period], 2))
                .sum();
        return new Target(
                mean,
                leftAlone || ofActivity.length < FEWEST_TASKS
                        ? Double.POSITIVE_INFINITY
                        : Evidence.OfEffect.SIMULATED_TIME_IS_OFF.margin(Math.sqrt(squares) / weight + 1e-3));
    }
}
