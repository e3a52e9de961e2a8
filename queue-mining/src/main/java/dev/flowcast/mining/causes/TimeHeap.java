package dev.flowcast.mining.causes;

import java.util.Arrays;

/** Numbers by a key, the lowest first, with no boxing: a fit replays millions of tasks. */
final class TimeHeap {
    private double[] keys = new double[64];
    private int[] values = new int[64];
    private int size;

    boolean isEmpty() {
        return size == 0;
    }

    /** Infinite if it is empty. */
    double firstKey() {
        return size == 0 ? Double.POSITIVE_INFINITY : keys[0];
    }

    void add(double key, int value) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        int hole = size++;
        for (; hole > 0 && keys[(hole - 1) / 2] > key; hole = (hole - 1) / 2) {
            move((hole - 1) / 2, hole);
        }
        keys[hole] = key;
        values[hole] = value;
    }

    int poll() {
        int first = values[0];
        int last = --size;
        int hole = 0;
        for (int child = 1; child < last; child = 2 * hole + 1) {
            child += child + 1 < last && keys[child + 1] < keys[child] ? 1 : 0;
            if (keys[last] <= keys[child]) {
                break;
            }
            move(child, hole);
            hole = child;
        }
        move(last, hole);
        return first;
    }

    private void move(int from, int to) {
        keys[to] = keys[from];
        values[to] = values[from];
    }
}
