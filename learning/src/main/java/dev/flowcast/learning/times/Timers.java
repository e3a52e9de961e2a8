package dev.flowcast.learning.times;

import static java.util.Objects.requireNonNull;

import dev.flowcast.mining.load.TaskTable;
import dev.flowcast.models.features.CaseHistory;
import dev.flowcast.models.features.WeekTime;
import dev.flowcast.models.timing.ActivityTimes;
import dev.flowcast.models.timing.Quantiles;
import dev.flowcast.models.timing.TimeTable;
import dev.flowcast.models.timing.Timer;
import dev.flowcast.models.timing.WorkClock;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Finds the delays that a timer sets. A task's start is measured from its enablement, from its case's start and from
 * each earlier activity, and the measure under which the starts are likeliest is kept.
 */
public final class Timers {
    /** Every possible origin is tried, so this bounds the cost. It leaves some 30 tasks to a slice. */
    private static final int MOST_TASKS_TRIED = 500;

    /** Two for each slice. */
    private static final int FEWEST_TASKS = 30;

    /** Fine enough to show a spike, and still two tasks for each in the smallest table. */
    private static final int SLICES = 15;

    /** In seconds. Many logs are kept in whole minutes, so anything sharper may be rounding. */
    private static final double RESOLUTION = 60;

    /** In log-likelihood for each task. */
    private static final double LEAST_GAIN = 0.5;

    /** A deadline varies by less than this share of its length, and fewer than this share of its rivals outlast it. */
    private static final double SHARP = 0.03;

    private final TaskTable tasks;
    private final ObservedTimes plain;
    private final ObservedTimes observed;
    private final TableBuilder builder;
    private final WeekTime week;

    /** @param builder of the plain tables */
    public Timers(TaskTable tasks, ObservedTimes plain, TableBuilder builder, WeekTime week) {
        this.tasks = tasks;
        this.plain = plain;
        this.builder = builder;
        this.week = week;
        observed = new ObservedTimes(
                plain.clocks(), plain.low().clone(), plain.high().clone());
    }

    /** Each task's delay, counted from its timer's start if it has one. Call after {@link #addedTo}. */
    public ObservedTimes observed() {
        return observed;
    }

    /** @param open the activities whose waits no mechanism explains */
    public List<ActivityTimes> addedTo(List<ActivityTimes> all, IntPredicate open, Function<int[], double[]> weigh) {
        int[][] byActivity = tasks.tasksByActivity();
        BiFunction<Integer, TimeTable, int[]> tasksOf = (activity, table) -> Arrays.stream(byActivity[activity])
                .filter(task -> builder.previous(task) == table.after())
                .toArray();
        List<ActivityTimes> timed = mapped(
                all,
                (activity, table) -> open.test(activity) ? timed(table, tasksOf.apply(activity, table), weigh) : table);
        List<TimeTable> deadlines = timed.stream()
                .flatMap(times -> times.tables().stream())
                .filter(Timers::isDeadline)
                .toList();
        return mapped(
                timed,
                (activity, table) -> deadlines.stream()
                        .filter(other -> table.timer() == null
                                && other.after() == table.after()
                                && limits(requireNonNull(other.timer()), tasksOf.apply(activity, table)))
                        .findFirst()
                        .map(other ->
                                new TimeTable(table.after(), table.seconds(), table.balance(), null, other.timer()))
                        .orElse(table));
    }

    private static List<ActivityTimes> mapped(
            List<ActivityTimes> all, BiFunction<Integer, TimeTable, TimeTable> change) {
        return IntStream.range(0, all.size())
                .mapToObj(activity -> new ActivityTimes(
                        all.get(activity).clock(),
                        all.get(activity).tables().stream()
                                .map(table -> change.apply(activity, table))
                                .toList()))
                .toList();
    }

    private TimeTable timed(TimeTable table, int[] own, Function<int[], double[]> weigh) {
        if (own.length < FEWEST_TASKS || table.seconds().at(0.5) < RESOLUTION) {
            return table;
        }
        int[] tried = IntStream.iterate(0, i -> i < own.length, i -> i + 1 + own.length / MOST_TASKS_TRIED)
                .map(i -> own[i])
                .toArray();
        int best = Timer.ENABLEMENT;
        double asItIs = spreadOnOwnClock(tried);
        double least = Math.min(asItIs, spreadSince(best, tried)) - LEAST_GAIN;
        for (int after : candidates(tried)) {
            double spread = spreadSince(after, tried);
            if (spread < least) {
                best = after;
                least = spread;
            }
        }
        return spreadSince(best, tried) < asItIs - LEAST_GAIN ? countedFrom(best, table, own, weigh.apply(own)) : table;
    }

