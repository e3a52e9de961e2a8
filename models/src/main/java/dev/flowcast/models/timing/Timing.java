package dev.flowcast.models.timing;

import java.util.List;

/**
 * The learned times.
 *
 * @param zone on whose clock the hours of the week are read
 * @param queueing for each activity, the wall-clock time from being ready to starting. Simulation leaves that to
 *     the engine; a forecast needs it to tell whether a waiting task is ready yet.
 */
public record Timing(
        String zone,
        List<String> activities,
        int[] roleOfActivity,
        TimeModel waiting,
        TimeModel processing,
        List<Quantiles> queueing) {
    public static final String WAITING = "waiting";
    public static final String PROCESSING = "processing";
}
