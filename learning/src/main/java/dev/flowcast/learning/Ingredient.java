package dev.flowcast.learning;

/** A part of a method that can be left out, to measure what it adds. */
public enum Ingredient {
    NETWORKS,
    LIVE_LOAD,
    WORKING_CLOCK,
    DAYLIGHT_SAVING,
    WAIT_SPLIT,
    WAIT_CAUSES,
    ATTRIBUTES,
    HABITS,
    ATTENDANCE,
    OWN_QUEUES,
    TIMERS,
    LOAD_CORRECTION,
    DELAY_FACTORS,
    LONGER_WAITS,
    HISTORY_ROUTING,
    CUT_OFF_WEIGHTS,

    // From here on, what the RIMS paper's authors do in rims-plus. All but the first three are also in rims.
    /** The queue length among the waiting network's inputs. */
    QUEUE_FEATURE,
    /** Without it, the queue also counts waiting tasks that a resource is free for. */
    RESOURCE_QUEUE,
    /** Without it, the resource is requested after the predicted wait. */
    EARLY_REQUEST,
    /** The time that was predicted for the task before, in each step of an n-gram. */
    PREVIOUS_TIME,
    /** Without it, the time of the week is a sine and a cosine. */
    ONE_HOT_WEEKDAY,
    /** Without it, only an n-gram's last step holds the load. */
    PAST_LOAD,
    /** The activity's running tasks, for the processing network. */
    ACTIVITY_LOAD,
    /** The log's mean work in progress, added to the live count. */
    ADDED_MEAN_LOAD,
    /** Without it, the networks predict logarithms. */
    LINEAR_TIMES,
    /** Without it, validation cases come from periods all through the log. */
    LATE_VALIDATION;
}
