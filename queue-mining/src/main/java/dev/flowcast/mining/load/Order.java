package dev.flowcast.mining.load;

import java.util.Arrays;

/** Sorts positions by a key without boxing them. */
public final class Order {
    private Order() {}

    /** Positions in ascending order of their keys; ties keep their order. */
    public static int[] by(long[] keys) {
        long[] sorted = keys.clone();
        Arrays.sort(sorted);
        long[] ranked = new long[keys.length];
        for (int i = 0; i < keys.length; i++) {
            ranked[i] = (long) Arrays.binarySearch(sorted, keys[i]) << Integer.SIZE | i;
        }
        Arrays.sort(ranked);
        return Arrays.stream(ranked).mapToInt(packed -> (int) packed).toArray();
    }
}
