package dev.flowcast.mining.causes;

import dev.flowcast.mining.causes.Explanation.Quantity;
import dev.flowcast.simulator.random.Distribution;
import dev.flowcast.simulator.random.SplitMix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One replay. It follows the engine's rules for other work, spells, disorder and patience, and knows nothing else. */
final class QueueRun {
    private static final int OTHER_JOB = -1;
    private static final double STEP_OF_PRIORITY = 1e9;

    // An event is one of these, plus KINDS times its task or seat.
    private static final int READY = 0;
    private static final int DONE = 1;
    private static final int SPELL = 2;
    private static final int JOB_COMES = 3;
    private static final int KINDS = 4;

    private final QueueReplay replay;
    private final List<LoggedTask> tasks;
    private final Explanation explanation;
    private final double[] delays;
    private final double disorder;
    private final double jobGap;
    private final Distribution jobLength;
    private final SplitMix luck;
    private final SplitMix absences;
    private final ServiceTimes times;
    private final double[] deadline;
    private final TimeHeap events = new TimeHeap();
    private final TimeHeap queue = new TimeHeap();
    private final Desk[] desks;
    private final List<Desk> idle = new ArrayList<>();
    private int left;
    private double now;

    private static final class Desk {
        final int number;
        int offDuty;
        int elsewhere;
        boolean busy;
        boolean away;
        boolean absent;
        boolean listed;
        boolean resumes;

        /** When a job of other work is done, which moves back with every pause. Unlike a task's, its length holds none. */
        double jobEnd = Double.NaN;

        double offSince;
        double lastEnd = Double.NEGATIVE_INFINITY;

        Desk(int number) {
            this.number = number;
        }
    }

    QueueRun(QueueReplay replay, Explanation explanation, double[] delays, long seed) {
        this.replay = replay;
        this.explanation = explanation;
        this.delays = delays;
        tasks = replay.log.tasks();
        disorder = explanation.get(Quantity.DISORDER);
        luck = new SplitMix(SplitMix.combine(seed, "luck"));
        absences = new SplitMix(SplitMix.combine(seed, "absences"));
        times = new ServiceTimes(tasks.size());
        Arrays.fill(times.start, Double.NaN);
        deadline = new double[tasks.size()];
        desks = IntStream.range(0, replay.log.seats().size())
                .mapToObj(Desk::new)
                .toArray(Desk[]::new);
        double length = Math.max(1, explanation.get(Quantity.JOB_LENGTH));
        jobLength = new Distribution.LogNormal(length, length * Explanation.JOB_SPREAD);
        jobGap = length / (explanation.get(Quantity.OTHER_WORK_SHARE) * desks.length);
        left = tasks.size();
    }

    ServiceTimes serve() {
        double[] enabled = replay.readiness.enabled;
        now = enabled[replay.roots[0]];
        begin();
        // An overloaded queue has shown itself by then.
        double horizon = replay.log.until() + (replay.log.until() - now) / 4 + 1;
        int root = 0;
        int change = 0;
        while (left > 0 && now < horizon) {
            double arrival = root < replay.roots.length ? enabled[replay.roots[root]] : horizon;
            double changing = change < replay.changes.length ? replay.changes[change].time() : horizon;
            double next = Math.min(Math.min(arrival, changing), events.firstKey());
            now = Math.max(now, next);
            if (changing == next && change < replay.changes.length) {
                apply(replay.changes[change++]);
            } else if (arrival == next && root < replay.roots.length) {
                enable(replay.roots[root++], arrival);
            } else if (events.firstKey() == next) {
                happen(events.poll());
            }
            dispatch();
        }
        for (int task = 0; task < deadline.length; task++) {
            if (Double.isNaN(times.start[task])) {
                times.enabled[task] = enabled[task];
                times.start[task] = horizon;
            }
        }
        return times;
    }

    private void begin() {
        for (Desk desk : desks) {
            if (explanation.has(Explanation.Cause.PART_TIME)) {
                desk.absent = absences.nextDouble() >= explanation.get(Quantity.SPELL_SHARE);
                desk.away = desk.absent;
                scheduleSpell(desk);
            }
            refresh(desk);
        }
        if (Double.isFinite(jobGap)) {
            events.add(now, JOB_COMES);
        }
    }

    private void enable(int task, double time) {
        times.enabled[task] = time;
        events.add(time + delays[task], KINDS * task + READY);
    }

