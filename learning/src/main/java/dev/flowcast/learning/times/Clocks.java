package dev.flowcast.learning.times;

import dev.flowcast.mining.load.TaskTable;
import dev.flowcast.models.features.WeekTime;
import dev.flowcast.models.timing.WorkClock;
import java.util.Arrays;

/** Clocks that run at the log's own intensity in each hour of the week. */
final class Clocks {
    private static final int HOURS = 7 * 24;
    /** An activity's own rhythm counts for half once it has this many tasks. */
    private static final double TASKS_FOR_OWN_RHYTHM = 300;
    /** Work goes on at full pace in any hour with this share of the mean intensity. */
    private static final double FULL_PACE = 0.1;

    private final TaskTable tasks;
    private final WeekTime week;
    private final double[] starts = new double[HOURS];
    private final double[] startsAndEnds = new double[HOURS];

    Clocks(TaskTable tasks, WeekTime week) {
        this.tasks = tasks;
        this.week = week;
        for (int task = 0; task < tasks.size(); task++) {
            starts[hour(tasks.start(task))]++;
            startsAndEnds[hour(tasks.start(task))]++;
            startsAndEnds[hour(Math.max(tasks.start(task), tasks.end(task) - 1))]++;
        }
    }

    /** Delays counted on it end when such tasks really start. */
    WorkClock forDelays(int[] ofActivity) {
        double[] intensity = Arrays.stream(starts)
                .map(count -> count * TASKS_FOR_OWN_RHYTHM / tasks.size())
                .toArray();
        for (int task : ofActivity) {
            if (tasks.start(task) > tasks.enabled(task)) {
                intensity[hour(tasks.start(task))]++;
            }
        }
        return clock(intensity, 1, Double.POSITIVE_INFINITY);
    }

    /** Work under way does not slow down because fewer tasks start; it only stops when nearly nothing happens. */
    WorkClock forWork() {
        return clock(startsAndEnds, FULL_PACE, 1);
    }

    private static WorkClock clock(double[] intensity, double unit, double fastest) {
        double mean = Arrays.stream(intensity).average().orElseThrow();
        float[] pace = new float[HOURS];
        for (int hour = 0; hour < HOURS; hour++) {
            pace[hour] = (float) Math.min(fastest, intensity[hour] / mean / unit);
        }
        return new WorkClock(pace);
    }

    private int hour(long instant) {
        return (int) (week.intoWeek(instant) / WeekTime.HOUR);
    }
}
