package dev.flowcast.eventlog;

import dev.flowcast.eventlog.rows.Entry;
import dev.flowcast.eventlog.rows.LifecycleStep;
import dev.flowcast.io.Printable;
import dev.flowcast.io.Remark;
import dev.flowcast.io.Remarks;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Joins one case's rows into tasks. A row continues the open task of its activity with the same instance id; without
 * ids, the oldest one of the same resource, or else the oldest.
 */
final class TaskPairing {
    private static final Remark.Kind INTERIM = Remark.note(
            "interimRows", "Rows that assign a task, or that suspend or resume one to no effect, were passed over");
    private static final Remark.Kind ABORTED = Remark.note("abortedTasks", "Tasks that were aborted end at the abort");

    /** A task, as far as its rows have told. Times are {@link Event#UNKNOWN} until then. */
    static final class Task {
        final Entry first;
        String resource = "";
        long line;
        long enabled = Event.UNKNOWN;
        long start = Event.UNKNOWN;
        long end = Event.UNKNOWN;
        long suspendedSince = Event.UNKNOWN;
        /** The length of the pauses that are over. */
        long paused;

        Task(Entry first) {
            this.first = first;
            line = first.line();
        }

        boolean isSuspended() {
            return suspendedSince != Event.UNKNOWN;
        }

        private void endPause(long time) {
            if (isSuspended()) {
                paused += time - suspendedSince;
                suspendedSince = Event.UNKNOWN;
            }
        }
    }

    /** Tasks that await a further row. A task is filed under several keys, and dropped from each when met again. */
    private static final class Waiting {
        private record Key(String activity, char kind, String value) {}

        private final Map<Key, Deque<Task>> queues = new HashMap<>();
        private final Predicate<Task> belongs;

        Waiting(Predicate<Task> belongs) {
            this.belongs = belongs;
        }

        void add(Task task, Entry row) {
            for (Key key : List.of(
                    new Key(row.activity(), 'i', row.instance()),
                    new Key(row.activity(), 'r', row.resource()),
                    new Key(row.activity(), '*', ""))) {
                queues.computeIfAbsent(key, none -> new ArrayDeque<>(2)).add(task);
            }
        }

        @Nullable
        Task match(Entry row) {
            if (queues.isEmpty()) {
                return null;
            }
            boolean hasId = !row.instance().isEmpty();
            Task best = oldest(new Key(row.activity(), hasId ? 'i' : 'r', hasId ? row.instance() : row.resource()));
            return best != null ? best : oldest(new Key(row.activity(), hasId ? 'i' : '*', ""));
        }

        private @Nullable Task oldest(Key key) {
            Deque<Task> queue = queues.get(key);
            while (queue != null && !queue.isEmpty()) {
                Task task = queue.getFirst();
                if (task.end == Event.UNKNOWN && belongs.test(task)) {
                    return task;
                }
                queue.removeFirst();
            }
            return null;
        }
    }

    private record Instance(String activity, String id) {}

    private final BadRows badRows;
    private final Remarks remarks;
    private final List<Task> tasks = new ArrayList<>();
    private final Waiting scheduled = new Waiting(task -> task.start == Event.UNKNOWN);
    private final Waiting running = new Waiting(task -> task.start != Event.UNKNOWN && !task.isSuspended());
    private final Waiting suspended = new Waiting(Task::isSuspended);
    /** The latest task of each activity and id that was completed without having started. */
    private final Map<Instance, Task> loneCompletes = new HashMap<>();
    /** Starts minus completes, which tells a start that is out of order from one that begins a new task. */
    private final Map<Instance, Integer> surplusStarts = new HashMap<>();

    private TaskPairing(BadRows badRows) {
        this.badRows = badRows;
        remarks = badRows.remarks();
    }

    /** The tasks in the order of the sorting column, and then of the file. A task that was withdrawn before it started has no times at all. */
    static List<Task> pair(List<Entry> rows, BadRows badRows) {
        if (rows.stream().allMatch(row -> row.transition() == LifecycleStep.COMPLETE)) {
            return rows.stream()
                    .sorted(Comparator.comparingDouble(Entry::sorting))
                    .map(TaskPairing::whole)
                    .toList();
        }
        TaskPairing pairing = new TaskPairing(badRows);
        for (Entry row : rows) {
            int step =
                    row.transition() == LifecycleStep.START ? 1 : row.transition() == LifecycleStep.COMPLETE ? -1 : 0;
            pairing.surplusStarts.merge(new Instance(row.activity(), row.instance()), step, Integer::sum);
        }
        inTimeOrder(rows).forEach(pairing::accept);
        pairing.tasks.sort(
                Comparator.comparingDouble((Task task) -> task.first.sorting()).thenComparingLong(task -> task.line));
        return pairing.tasks;
    }

