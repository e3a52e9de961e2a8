package dev.flowcast.simulator.engine;

import static java.util.Objects.requireNonNull;

import dev.flowcast.simulator.parameters.Scheduling;
import dev.flowcast.simulator.spi.Allocator;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Gives waiting tasks to available resources, the most urgent task first. */
final class Dispatcher {
    private final Run run;
    private final Workforce staff;
    private final int[] candidates;
    private final List<OtherWorkQueue> otherWork = new ArrayList<>();
    private final @Nullable LookAhead lookAhead;

    Dispatcher(Run run, Plan plan, Workforce staff) {
        this.run = run;
        this.staff = staff;
        candidates = new int[staff.workers.length];
        lookAhead = plan.parameters.scheduling() == Scheduling.LOOK_AHEAD ? new LookAhead(run, staff) : null;
    }

    void add(OtherWorkQueue queue) {
        otherWork.add(queue);
    }

    void dispatch() {
        if (lookAhead != null) {
            lookAhead.begin();
        }
        for (Task task = mostUrgent(); task != null; task = mostUrgent()) {
            startOtherWorkAheadOf(task);
            WorkQueue queue = staff.queues[task.definition.number];
            if (!offer(task, queue) && (lookAhead == null || !anyCouldStart() || !lookAhead.reserveFor(task, queue))) {
                queue.flagged = false;
                staff.flagged.remove(queue);
            }
        }
        startOtherWorkAheadOf(null);
        if (lookAhead != null) {
            lookAhead.end();
        }
    }

    private void startOtherWorkAheadOf(@Nullable Task task) {
        for (int position = 0; position < otherWork.size(); position++) {
            OtherWorkQueue queue = otherWork.get(position);
            for (QueueEntry job = queue.startable();
                    job != null && (task == null || QueueEntry.compare(job, task) < 0);
                    job = queue.startable()) {
                queue.startNext();
            }
        }
    }

    /** Reservations matter only while some task has a resource that it could take. */
    private boolean anyCouldStart() {
        for (WorkQueue queue : staff.flagged) {
            if (staff.countAvailable(queue.definition.leadMask) > 0) {
                return true;
            }
        }
        return false;
    }

    private @Nullable Task mostUrgent() {
        List<WorkQueue> flagged = staff.flagged;
        Task best = null;
        for (int position = flagged.size() - 1; position >= 0; position--) {
            Task head = flagged.get(position).head();
            if (head == null) {
                flagged.remove(position).flagged = false;
            } else if (best == null || head.compareTo(best) < 0) {
                best = head;
            }
        }
        return best;
    }

    /** False if nobody could take the task. */
    private boolean offer(Task task, WorkQueue queue) {
        boolean simple = lookAhead == null && task.definition.seats.size() == 1;
        if (simple && run.behaviour.allocator() instanceof RuleAllocator rule && rule.picksEvenly(task)) {
            return offerEvenly(task, queue);
        }
        int count = staff.availableAmong(task.definition.leadMask, candidates);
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
        } else if (!staff.isAvailable(lead)) {
            throw new IllegalStateException(
                    "The allocator chose " + staff.workers[lead].resource + ", who is not free");
        } else {
            run.work.assign(task, simple ? staff.workers[lead].alone : team(task, lead));
        }
        return true;
    }

    /** The usual case. With large roles, listing the candidates would take a fifth of the run. */
    private boolean offerEvenly(Task task, WorkQueue queue) {
        int count = staff.countAvailable(task.definition.leadMask);
        if (count > 0) {
            queue.removeHead();
            int lead = staff.availableAt(task.definition.leadMask, RuleAllocator.evenPosition(task, count));
            run.work.assign(task, staff.workers[lead].alone);
        }
        return count > 0;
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
            return Teams.around(lead, seats, staff::isAvailable);
        }
        IntPredicate unreserved =
                index -> staff.isAvailable(index) && !requireNonNull(lookAhead).isReserved(index);
        int[] team = Teams.around(lead, seats, unreserved);
        if (team.length == 0) {
            team = Teams.around(lead, seats, staff::isAvailable);
        }
        return team.length > 0 && lookAhead.endsInTime(task, team) ? team : Task.NOBODY;
    }
}
