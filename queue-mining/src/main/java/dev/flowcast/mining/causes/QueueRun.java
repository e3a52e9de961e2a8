package dev.flowcast.mining.causes;

import dev.flowcast.mining.causes.Explanation.Quantity;
import dev.flowcast.simulator.random.Distribution;
import dev.flowcast.simulator.random.SplitMix;
import java.util.Arrays;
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
    private final Explanation explanation;
    private final double[] delays;
    private final double disorder;
    private final double jobGap;
    private final double meanSpell;
    private final double meanAbsence;
    private final Distribution jobLength;
    private final SplitMix luck;
    private final SplitMix absences;
    private final ServiceTimes times;
    private final double[] deadline;
    private final TimeHeap events = new TimeHeap();
    private final TimeHeap queue = new TimeHeap();
    private final Desk[] desks;
    private final int[] idle;
    private int idleCount;
    private int left;
    private double now;

    private static final class Desk {
        final int number;
        int offDuty;
        int elsewhere;
        boolean busy;
        boolean away;
        boolean absent;
        int placeAmongIdle = -1;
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
        int tasks = delays.length;
        disorder = explanation.get(Quantity.DISORDER);
        luck = new SplitMix(SplitMix.combine(seed, "luck"));
        absences = new SplitMix(SplitMix.combine(seed, "absences"));
        times = new ServiceTimes(tasks);
        Arrays.fill(times.start, Double.NaN);
        deadline = new double[tasks];
        desks = IntStream.range(0, replay.log.seats().size())
                .mapToObj(Desk::new)
                .toArray(Desk[]::new);
        idle = new int[desks.length];
        double share = explanation.get(Quantity.SPELL_SHARE);
        meanSpell = explanation.get(Quantity.SPELL_LENGTH);
        meanAbsence = meanSpell * ((1 - share) / share);
        double length = Math.max(1, explanation.get(Quantity.JOB_LENGTH));
        jobLength = new Distribution.LogNormal(length, length * Explanation.JOB_SPREAD);
        jobGap = length / (explanation.get(Quantity.OTHER_WORK_SHARE) * desks.length);
        left = tasks;
    }

    ServiceTimes serve() {
        double[] enabled = replay.readiness.enabled;
        now = enabled[replay.roots[0]];
        begin();
        double horizon = replay.horizon;
        int root = 0;
        int change = 0;
        while (left > 0 && now < horizon) {
            double arrival = root < replay.roots.length ? enabled[replay.roots[root]] : horizon;
            double changing = change < replay.changes.count() ? replay.changes.time(change) : horizon;
            double due = events.firstKey();
            // Math.min is slower, since it must care about NaN and the sign of zero.
            double next = arrival < changing ? arrival : changing;
            next = due < next ? due : next;
            now = next > now ? next : now;
            if (changing == next && change < replay.changes.count()) {
                apply(change++);
            } else if (arrival == next && root < replay.roots.length) {
                enable(replay.roots[root++], arrival);
            } else if (due == next) {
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
        if (desks.length == 0) {
            finish(task, now, now);
            return;
        }
        RoleLog.Impatience patience = replay.log.patience();
        deadline[task] = patience != null && replay.impatient[task]
                ? now + patience.millis().sample(luck) / 1000
                : Double.POSITIVE_INFINITY;
        queue.add(now + disorder * luck.nextDouble() - STEP_OF_PRIORITY * replay.priority[task], task);
    }

    private void dispatch() {
        while (!queue.isEmpty() && idleCount > 0) {
            int task = queue.poll();
            if (task != OTHER_JOB && deadline[task] < now) {
                times.gaveUp[task] = true;
                finish(task, deadline[task], now);
                continue;
            }
            Desk desk = desks[idle[luck.nextInt(idleCount)]];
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
            enable(next, end + replay.lag[next]);
        }
    }

    private void apply(int change) {
        SeatChanges changes = replay.changes;
        Desk desk = desks[changes.seat(change)];
        int by = changes.returns(change) ? -1 : 1;
        if (!changes.ofDuty(change)) {
            desk.elsewhere += by;
        } else if (by > 0) {
            desk.offDuty++;
            desk.offSince = now;
        } else {
            desk.offDuty--;
            desk.jobEnd += now - desk.offSince;
            if (desk.resumes) {
                desk.resumes = false;
                events.add(desk.jobEnd, KINDS * desk.number + DONE);
            }
        }
        refresh(desk);
    }

    private void refresh(Desk desk) {
        if (desk.away && !desk.absent && !desk.busy) {
            desk.absent = true;
            scheduleSpell(desk);
        }
        boolean free = !desk.busy && !desk.away && desk.offDuty <= 0 && desk.elsewhere <= 0;
        if (free && desk.placeAmongIdle < 0) {
            desk.placeAmongIdle = idleCount;
            idle[idleCount++] = desk.number;
        } else if (!free && desk.placeAmongIdle >= 0) {
            int last = idle[--idleCount];
            idle[desk.placeAmongIdle] = last;
            desks[last].placeAmongIdle = desk.placeAmongIdle;
            desk.placeAmongIdle = -1;
        }
    }

    private void scheduleSpell(Desk desk) {
        double mean = desk.absent ? meanAbsence : meanSpell;
        events.add(now + mean * absences.nextExponential(), KINDS * desk.number + SPELL);
    }
}