    private void happen(int event) {
        int subject = event / KINDS;
        switch (event % KINDS) {
            case READY -> join(subject);
            case DONE -> {
                Desk desk = desks[subject];
                if (Double.isNaN(desk.jobEnd) || desk.offDuty == 0 && now >= desk.jobEnd) {
                    desk.busy = false;
                    desk.jobEnd = Double.NaN;
                    refresh(desk);
                } else if (desk.offDuty == 0) {
                    events.add(desk.jobEnd, event);
                } else {
                    desk.resumes = true;
                }
            }
            case SPELL -> {
                Desk desk = desks[subject];
                desk.away = !desk.absent;
                if (desk.absent) {
                    desk.absent = false;
                    scheduleSpell(desk);
                }
                refresh(desk);
            }
            default -> {
                if (desks[absences.nextInt(desks.length)].offDuty == 0) {
                    queue.add(now + disorder * absences.nextDouble(), OTHER_JOB);
                }
                events.add(now + jobGap * absences.nextExponential(), JOB_COMES);
            }
        }
    }

    private void join(int task) {
        LoggedTask logged = tasks.get(task);
        if (desks.length == 0) {
            finish(task, now, now);
            return;
        }
        RoleLog.Impatience patience = replay.log.patience();
        deadline[task] = patience != null && patience.activity() == logged.activity()
                ? now + patience.millis().sample(luck) / 1000
                : Double.POSITIVE_INFINITY;
        int priority = logged.priority() + (replay.readiness.kept.contains(logged.activity()) ? 10 : 0);
        queue.add(now + disorder * luck.nextDouble() - STEP_OF_PRIORITY * priority, task);
    }

    private void dispatch() {
        while (!queue.isEmpty() && !idle.isEmpty()) {
            int task = queue.poll();
            if (task != OTHER_JOB && deadline[task] < now) {
                times.gaveUp[task] = true;
                finish(task, deadline[task], now);
                continue;
            }
            Desk desk = idle.get(luck.nextInt(idle.size()));
            desk.busy = true;
            refresh(desk);
            double end = now + (task == OTHER_JOB ? jobLength.sample(luck) : replay.work[task]);
            events.add(end, KINDS * desk.number + DONE);
            if (task == OTHER_JOB) {
                desk.jobEnd = end;
            } else {
                times.gapBefore[task] = now - desk.lastEnd;
                desk.lastEnd = end;
                finish(task, now, end);
            }
        }
    }

    private void finish(int task, double start, double end) {
        times.start[task] = start;
        left--;
        for (int next : replay.successors[task]) {
            // Just after the end, so that what is already waiting goes first.
            enable(
                    next,
                    end
                            + Math.max(
                                    replay.readiness.kept.contains(
                                                    tasks.get(next).activity())
                                            ? -1e-4
                                            : 1e-4,
                                    tasks.get(next).enabled() - tasks.get(task).end() - 1e-3));
        }
    }

    private void apply(QueueReplay.Change change) {
        Desk desk = desks[change.seat()];
        if (change.ofDuty() && change.by() > 0) {
            desk.offSince = now;
        } else if (change.ofDuty()) {
            desk.jobEnd += now - desk.offSince;
            if (desk.resumes) {
                desk.resumes = false;
                events.add(desk.jobEnd, KINDS * desk.number + DONE);
            }
        }
        desk.offDuty += change.ofDuty() ? change.by() : 0;
        desk.elsewhere += change.ofDuty() ? 0 : change.by();
        refresh(desk);
    }

    private void refresh(Desk desk) {
        if (desk.away && !desk.absent && !desk.busy) {
            desk.absent = true;
            scheduleSpell(desk);
        }
        boolean free = !desk.busy && !desk.away && desk.offDuty <= 0 && desk.elsewhere <= 0;
        if (free && !desk.listed) {
            idle.add(desk);
        } else if (!free && desk.listed) {
            idle.remove(desk);
        }
        desk.listed = free;
    }

    private void scheduleSpell(Desk desk) {
        double share = explanation.get(Quantity.SPELL_SHARE);
        double mean = explanation.get(Quantity.SPELL_LENGTH) * (desk.absent ? (1 - share) / share : 1);
        events.add(now + mean * absences.nextExponential(), KINDS * desk.number + SPELL);
    }
}
