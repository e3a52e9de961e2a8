package dev.flowcast.simulator.engine;

import dev.flowcast.simulator.parameters.Batching;
import dev.flowcast.simulator.spi.Purpose;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds the tasks of one node until a batching rule releases them. */
final class BatchCollector {
    private final Run run;
    private final Batching batching;
    private final List<Task> members = new ArrayList<>();
    private long drawnSize = Long.MAX_VALUE;
    private Agenda.@Nullable Entry alarm;

    BatchCollector(Run run, Batching batching) {
        this.run = run;
        this.batching = batching;
    }

    void add(Task task) {
        if (members.isEmpty()) {
            if (task.random(Purpose.AVAILABILITY).nextDouble() < batching.soloProbability()) {
                run.work.enqueue(task);
                return;
            }
            if (batching.size() != null) {
                drawnSize = Math.round(batching.size().sample(task.random(Purpose.AVAILABILITY)));
            }
        }
        task.state = Task.State.GATHERING;
        members.add(task);
        review();
    }

    void remove(Task task) {
        members.remove(task);
        review();
    }

    /** True if there were any. */
    boolean releaseAll() {
        boolean any = !members.isEmpty();
        while (!members.isEmpty()) {
            release(batching.rules().stream()
                    .mapToInt(Batching.Rule::maxSize)
                    .max()
                    .orElse(members.size()));
        }
        return any;
    }

    /** Releases what is due, and sets the alarm for when a rule will next hold. */
    private void review() {
        if (alarm != null) {
            alarm.over = true;
        }
        while (!members.isEmpty()) {
            long due = members.size() >= drawnSize ? run.now : Long.MAX_VALUE;
            int most = members.size();
            for (Batching.Rule rule : batching.rules()) {
                long holds = whenHolds(rule);
                if (holds < due) {
                    due = holds;
                    most = rule.maxSize();
                }
            }
            if (due > run.now) {
                setAlarm(due);
                return;
            }
            release(most);
        }
    }

    private long whenHolds(Batching.Rule rule) {
        if (members.size() < rule.minSize()) {
            return Long.MAX_VALUE;
        }
        long oldest = members.get(0).ready + rule.oldestWait();
        long newest = members.get(members.size() - 1).ready + rule.newestWait();
        return rule.during().nextOpen(Math.max(run.now, Math.max(oldest, newest)));
    }

    private void setAlarm(long due) {
        if (due < Long.MAX_VALUE) {
            alarm = new Agenda.Entry() {
                @Override
                void happen(Run current) {
                    review();
                }
            };
            run.agenda.add(due, alarm);
        }
    }

    private void release(int most) {
        List<Task> released = members.subList(0, Math.min(most, members.size()));
        run.work.enqueue(new Batch(released, batching.sequential(), batching.durationFactor(released.size())));
        released.clear();
    }
}
