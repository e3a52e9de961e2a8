package dev.flowcast.simulator.parameters;

import dev.flowcast.simulator.random.Distribution;
import dev.flowcast.simulator.time.WorkCalendar;
import org.jspecify.annotations.Nullable;

/** When cases arrive. */
public final class Arrivals extends Value<Arrivals> {
    public static final Arrivals DEFAULT = new Arrivals();

    private @Nullable Distribution interval;
    private WorkCalendar calendar = WorkCalendar.ALWAYS;
    private boolean wallClock;
    private double rateFactor = 1;
    private boolean learned;

    private Arrivals() {}

    /** Time between arrivals. */
    public @Nullable Distribution interval() {
        return interval;
    }

    public WorkCalendar calendar() {
        return calendar;
    }

    /** Whether an interval also runs while the calendar is closed, its arrival then moving to the next opening. */
    public boolean wallClock() {
        return wallClock;
    }

    /** Demand as a multiple of the usual, passed to any method's arrival model. */
    public double rateFactor() {
        return rateFactor;
    }

    /** Tells a learned method to answer here. The engine ignores it. */
    public boolean learned() {
        return learned;
    }

    public Arrivals withInterval(Distribution value) {
        Arrivals copy = copy();
        copy.interval = value;
        return copy;
    }

    public Arrivals withCalendar(WorkCalendar value) {
        Arrivals copy = copy();
        copy.calendar = value;
        return copy;
    }

    public Arrivals withWallClock(boolean value) {
        Arrivals copy = copy();
        copy.wallClock = value;
        return copy;
    }

    public Arrivals withRateFactor(double value) {
        Arrivals copy = copy();
        copy.rateFactor = positive("rate factor", value);
        return copy;
    }

    public Arrivals withLearned(boolean value) {
        Arrivals copy = copy();
        copy.learned = value;
        return copy;
    }
}
