package dev.flowcast.learning.staff;

import dev.flowcast.mining.evidence.Evidence;
import dev.flowcast.mining.load.TaskTable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;

/** How much faster than colleagues each person does the same activities. */
final class SpeedMiner {
    /** A larger difference more likely means other work, or other logging, than another pace. */
    private static final double MOST_RATIO = 3;

    /** Keeps an activity of fixed length from counting infinitely. */
    private static final double LEAST_VARIANCE = 0.02;

    /** With fewer, one task that was left open could pass for a slow person. */
    private static final int FEWEST_TASKS = 10;

    /** Activities and people are fitted in turn, which is slow where teams hardly overlap. */
    private static final int ROUNDS = 12;

    private SpeedMiner() {}

    /**
     * Fits the mean duration as an activity's part times a person's, since means are what load a queue. Activities that
     * vary little count most.
     */
    static double[] speeds(TaskTable tasks, int[][] tasksOfPerson, List<Person> people) {
        double[] worked = new double[tasks.size()];
        for (int index = 0; index < people.size(); index++) {
            Person person = people.get(index);
            for (int task : tasksOfPerson[index]) {
                worked[task] = person.overtime()
                        ? tasks.end(task) - tasks.start(task)
                        : person.hours().workingTime(tasks.start(task), tasks.end(task));
            }
        }
        int[][] byActivity = timed(tasks.tasksByActivity(), worked);
        int[][] byPerson = timed(tasksOfPerson, worked);
        double[] slowness = new double[people.size()];
        Arrays.fill(slowness, 1);
        double[] usual = new double[byActivity.length];
        double[] precision = new double[byActivity.length];
        for (int round = 0; round < ROUNDS; round++) {
            for (int activity = 0; activity < usual.length; activity++) {
                double[] rest = Arrays.stream(byActivity[activity])
                        .mapToDouble(task -> worked[task] / slowness[tasks.resource(task)])
                        .toArray();
                usual[activity] = StatUtils.mean(rest);
                precision[activity] = 1
                        / (StatUtils.variance(rest, usual[activity]) / (usual[activity] * usual[activity])
                                + LEAST_VARIANCE
                                + 1.0 / rest.length);
            }
            Arrays.setAll(
                    slowness,
                    person -> provenRatio(
                            byPerson[person],
                            task -> worked[task] / usual[tasks.activity(task)],
                            task -> precision[tasks.activity(task)]));
        }
        return Arrays.stream(slowness)
                .map(value -> Math.round(100 / value) / 100.0)
                .toArray();
    }

    private static int[][] timed(int[][] groups, double[] worked) {
        return Arrays.stream(groups)
                .map(group ->
                        Arrays.stream(group).filter(task -> worked[task] > 0).toArray())
                .toArray(int[][]::new);
    }

    private static double provenRatio(int[] own, IntToDoubleFunction ratio, IntToDoubleFunction precision) {
        double weight = Arrays.stream(own).mapToDouble(precision).sum();
        double mean = Arrays.stream(own)
                        .mapToDouble(task -> precision.applyAsDouble(task) * ratio.applyAsDouble(task))
                        .sum()
                / weight;
        boolean proven = own.length >= FEWEST_TASKS
                && Evidence.OfEffect.SPEED_OF_A_PERSON.shows(Math.abs(Math.log(mean)), 1 / Math.sqrt(weight));
        return proven ? Math.max(1 / MOST_RATIO, Math.min(MOST_RATIO, mean)) : 1;
    }
}
