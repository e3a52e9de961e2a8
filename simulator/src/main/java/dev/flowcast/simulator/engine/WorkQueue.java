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

    /** Whether the dispatcher has yet to look at it. */
    boolean flagged;

    private final PriorityQueue<Task> tasks = new PriorityQueue<>();
    private int openShifts;
    private long closedSince;
    private long closedTime;

    WorkQueue(NodePlan node, TaskPlan definition, long now) {
        this.node = node;
        this.definition = definition;
        closedSince = now;
    }

    void add(Task task) {
        tasks.add(task);
    }

    /** Drops cancelled tasks on the way. A batch keeps its place while it has a member. */
    @Nullable
    Task head() {
        Task head = tasks.peek();
        while (head != null && head.over) {
            tasks.poll();
            Task heir = head.batch == null ? null : head.batch.firstWaiting();
            if (heir != null) {
                tasks.add(heir);
            }
            head = tasks.peek();
        }
        return head;
    }

    void removeHead() {
        tasks.poll();
    }

    void readmitDeclined() {
        if (!declined.isEmpty()) {
            tasks.addAll(declined);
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
