package dev.flowcast.simulator.engine;

import dev.flowcast.simulator.time.Timetable;
import java.util.Arrays;

/** What is due when: a binary heap ordered by time, then by insertion. */
final class Agenda {
    /** Something that happens at an instant. Once it is over, the agenda passes it by. */
    abstract static class Entry {
        boolean over;

        abstract void happen(Run run);
    }

    private long[] times = new long[64];
    private long[] numbers = new long[64];
    private Entry[] entries = new Entry[64];
    private int size;
    private long inserted;

    void add(long time, Entry entry) {
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * size);
            numbers = Arrays.copyOf(numbers, 2 * size);
            entries = Arrays.copyOf(entries, 2 * size);
        }
        int hole = size++;
        while (hole > 0 && times[(hole - 1) >> 1] > time) {
            hole = move((hole - 1) >> 1, hole);
        }
        put(hole, time, inserted++, entry);
    }

    /** {@link Long#MAX_VALUE}, which is later than {@link Timetable#NEVER}, if nothing is due. */
    long nextTime() {
        while (size > 0 && entries[0].over) {
            poll();
        }
        return size == 0 ? Long.MAX_VALUE : times[0];
    }

    Entry poll() {
        Entry first = entries[0];
        int last = --size;
        int hole = 0;
        for (int child = 1; child < last; child = 2 * hole + 1) {
            if (child + 1 < last && before(child + 1, child)) {
                child++;
            }
            if (before(last, child)) {
                break;
            }
            hole = move(child, hole);
        }
        move(last, hole);
        return first;
    }

    private boolean before(int a, int b) {
        return times[a] < times[b] || times[a] == times[b] && numbers[a] < numbers[b];
    }

    private int move(int from, int to) {
        put(to, times[from], numbers[from], entries[from]);
        return from;
    }

    private void put(int position, long time, long number, Entry entry) {
        times[position] = time;
        numbers[position] = number;
        entries[position] = entry;
    }
}
