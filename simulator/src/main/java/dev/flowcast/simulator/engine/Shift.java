package dev.flowcast.simulator.engine;

import dev.flowcast.simulator.time.Timetable;
import java.util.ArrayList;
import java.util.List;

/** The resources that share a timetable, and whether they are on duty. */
final class Shift implements Comparable<Shift> {
    final Timetable timetable;
    final List<Worker> workers = new ArrayList<>();

    /** The queues whose tasks one of them could lead. */
    final List<WorkQueue> queues = new ArrayList<>();

    boolean open;
    long nextChange = Long.MIN_VALUE;

    private final int number;

    Shift(int number, Timetable timetable) {
        this.number = number;
        this.timetable = timetable;
    }

    @Override
    public int compareTo(Shift other) {
        return nextChange != other.nextChange ? Long.compare(nextChange, other.nextChange) : number - other.number;
    }
}
