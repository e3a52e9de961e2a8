package dev.flowcast.simulator.engine;

import dev.flowcast.simulator.time.Timetable;
import java.util.Comparator;
import java.util.random.RandomGenerator;

/** Something that stands in a queue: served by priority, then by its place, then in order of joining. */
interface QueueEntry {
    Comparator<QueueEntry> ORDER = QueueEntry::compare;

    int priority();

    /** The instant at which it joined, or a later one if it slipped back. */
    long place();

    long number();

    static int compare(QueueEntry one, QueueEntry other) {
        if (one.priority() != other.priority()) {
            return Integer.compare(other.priority(), one.priority());
        }
        return one.place() != other.place()
                ? Long.compare(one.place(), other.place())
                : Long.compare(one.number(), other.number());
    }

    static long slipped(long now, long disorder, Timetable hours, RandomGenerator random) {
        return disorder == 0 ? now : hours.addWorkingTime(now, (long) (random.nextDouble() * disorder));
    }
}
