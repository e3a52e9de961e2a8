package dev.flowcast.learning.times;

import dev.flowcast.learning.staff.Staff;
import dev.flowcast.mining.load.MinedLoad;
import dev.flowcast.mining.load.TaskTable;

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
        double[] caseWeights,
        long steadyFrom,
        long steadyUntil) {

    double weight(int task) {
        return caseWeights[tasks.caseOf(task)];
    }

    boolean steadyAt(long instant) {
        return instant >= steadyFrom && instant <= steadyUntil;
    }
}
