package dev.flowcast.simulator.engine;

import static java.util.Objects.requireNonNull;

import dev.flowcast.simulator.parameters.Scheduling;
import dev.flowcast.simulator.spi.Allocator;
import dev.flowcast.simulator.spi.Purpose;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Gives waiting tasks to available resources, the most urgent task first. */
final class Dispatcher {
    private final Run run;
    private final Workforce staff;
    private final int[] candidates;
    private OtherWorkQueue[] otherWork = {};
    private final @Nullable LookAhead lookAhead;

    Dispatcher(Run run, Plan plan, Workforce staff) {
        this.run = run;
        this.staff = staff;
        candidates = new int[staff.workers.length];
        lookAhead = plan.parameters.scheduling() == Scheduling.LOOK_AHEAD ? new LookAhead(run, staff) : null;
    }

    void add(OtherWorkQueue queue) {
        otherWork = Arrays.copyOf(otherWork, otherWork.length + 1);
        otherWork[otherWork.length - 1] = queue;
    }

    void dispatch() {
        if (staff.flagged.isEmpty() && otherWork.length == 0 && lookAhead == null) {
            return;
        }
        if (lookAhead != null) {
            lookAhead.begin();
        }
        for (Task task = staff.flagged.mostUrgent(); task != null; task = staff.flagged.mostUrgent()) {
            startOtherWorkAheadOf(task);
            WorkQueue queue = staff.queues[task.definition.number];
            if (!offer(task, queue) && (lookAhead == null || !anyCouldStart() || !lookAhead.reserveFor(task, queue))) {
                staff.flagged.remove(queue);
            }
        }
        startOtherWorkAheadOf(null);
        if (lookAhead != null) {
            lookAhead.end();
        }
    }

    private void startOtherWorkAheadOf(@Nullable Task task) {
        for (OtherWorkQueue queue : otherWork) {
            for (QueueEntry job = queue.startable();
                    job != null && (task == null || QueueEntry.compare(job, task) < 0);
                    job = queue.startable()) {
                queue.startNext();
            }
        }
    }

    /** Reservations matter only while some task has a resource that it could take. */
    private boolean anyCouldStart() {
        return staff.flagged.any(queue -> staff.free.any(queue.definition.leadMask));
    }

    /** False if nobody could take the task. */
    private boolean offer(Task task, WorkQueue queue) {
        boolean simple = lookAhead == null && task.definition.teamSize == 1;
        if (simple && run.behaviour.allocator() instanceof RuleAllocator rule && rule.picksByChance()) {
            return offerByChance(task, queue);
        }
        int count = staff.free.list(task.definition.leadMask, candidates);
        if (!simple) {
            count = keepThoseWithATeam(task, count);
        }
        if (count == 0) {
            return false;
        }
        int lead = run.behaviour.allocator().choose(task, candidates, count, run.now);
        queue.removeHead();
        if (lead == Allocator.WAIT) {
            queue.declined.add(task);
        } else if (!staff.free.has(lead)) {
            throw new IllegalStateException(
                    "The allocator chose " + staff.workers[lead].resource + ", who is not free");
        } else {
            run.work.assign(task, simple ? staff.workers[lead].alone : team(task, lead));
        }
        return true;
    }

    /** The usual case. With large roles, listing the candidates would take a fifth of the run. */
    private boolean offerByChance(Task task, WorkQueue queue) {
        long[] eligible = task.definition.leadMask;
        double[] weights = task.definition.weights;
        double luck = RandomStreams.firstDraw(task.seed, Purpose.ALLOCATION);
        int lead = weights.length == 0 ? staff.free.pick(eligible, luck) : staff.free.pick(eligible, weights, luck);
        if (lead == FreeResources.NONE) {
            return false;
        }
        queue.removeHead();
        run.work.assign(task, staff.workers[lead].alone);
        return true;
    }

    private int keepThoseWithATeam(Task task, int count) {
        int kept = 0;
        for (int position = 0; position < count; position++) {
            if (team(task, candidates[position]).length > 0) {
                candidates[kept++] = candidates[position];
            }
        }
        return kept;
    }

    /** Empty if the lead can gather none. */
    private int[] team(Task task, int lead) {
        List<int[]> seats = task.definition.seats;
        if (lookAhead == null) {
            return Teams.around(lead, seats, staff.free::has);
        }
        IntPredicate unreserved =
                index -> staff.free.has(index) && !requireNonNull(lookAhead).isReserved(index);
        int[] team = Teams.around(lead, seats, unreserved);
        if (team.length == 0) {
            team = Teams.around(lead, seats, staff.free::has);
        }
        return team.length > 0 && lookAhead.endsInTime(task, team) ? team : Task.NOBODY;
    }
}