    private TimeTable countedFrom(int after, TimeTable table, int[] own, double[] weights) {
        for (int task : own) {
            long start = tasks.start(task);
            boolean exact = plain.low()[task] == plain.high()[task];
            long earliest = exact ? start : Math.min(start, ready(task, plain.low()[task]));
            long latest = exact ? start : Math.max(start, ready(task, plain.high()[task]));
            observed.low()[task] = plain.low()[task] == 0 ? 0 : (earliest - anchor(after, task)) / 1000.0;
            observed.high()[task] = (latest - anchor(after, task)) / 1000.0;
        }
        Quantiles seconds = Turnbull.estimate(
                Arrays.stream(own).mapToDouble(task -> observed.low()[task]).toArray(),
                Arrays.stream(own).mapToDouble(task -> observed.high()[task]).toArray(),
                weights);
        return new TimeTable(table.after(), seconds, table.balance(), new Timer(after, seconds.at(0.5)), null);
    }

    private static boolean isDeadline(TimeTable table) {
        Timer timer = table.timer();
        return timer != null
                && timer.after() != Timer.ENABLEMENT
                && table.seconds().at(0.9) - table.seconds().at(0.1) < SHARP * timer.seconds();
    }

    private boolean limits(Timer timer, int[] rivals) {
        return rivals.length > 0
                && Arrays.stream(rivals)
                                .filter(task -> {
                                    long due = anchor(timer.after(), task) + Math.round(1000 * timer.seconds());
                                    return tasks.enabled(task) < due && tasks.start(task) > due;
                                })
                                .count()
                        < SHARP * rivals.length;
    }

    private int[] candidates(int[] some) {
        return IntStream.concat(
                        IntStream.of(CaseHistory.NONE),
                        Arrays.stream(some)
                                .flatMap(task -> IntStream.range(tasks.firstOf(tasks.caseOf(task)), task))
                                .map(tasks::activity)
                                .distinct()
                                .sorted())
                .toArray();
    }

    /** As {@link Timer#start} will find it. */
    private long anchor(int after, int task) {
        if (after == Timer.ENABLEMENT) {
            return tasks.enabled(task);
        }
        long anchor = tasks.opened(tasks.caseOf(task));
        for (int earlier = tasks.firstOf(tasks.caseOf(task)); earlier < task; earlier++) {
            if (tasks.activity(earlier) == after && tasks.end(earlier) <= tasks.enabled(task)) {
                anchor = Math.max(anchor, tasks.end(earlier));
            }
        }
        return anchor;
    }

    private long ready(int task, double seconds) {
        return tasks.enabled(task) + clock(task).elapse(tasks.enabled(task), 1000 * seconds, week);
    }

    private WorkClock clock(int task) {
        return plain.clocks().get(tasks.activity(task));
    }

    private double spreadSince(int after, int[] some) {
        return entropy(Arrays.stream(some).mapToDouble(task -> (tasks.start(task) - anchor(after, task)) / 1000.0));
    }

    /** A clock that runs fast when tasks start makes those instants likelier. */
    private double spreadOnOwnClock(int[] some) {
        long moment = Math.round(1000 * RESOLUTION);
        return entropy(Arrays.stream(some)
                        .mapToDouble(task -> clock(task).between(tasks.enabled(task), tasks.start(task), week) / 1000))
                - Arrays.stream(some)
                                .filter(task -> tasks.start(task) - tasks.enabled(task) > moment)
                                .mapToDouble(task -> Math.log(Math.max(
                                        0.01,
                                        clock(task).between(tasks.start(task), tasks.start(task) + moment, week)
                                                / moment)))
                                .sum()
                        / some.length;
    }

    /** Up to a constant, from the widths of equally full slices. */
    private static double entropy(DoubleStream seconds) {
        double[] sorted = seconds.sorted().toArray();
        IntToDoubleFunction edge = slice -> sorted[(int) ((slice + 0.5) / (SLICES + 1) * sorted.length)];
        return IntStream.range(0, SLICES)
                .mapToDouble(slice -> Math.log(RESOLUTION + edge.applyAsDouble(slice + 1) - edge.applyAsDouble(slice)))
                .average()
                .orElseThrow();
    }
}
