package dev.flowcast.simulator.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** The tasks that wait at one node. A batch stands in it as its first member. */
final class WorkQueue {
    final NodePlan node;
    final TaskPlan definition;

    /** Tasks that the allocator turned down, until another of their resources becomes available. */
    final List<Task> declined = new ArrayList<>();

    final AbsenceClocks absences = new AbsenceClocks();

    /** Counts every member of a batch. */
    int length;

    /** Its position among the {@link FlaggedQueues}, or -1. */
    int flaggedAt = -1;

    /** The most urgent task stands apart, since it is so often the only one. */
    private @Nullable Task first;

    private final PriorityQueue<Task> others = new PriorityQueue<>();
    private int openShifts;
    private long closedSince;
    private long closedTime;

    WorkQueue(NodePlan node, TaskPlan definition, long now) {
        this.node = node;
        this.definition = definition;
        closedSince = now;
    }

    void add(Task task) {
        if (first == null) {
            first = task;
        } else if (task.compareTo(first) < 0) {
            others.add(first);
            first = task;
        } else {
            others.add(task);
        }
    }

    /** Drops cancelled tasks on the way. A batch keeps its place while it has a member. */
    @Nullable
    Task head() {
        while (first != null && first.over) {
            Task heir = first.batch == null ? null : first.batch.firstWaiting();
            removeHead();
            if (heir != null) {
                add(heir);
            }
        }
        return first;
    }

    void removeHead() {
        first = others.isEmpty() ? null : others.poll();
    }

    void readmitDeclined() {
        if (!declined.isEmpty()) {
            declined.forEach(this::add);
            declined.clear();
        }
    }

    void shiftChanged(boolean open, long now) {
        closedTime = closedTime(now);
        closedSince = now;
        openShifts += open ? 1 : -1;
    }

    /** A clock that runs while none of its resources is on duty. Only its change while a task waits has meaning. */
    long closedTime(long now) {
        return openShifts > 0 ? closedTime : closedTime + now - closedSince;
    }
}
