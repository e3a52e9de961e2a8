package dev.flowcast.simulator.engine;

import java.util.Arrays;

/** What is due when: a binary heap ordered by time, then by insertion. */
final class Agenda {
    /** Something that happens at an instant, and is on the agenda at most once. If it is over, it is passed by. */
    abstract static class Entry {
        boolean over;
        private long number;

        abstract void happen(Run run);
    }

    // The heap moves only numbers. Entries keep their slots, and the free slots are listed behind the heap.
    private long[] times = {};
    private int[] slots = {};
    private Entry[] entries = {};
    private int size;
    private long inserted;

    void add(long time, Entry entry) {
        if (size == times.length) {
            grow();
        }
        int slot = slots[size];
        entries[slot] = entry;
        entry.number = inserted++;
        raise(size++, time, slot);
    }

    /** {@link Long#MAX_VALUE} if nothing is due. */
    long nextTime() {
        while (size > 0 && entries[slots[0]].over) {
            poll();
        }
        return size == 0 ? Long.MAX_VALUE : times[0];
    }

    /** Whether anything is on it for this instant, over or not. */
    boolean hasAt(long time) {
        return size > 0 && times[0] == time;
    }

    void runNext(Run run) {
        Entry entry = poll();
        if (!entry.over) {
            entry.happen(run);
        }
    }

    Entry poll() {
        long[] heap = times;
        int[] places = slots;
        int first = places[0];
        int last = --size;
        int hole = 0;
        // Which child is earlier is a coin toss that a processor cannot predict, so it is computed and not branched on.
        for (int child = 1; child < last; child = 2 * hole + 1) {
            long lead = heap[child + 1] - heap[child];
            child += lead != 0 ? (int) (lead >>> 63) : addedBefore(places[child + 1], places[child]) ? 1 : 0;
            heap[hole] = heap[child];
            places[hole] = places[child];
            hole = child;
        }
        if (hole < last) {
            raise(hole, heap[last], places[last]);
        }
        places[last] = first;
        return entries[first];
    }

    private void raise(int from, long time, int slot) {
        long[] heap = times;
        int[] places = slots;
        int hole = from;
        while (hole > 0) {
            int parent = (hole - 1) >> 1;
            if (heap[parent] < time || heap[parent] == time && addedBefore(places[parent], slot)) {
                break;
            }
            heap[hole] = heap[parent];
            places[hole] = places[parent];
            hole = parent;
        }
        heap[hole] = time;
        places[hole] = slot;
    }

    private boolean addedBefore(int slot, int other) {
        return entries[slot].number < entries[other].number;
    }

    private void grow() {
        int length = Math.max(64, 2 * size);
        times = Arrays.copyOf(times, length);
        slots = Arrays.copyOf(slots, length);
        entries = Arrays.copyOf(entries, length);
        for (int slot = size; slot < length; slot++) {
            slots[slot] = slot;
        }
    }
}
