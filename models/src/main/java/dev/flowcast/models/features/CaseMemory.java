package dev.flowcast.models.features;

import dev.flowcast.models.lstm.SparseRow;

/** A network's state for one case, carried from task to task. */
public final class CaseMemory {
    public final SparseRow attributes;

    /** By activity slot, among the tasks that it has been told of. */
    public final int[] counts;

    public final float[] state;

    /** How many of the case's tasks it has been told of; negative until it has been told of the arrival. */
    public int tasksTold = -1;

    public CaseMemory(SparseRow attributes, int slots, int stateSize) {
        this.attributes = attributes;
        counts = new int[slots];
        state = new float[stateSize];
    }
}
