package dev.flowcast.mining.replay;

import java.util.Arrays;
import java.util.BitSet;

/** The places that hold tokens, once for each token. Immutable. */
final class Marking {
    private final int[] places;
    private final int hash;

    Marking(int... places) {
        this.places = places;
        Arrays.sort(places);
        hash = Arrays.hashCode(places);
    }

    boolean has(int place) {
        return Arrays.binarySearch(places, place) >= 0;
    }

    boolean hasAny(BitSet candidates) {
        for (int place : places) {
            if (candidates.get(place)) {
                return true;
            }
        }
        return false;
    }

    int count(int place) {
        int count = 0;
        for (int held : places) {
            count += held == place ? 1 : 0;
        }
        return count;
    }

    /** The transition must be enabled. */
    Marking after(NetTransition transition) {
        int[] next = Arrays.copyOf(places, places.length + transition.outputs().length);
        for (int input : transition.inputs()) {
            next[Arrays.binarySearch(places, input)] = -1;
        }
        int size = 0;
        for (int i = 0; i < places.length; i++) {
            if (next[i] >= 0 && !transition.clears().get(next[i])) {
                next[size++] = next[i];
            }
        }
        for (int output : transition.outputs()) {
            if (!TokenNet.isDrain(output)) {
                next[size++] = output;
            }
        }
        return new Marking(Arrays.copyOf(next, size));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Marking marking && Arrays.equals(places, marking.places);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
