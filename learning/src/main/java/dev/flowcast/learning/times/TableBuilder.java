package dev.flowcast.learning.times;

import dev.flowcast.mining.load.CompletionOrder;
import dev.flowcast.mining.load.TaskTable;
import dev.flowcast.models.features.CaseHistory;
import dev.flowcast.models.features.WeekTime;
import dev.flowcast.models.timing.ActivityTimes;
import dev.flowcast.models.timing.Quantiles;
import dev.flowcast.models.timing.TimeTable;
import dev.flowcast.simulator.Cores;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;

/** Sorts an activity's observations by the activity before, where there are enough, and estimates each group. */
public final class TableBuilder {
    /** About one task for each of a table's 32 bins. */
    private static final int FEWEST_FOR_OWN_TABLE = 30;

    /** The table for rare situations leans towards all the activity's tasks as if they were this many. */
    private static final double BORROWED = 5;

    private final MinedLog log;
    private final ObservedTimes observed;
    private final int[] previous;
    private final int[][] byActivity;
    private final Function<int[], double[]> weigh;

    /** @param weigh the weights of some tasks that go into one table */
    public TableBuilder(MinedLog log, ObservedTimes observed, Moment moment, Function<int[], double[]> weigh) {
        this.weigh = weigh;
        this.log = log;
        this.observed = observed;
        TaskTable tasks = log.tasks();
        byActivity = tasks.tasksByActivity();
        previous = new int[tasks.size()];
        for (int c = 0; c < tasks.cases().size(); c++) {
            CompletionOrder order = new CompletionOrder(tasks.cases().get(c));
            int first = tasks.firstOf(c);
            for (int task = first; task < tasks.firstOf(c + 1); task++) {
                int ended = moment.ended(order, task - first);
                previous[task] = ended == 0 ? CaseHistory.NONE : tasks.activity(first + order.eventAt(ended - 1));
            }
        }
    }

    public int previous(int task) {
        return previous[task];
    }

    public List<ActivityTimes> build() {
        return build(List.of());
    }

    /** @param extra each counts as one more observation */
    public List<ActivityTimes> build(List<ExtraWait> extra) {
        return Cores.map(byActivity.length, activity -> build(activity, extra));
    }

    public ActivityTimes build(int activity, List<ExtraWait> extra) {
        return new ActivityTimes(
                observed.clocks().get(activity),
                tables(
                        byActivity[activity],
                        extra.stream()
                                .filter(wait -> wait.activity() == activity)
                                .toList()));
    }

    public ObservedTimes times() {
        return observed;
    }

    private List<TimeTable> tables(int[] ofActivity, List<ExtraWait> extra) {
        int[] counts = new int[log.tasks().activities().size() + 1];
        Arrays.stream(ofActivity).forEach(task -> counts[previous[task] + 1]++);
        // A case's first task has no wait that a log could show, so it must not speak for the others.
        IntPredicate ownTable = after -> counts[after + 1] >= (after == CaseHistory.NONE ? 1 : FEWEST_FOR_OWN_TABLE);
        List<TimeTable> tables = new ArrayList<>();
        for (int position = 0; position < counts.length; position++) {
            int after = position - 1;
            if (ownTable.test(after)) {
                int[] own = select(ofActivity, task -> previous[task] == after);
                tables.add(table(
                        after,
                        own,
                        weigh.apply(own),
                        extra.stream().filter(wait -> wait.after() == after).toList()));
            }
        }
        int[] later = select(ofActivity, task -> previous[task] != CaseHistory.NONE);
        int[] pool = later.length > 0 ? later : ofActivity;
        double[] weights = weigh.apply(pool);
        Arrays.setAll(weights, i -> weights[i] * (ownTable.test(previous[pool[i]]) ? BORROWED / pool.length : 1));
        tables.add(table(
                TimeTable.ANY,
                pool,
                weights,
                extra.stream().filter(wait -> !ownTable.test(wait.after())).toList()));
        return tables;
    }

    private static int[] select(int[] tasks, IntPredicate wanted) {
        return Arrays.stream(tasks).filter(wanted).toArray();
    }

    private TimeTable table(int after, int[] tasks, double[] weights, List<ExtraWait> extra) {
        Function<double[], double[]> values = ofTask -> DoubleStream.concat(
                        Arrays.stream(tasks).mapToDouble(task -> ofTask[task]),
                        extra.stream().mapToDouble(ExtraWait::seconds))
                .toArray();
        return TimeTable.plain(
                after,
                Turnbull.estimate(
                        values.apply(observed.low()),
                        values.apply(observed.high()),
                        DoubleStream.concat(
                                        Arrays.stream(weights), extra.stream().mapToDouble(wait -> 1))
                                .toArray()));
    }

    /** For each activity, what is left of its waits once a likely delay is taken off each. */
    public List<Quantiles> queueing(List<ActivityTimes> tables, WeekTime week, long seed) {
        TaskTable tasks = log.tasks();
        SplittableRandom random = new SplittableRandom(seed);
        List<Quantiles> queueing = new ArrayList<>();
        for (int[] ofActivity : tasks.tasksByActivity()) {
            ActivityTimes times = tables.get(queueing.size());
            double[] seconds = new double[ofActivity.length];
            for (int i = 0; i < seconds.length; i++) {
                int task = ofActivity[i];
                Quantiles table = times.after(previous[task]).seconds();
                double low = observed.low()[task];
                double high = times.clock().between(tasks.enabled(task), tasks.start(task), week) / 1000;
                double from = table.shareBelow(low);
                double drawn = table.at(from + random.nextDouble() * (table.shareUpTo(high) - from));
                long delay =
                        times.clock().elapse(tasks.enabled(task), 1000 * Math.max(low, Math.min(high, drawn)), week);
                seconds[i] = Math.max(0, tasks.start(task) - tasks.enabled(task) - delay) / 1000.0;
            }
            queueing.add(Quantiles.of(seconds, log.weightsAmong(ofActivity)));
        }
        return queueing;
    }
}
