package dev.flowcast.simulator.engine;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Tasks that go to one team together. */
final class Batch {
    final boolean sequential;
    final double durationFactor;

    /** Members that have neither started nor been cancelled. */
    final Deque<Task> waiting;

    int running;

    Batch(Collection<Task> members, boolean sequential, double durationFactor) {
        waiting = new ArrayDeque<>(members);
        this.sequential = sequential;
        this.durationFactor = durationFactor;
    }

    @Nullable
    Task firstWaiting() {
        return waiting.peekFirst();
    }
}
