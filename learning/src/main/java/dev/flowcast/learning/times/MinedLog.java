package dev.flowcast.learning.times;

import dev.flowcast.learning.staff.Staff;
import dev.flowcast.learning.weights.CaseWeights;
import dev.flowcast.mining.load.MinedLoad;
import dev.flowcast.mining.load.TaskTable;
import java.util.Arrays;

/**
 * What training knows about a log before any time is learned.
 *
 * @param steadyFrom with {@code steadyUntil}, the period in which the log shows the real load. Before it, cases that
 *     began before the log are missing; after it, those that had not ended.
 */
public record MinedLog(
        TaskTable tasks,
        Staff staff,
        MinedLoad load,
        double[] roleCapacity,
        CaseWeights caseWeights,
        long steadyFrom,
        long steadyUntil) {

    /** For estimating one thing from these tasks, as it was at the log's end. */
    double[] weightsAmong(int[] some) {
        return caseWeights.among(Arrays.stream(some).map(tasks::caseOf).toArray());
    }

    boolean steadyAt(long instant) {
        return instant >= steadyFrom && instant <= steadyUntil;
    }
}
