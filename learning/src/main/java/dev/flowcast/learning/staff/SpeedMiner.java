package dev.flowcast.learning.staff;

import dev.flowcast.mining.load.TaskTable;
import dev.flowcast.models.features.WeekTime;
import java.util.Arrays;
import java.util.List;

/** How much faster than colleagues each person does the same activities. */
final class SpeedMiner {
    private static final double MOST_LOG_RATIO = Math.log(3);
    /** A mean this many standard errors from the others' is taken for chance. */
    private static final double NOISE = 2.5;

    private static final int ROUNDS = 4;

    private SpeedMiner() {}

    /** Fits log duration as an activity's part plus a person's, shrinking a person's part by its uncertainty. */
    static double[] speeds(TaskTable tasks, int[][] tasksOfPerson, List<Person> people, WeekTime week) {
        double[] logDuration = new double[tasks.size()];
        Arrays.fill(logDuration, Double.NaN);
        for (int person = 0; person < people.size(); person++) {
            for (int task : tasksOfPerson[person]) {
                double worked = people.get(person).hours().clock().between(tasks.start(task), tasks.end(task), week);
                logDuration[task] = worked > 0 ? Math.log(worked) : Double.NaN;
            }
        }
        double[] slowness = new double[people.size()];
        int[][] tasksOfActivity = tasks.tasksByActivity();
        for (int round = 0; round < ROUNDS; round++) {
            double[] usual = Arrays.stream(tasksOfActivity)
                    .mapToDouble(ofActivity -> Arrays.stream(ofActivity)
                            .filter(task -> !Double.isNaN(logDuration[task]))
                            .mapToDouble(task -> logDuration[task] - slowness[tasks.resource(task)])
                            .average()
                            .orElse(0))
                    .toArray();
            Arrays.setAll(
                    slowness,
                    person -> shrunkMean(Arrays.stream(tasksOfPerson[person])
                            .filter(task -> !Double.isNaN(logDuration[task]))
                            .mapToDouble(task -> logDuration[task] - usual[tasks.activity(task)])
                            .toArray()));
        }
        return Arrays.stream(slowness)
                .map(value -> Math.round(100 * Math.exp(-value)) / 100.0)
                .toArray();
    }

    private static double shrunkMean(double[] residuals) {
        if (residuals.length < 10) {
            return 0;
        }
        double mean = Arrays.stream(residuals).average().orElseThrow();
        double variance = Arrays.stream(residuals)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / (residuals.length - 1);
        double chance = NOISE * NOISE * variance / residuals.length;
        double shrunk = mean * mean <= chance ? 0 : mean * (1 - chance / (mean * mean));
        return Math.max(-MOST_LOG_RATIO, Math.min(MOST_LOG_RATIO, shrunk));
    }
}
