package dev.flowcast.simulator.parameters;

/** Which of the free resources gets a task. */
public enum Allocation {
    /** By the activity's weights. */
    RANDOM,
    LONGEST_IDLE,
    /** The one idle longest, even if off duty: the task then waits for that resource's next shift. */
    LONGEST_IDLE_ANY_SHIFT,
    /** The one that has worked least so far. */
    LEAST_WORKED,
    FASTEST,
    CHEAPEST,
    /** The first in the list of resources. */
    IN_ORDER,
    /** Whoever last worked on the case, if free and eligible; otherwise as {@link #RANDOM}. */
    SAME_AS_BEFORE
}
