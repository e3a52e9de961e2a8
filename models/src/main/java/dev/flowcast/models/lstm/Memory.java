package dev.flowcast.models.lstm;

/** Moves a case's state on by one step. Not thread-safe. */
@FunctionalInterface
public interface Memory {
    /** @param arrival the case's first step, which is summed up but not remembered */
    void advance(SparseRow step, boolean arrival, float[] state);
}
