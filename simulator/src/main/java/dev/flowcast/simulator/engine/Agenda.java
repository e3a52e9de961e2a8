package dev.flowcast.simulator.engine;

import java.util.Arrays;

/** What is due when: a binary heap ordered by time, then by insertion. */
final class Agenda {
    /** Something that happens at an instant, and is on the agenda at most once. If it is over, it is passed by. */
    abstract static class Entry {
        boolean over;

        private long time;
        private long number;

        abstract void happen(Run run);
    }

    private Entry[] heap = new Entry[64];
    private int size;
    private long inserted;

    void add(long time, Entry entry) {
        if (size == heap.length) {
            heap = Arrays.copyOf(heap, 2 * size);
        }
        entry.time = time;
        entry.number = inserted++;
        int hole = size++;
        for (int parent = (hole - 1) >> 1; hole > 0 && heap[parent].time > time; parent = (hole - 1) >> 1) {
            heap[hole] = heap[parent];
            hole = parent;
        }
        heap[hole] = entry;
    }

    /** {@link Long#MAX_VALUE} if nothing is due. */
    long nextTime() {
        while (size > 0 && heap[0].over) {
            poll();
        }
        return size == 0 ? Long.MAX_VALUE : heap[0].time;
    }

    Entry poll() {
        Entry[] entries = heap;
        Entry first = entries[0];
        int count = --size;
        Entry last = entries[count];
        int hole = 0;
        for (int child = 1; child < count; child = 2 * hole + 1) {
            if (child + 1 < count && before(entries[child + 1], entries[child])) {
                child++;
            }
            if (before(last, entries[child])) {
                break;
            }
            entries[hole] = entries[child];
            hole = child;
        }
        entries[hole] = last;
        return first;
    }

    private static boolean before(Entry a, Entry b) {
        return a.time < b.time || a.time == b.time && a.number < b.number;
    }
}
