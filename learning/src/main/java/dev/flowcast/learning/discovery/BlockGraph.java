package dev.flowcast.learning.discovery;

import java.util.List;
import java.util.Map;

/**
 * A directly-follows state machine in which some symbols stand for parallel blocks.
 *
 * @param blocks the branches of each such symbol
 * @param bits the length of its log when coded with it
 */
record BlockGraph(Map<Integer, List<Follows.Arc>> arcs, Map<Integer, List<BlockGraph>> blocks, double bits) {
    /** Whether a token can pass from start to end without a task. */
    boolean isSkippable() {
        return arcs.getOrDefault(Follows.EDGE, List.of()).stream().anyMatch(arc -> arc.to() == Follows.EDGE);
    }

    /** The branches of the one block that is all of this machine, or else the machine itself. */
    List<BlockGraph> asBranches() {
        boolean onlyBlock = blocks.size() == 1
                && arcs.size() == 2
                && arcs.values().stream().allMatch(leaving -> leaving.size() == 1);
        return onlyBlock ? blocks.values().iterator().next() : List.of(this);
    }
}