    private static Task whole(Entry row) {
        Task task = new Task(row);
        task.resource = row.resource();
        task.enabled = row.enabled();
        task.start = row.start();
        task.end = row.end();
        return task;
    }

    private static List<Entry> inTimeOrder(List<Entry> rows) {
        boolean oldestFirst = rows.get(0).time()
                <= rows.get(rows.size() - 1).time() + rows.get(rows.size() - 1).secondPass();
        List<Entry> sorted = new ArrayList<>(rows.size());
        long previous = Long.MIN_VALUE;
        for (Entry row : rows) {
            boolean clocksWentBack = oldestFirst && row.time() < previous && row.time() + row.secondPass() >= previous;
            sorted.add(clocksWentBack ? row.inSecondPass() : row);
            previous = sorted.get(sorted.size() - 1).time();
        }
        sorted.sort(Comparator.comparingLong(Entry::time).thenComparingDouble(Entry::sorting));
        return sorted;
    }

    private void accept(Entry row) {
        switch (row.transition()) {
            case SCHEDULE -> {
                Task task = add(new Task(row));
                task.enabled = row.time();
                scheduled.add(task, row);
            }
            case START -> {
                if (!restartsSuspended(row) && !belongsToEarlierComplete(row)) {
                    start(row);
                }
            }
            case SUSPEND -> suspend(row);
            case RESUME -> resume(row);
            case INTERIM -> remarks.count(INTERIM, row.line());
            case ABORT -> abort(row);
            case COMPLETE, UNKNOWN -> complete(row);
        }
    }

    private void start(Entry row) {
        Task task = begin(row);
        task.start = row.time();
        running.add(task, row);
    }

    private void suspend(Entry row) {
        Task task = running.match(row);
        if (task == null) {
            remarks.count(INTERIM, row.line());
        } else {
            task.suspendedSince = row.time();
            suspended.add(task, row);
        }
    }

    private void resume(Entry row) {
        Task task = suspended.match(row);
        if (task != null) {
            task.endPause(row.time());
            running.add(task, row);
        } else if (running.match(row) == null) {
            start(row);
        } else {
            remarks.count(INTERIM, row.line());
        }
    }

    /** Some systems log a second start instead of a resume. The case then has more starts than completes. */
    private boolean restartsSuspended(Entry row) {
        Instance instance = new Instance(row.activity(), row.instance());
        if (suspended.match(row) == null || surplusStarts.getOrDefault(instance, 0) <= 0) {
            return false;
        }
        surplusStarts.merge(instance, -1, Integer::sum);
        resume(row);
        return true;
    }

    /** The task that a row ends: one at work, or else a suspended one. */
    private @Nullable Task begun(Entry row) {
        Task task = running.match(row);
        return task != null ? task : suspended.match(row);
    }

    /** The scheduled task that this row takes up, or a new one. */
    private Task begin(Entry row) {
        Task waiting = scheduled.match(row);
        Task task = waiting != null ? waiting : add(new Task(row));
        task.line = row.line();
        task.resource = row.resource();
        task.enabled = row.enabled() != Event.UNKNOWN ? row.enabled() : task.enabled;
        return task;
    }

    private void complete(Entry row) {
        Task task = begun(row);
        if (task == null) {
            task = begin(row);
            task.start = row.start();
            if (row.start() == Event.UNKNOWN && row.end() != Event.UNKNOWN) {
                loneCompletes.put(new Instance(row.activity(), row.instance()), task);
            }
        }
        task.endPause(row.time());
        task.end = row.end();
        task.resource = row.resource().isEmpty() ? task.resource : row.resource();
    }

    private void abort(Entry row) {
        Task task = begun(row);
        if (task != null || row.start() != Event.UNKNOWN && row.start() < row.end()) {
            remarks.count(ABORTED, row.line());
            complete(row);
            return;
        }
        Task withdrawn = begin(row);
        withdrawn.end = row.time();
        tasks.set(tasks.lastIndexOf(withdrawn), new Task(row));
    }

    /** Handles a start that comes after its own complete: harmless at the same instant, and impossible later. */
    private boolean belongsToEarlierComplete(Entry row) {
        Instance instance = new Instance(row.activity(), row.instance());
        Task done = loneCompletes.remove(instance);
        if (done == null || surplusStarts.getOrDefault(instance, 0) < 0) {
            return false;
        }
        if (done.end == row.time()) {
            done.start = row.time();
            return true;
        }
        if (row.instance().isEmpty()) {
            return false;
        }
        badRows.reject(
                BadRows.BACKWARDS,
                done.line,
                "%s completes before its start on line %d. Correct the times"
                        .formatted(Printable.quoted(row.activity()), row.line()));
        tasks.remove(tasks.lastIndexOf(done));
        return true;
    }

    private Task add(Task task) {
        tasks.add(task);
        return task;
    }
}
