package dev.flowcast.simulator.engine;

import dev.flowcast.simulator.parameters.Spells;
import dev.flowcast.simulator.random.SplitMix;
import dev.flowcast.simulator.time.Timetable;

/** Sends a part-time resource away at the end of each spell, and brings it back. */
final class SpellClock extends Agenda.Entry {
    private final Worker worker;
    private final Spells spells;
    private final Agenda background;
    private final SplitMix random;
    private boolean absent;

    SpellClock(Worker worker, Spells spells, Agenda background, long seed, long now) {
        this.worker = worker;
        this.spells = spells;
        this.background = background;
        random = new SplitMix(SplitMix.combine(seed, "spells of " + worker.resource.name()));
        absent = random.nextDouble() >= spells.share();
        worker.away = absent;
        scheduleChange(now);
    }

    @Override
    void happen(Run run) {
        worker.away = !absent;
        if (absent) {
            absent = false;
            scheduleChange(run.now);
        } else {
            leaveIfDone(run.now);
        }
        run.staff.refresh(worker, run.now);
    }

    /** An absence begins only once the work in hand is done. */
    void leaveIfDone(long now) {
        if (worker.away && !absent && worker.load == 0) {
            absent = true;
            scheduleChange(now);
        }
    }

    private void scheduleChange(long now) {
        double mean = absent ? spells.meanAbsence() : spells.length();
        background.add(
                worker.shift.timetable.addWorkingTime(
                        now, (long) Math.min(Timetable.END_OF_TIME, mean * random.nextExponential())),
                this);
    }
}
