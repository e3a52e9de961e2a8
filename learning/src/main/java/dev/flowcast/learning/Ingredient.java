package dev.flowcast.learning;

/** A part of {@code hybrid} that can be left out, to measure what it adds. */
public enum Ingredient {
    NETWORKS,
    WORK_IN_PROGRESS,
    OCCUPANCY,
    QUEUE_LENGTH,
    WORKING_CLOCK,
    DAYLIGHT_SAVING,
    WAIT_SPLIT,
    CALIBRATION,
    HISTORY_ROUTING,
    CUT_OFF_WEIGHTS
}
