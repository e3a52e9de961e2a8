package dev.flowcast.learning.hybrid;

import dev.flowcast.learning.staff.DaysOff;
import dev.flowcast.learning.staff.WeekSlots;
import dev.flowcast.mining.load.TaskTable;
import dev.flowcast.models.features.WeekTime;
import dev.flowcast.models.timing.WorkClock;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Clocks that run at the log's own intensity in each hour of the week. */
final class Clocks {
    private static final int HOURS = 7 * 24;
    /** With this share of the mean in every hour and on every day, nothing suggests that delays ever pause. */
    private static final double ROUND_THE_CLOCK = 0.25;
    /** Work goes on at full pace in any hour with this share of the mean intensity. */
    private static final double FULL_PACE = 0.1;

    /** Times that a clock would lengthen by more than this do not really follow it. Set by judgement. */
    private static final double MOST_STRETCH = 1.3;

    /** About thirty for each hour of the week. A log with more can afford to forget its oldest. */
    private static final double TASKS_FOR_A_RHYTHM = 5000;

    private final TaskTable tasks;
    private final double[] weights;
    private final WeekTime week;
    private final double[] starts = new double[HOURS];
    private final double[] startsAndEnds = new double[HOURS];

    Clocks(TaskTable tasks, WeekTime week) {
        this.tasks = tasks;
        this.week = week;
        DaysOff daysOff = new DaysOff(tasks, week);
        // Habits drift, so recent weeks count more, as far as the log has tasks to spare.
        double halvings = Math.max(0, Math.log(tasks.size() / TASKS_FOR_A_RHYTHM) / Math.log(2));
        weights = IntStream.range(0, tasks.size())
                .mapToDouble(task -> daysOff.weight(tasks.start(task))
                        * Math.pow(0.5, halvings * (tasks.size() - task) / tasks.size()))
                .toArray();
        for (int task = 0; task < tasks.size(); task++) {
            long end = Math.max(tasks.start(task), tasks.end(task) - 1);
            starts[hour(tasks.start(task))] += weights[task];
            startsAndEnds[hour(tasks.start(task))] += daysOff.weight(tasks.start(task));
            startsAndEnds[hour(end)] += daysOff.weight(end);
        }
        int[] seen = new int[WeekSlots.COUNT];
        IntStream.range(0, tasks.size())
                .forEach(task -> seen[(int) (week.intoWeek(tasks.start(task)) / WeekSlots.MILLIS)]++);
        WeekSlots open = WeekSlots.ALWAYS.narrowedTo(seen);
        fillChanceGaps(starts, open);
        fillChanceGaps(startsAndEnds, open);
    }

    /** In a small log, many hours hold no task although nothing is closed then. */
    private static void fillChanceGaps(double[] byHour, WeekSlots open) {
        double mean = Arrays.stream(byHour).average().orElseThrow();
        for (int hour = 0; hour < HOURS; hour++) {
            if (byHour[hour] == 0 && open.isOpen(hour * WeekSlots.COUNT / HOURS)) {
                byHour[hour] = mean;
            }
        }
    }

    /** Delays counted on it end when such tasks really start: the log's rhythm, bent as far as their own is proven. */
    WorkClock forDelays(int[] ofActivity) {
        double[] own = new double[HOURS];
        Arrays.stream(ofActivity)
                .filter(task -> tasks.start(task) > tasks.enabled(task))
                .forEach(task -> own[hour(tasks.start(task))] += weights[task]);
        double total = Arrays.stream(own).sum();
        if (total == 0) {
            return WorkClock.WALL;
        }
        double all = Arrays.stream(starts).sum();
        double[] intensity =
                Arrays.stream(starts).map(count -> count * total / all).toArray();
        bend(intensity, own, hour -> hour / 24);
        bend(intensity, own, hour -> hour % 24);
        boolean roundTheClock = DoubleStream.concat(
                        shares(intensity, hour -> hour / 24, 7), shares(intensity, hour -> hour % 24, 24))
                .allMatch(share -> share > ROUND_THE_CLOCK);
        bend(intensity, own, hour -> hour);
        return roundTheClock ? WorkClock.WALL : clock(intensity, 1, Double.POSITIVE_INFINITY);
    }

    /** Moves each group of hours towards its own count, by as much as the groups differ beyond Poisson noise. */
    private static void bend(double[] intensity, double[] own, IntUnaryOperator group) {
        double[] seen = sums(own, group);
        double[] due = sums(intensity, group);
        double excess = 0;
        double scale = 0;
        for (int i = 0; i < HOURS; i++) {
            excess += (seen[i] - due[i]) * (seen[i] - due[i]) - seen[i];
            scale += due[i] * due[i];
        }
        double prior = scale / excess;
        for (int hour = 0; hour < HOURS && excess > 0; hour++) {
            int i = group.applyAsInt(hour);
            intensity[hour] *= (seen[i] + prior) / (due[i] + prior);
        }
    }

    private static double[] sums(double[] byHour, IntUnaryOperator group) {
        double[] sums = new double[HOURS];
        for (int hour = 0; hour < HOURS; hour++) {
            sums[group.applyAsInt(hour)] += byHour[hour];
        }
        return sums;
    }

    /** Each group's intensity over the mean. */
    private static DoubleStream shares(double[] intensity, IntUnaryOperator group, int groups) {
        double mean = Arrays.stream(intensity).sum() / groups;
        return Arrays.stream(sums(intensity, group), 0, groups).map(sum -> sum / mean);
    }

    /** Work under way does not slow down because fewer tasks start; it only stops when nearly nothing happens. */
    WorkClock forWork(int[] ofActivity) {
        WorkClock clock = clock(startsAndEnds, FULL_PACE, 1);
        // Where people only begin what they can finish that day, tasks dealt out anew would last far longer on it.
        double real = 0;
        double dealt = 0;
        for (int i = 0; i < ofActivity.length; i++) {
            int task = ofActivity[i];
            int other = ofActivity[(i + ofActivity.length / 2) % ofActivity.length];
            real += tasks.end(task) - tasks.start(task);
            dealt += clock.elapse(tasks.start(task), clock.between(tasks.start(other), tasks.end(other), week), week);
        }
        return dealt > MOST_STRETCH * real ? WorkClock.WALL : clock;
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
