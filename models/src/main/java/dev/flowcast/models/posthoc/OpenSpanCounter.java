package dev.flowcast.models.posthoc;

import java.util.Arrays;

/** Counts the spans that are open just before an instant. They may open and close in any order. */
final class OpenSpanCounter {
    private final Instants opened = new Instants();
    private final Instants closed = new Instants();

    void open(long instant) {
        opened.add(instant);
    }

    void close(long instant) {
        closed.add(instant);
    }

    int before(long instant) {
        return opened.before(instant) - closed.before(instant);
    }

    /** Sorted. New instants lie near the end, so little has to move. */
    private static final class Instants {
        private long[] values = new long[64];
        private int size;

        void add(long instant) {
            if (size == values.length) {
                values = Arrays.copyOf(values, 2 * size);
            }
            int at = before(instant + 1);
            System.arraycopy(values, at, values, at + 1, size++ - at);
            values[at] = instant;
        }

        int before(long instant) {
            int low = 0;
            for (int high = size; low < high; ) {
                int middle = (low + high) >>> 1;
                if (values[middle] < instant) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            return low;
        }
    }
}
