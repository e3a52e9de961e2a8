package dev.flowcast.simulator.engine;

import dev.flowcast.simulator.parameters.Resource;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A resource during a run. */
final class Worker {
    final int index;
    final Resource resource;
    final Shift shift;

    /** The team of a task that it does alone. */
    final int[] alone;

    /** The queues whose tasks it could lead or help with. */
    final List<WorkQueue> queues = new ArrayList<>();

    final @Nullable ChunkClock chunks;

    @Nullable
    SpellClock spells;

    AbsenceClocks.State state = AbsenceClocks.State.OFF_DUTY;

    /** Whether its spell is over, so that it takes nothing new. */
    boolean away;

    /** Tasks and jobs of other work in hand. */
    int load;

    int otherJobs;
    long idleSince;
    long busyUntil;
    long worked;

    Worker(int index, Resource resource, Shift shift, long now) {
        this.index = index;
        this.resource = resource;
        this.shift = shift;
        alone = new int[] {index};
        chunks = resource.chunks() == null ? null : new ChunkClock(resource.chunks(), shift.timetable, now);
        idleSince = shift.timetable.nextOpen(now);
    }

    int tasksWaiting() {
        int waiting = 0;
        for (WorkQueue queue : queues) {
            waiting += queue.length;
        }
        return waiting;
    }
}
