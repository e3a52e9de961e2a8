package dev.flowcast.simulator.engine;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The queues in which something may be able to start, in no order. */
final class FlaggedQueues {
    private final WorkQueue[] queues;
    private int size;

    FlaggedQueues(int most) {
        queues = new WorkQueue[most];
    }

    boolean isEmpty() {
        return size == 0;
    }

    void add(WorkQueue queue) {
        if (queue.flaggedAt < 0) {
            queue.flaggedAt = size;
            queues[size++] = queue;
        }
    }

    void remove(WorkQueue queue) {
        if (queue.flaggedAt >= 0) {
            WorkQueue last = queues[--size];
            queues[queue.flaggedAt] = last;
            last.flaggedAt = queue.flaggedAt;
            queue.flaggedAt = -1;
        }
    }

    boolean any(Predicate<WorkQueue> test) {
        for (int position = 0; position < size; position++) {
            if (test.test(queues[position])) {
                return true;
            }
        }
        return false;
    }

    /** Drops the empty queues on the way. */
    @Nullable
    Task mostUrgent() {
        Task best = null;
        for (int position = size - 1; position >= 0; position--) {
            Task head = queues[position].head();
            if (head == null) {
                remove(queues[position]);
            } else if (best == null || head.compareTo(best) < 0) {
                best = head;
            }
        }
        return best;
    }
}
