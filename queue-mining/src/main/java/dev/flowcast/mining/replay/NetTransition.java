package dev.flowcast.mining.replay;

import java.util.BitSet;
import java.util.List;

/**
 * One way for a node to fire.
 *
 * @param node its node, or {@link ReplayedCase#NO_NODE} for bookkeeping
 * @param branch the outgoing flow that an exclusive gateway chooses, or {@link #NO_BRANCH}
 * @param inputs places that must each give a token
 * @param clears places that lose whatever else they hold
 * @param waits what must have emptied first, at an inclusive join or the end of a scope
 */
record NetTransition(int node, boolean task, int branch, int[] inputs, int[] outputs, BitSet clears, List<Wait> waits) {
    static final int NO_BRANCH = -1;

    /** Holds while a token is on one of {@code places}; such tokens leave through the transitions that fill {@code drain}. */
    record Wait(BitSet places, int drain) {}

    static NetTransition silent(int node, int[] inputs, int[] outputs) {
        return new NetTransition(node, false, NO_BRANCH, inputs, outputs, new BitSet(), List.of());
    }
}
