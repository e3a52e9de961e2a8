package dev.flowcast.models.timing;

import dev.flowcast.models.features.CaseHistory;

/** A network that is asked about one time of a task. For one thread. */
@FunctionalInterface
public interface TimeNetwork {
    /** Its raw output, in an array that the next call may overwrite. */
    float[] ask(CaseHistory history, int activity, long now, long waited, int[] load);
}
