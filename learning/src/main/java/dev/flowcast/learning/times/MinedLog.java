package dev.flowcast.learning.times;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.learning.staff.DiscoveredStaff;
import dev.flowcast.learning.weights.CaseWeights;
import dev.flowcast.mining.load.MinedLoad;
import dev.flowcast.mining.load.TaskTable;
import dev.flowcast.models.features.RoleCapacity;
import dev.flowcast.simulator.parameters.Parameters;
import java.util.Arrays;

/**
 * What training knows about a log before any time is learned.
 *
 * @param steadyFrom with {@code steadyUntil}, the period in which the log shows the real load. Before it, cases that
 *     began before the log are missing; after it, those that had not ended.
 */
public record MinedLog(
        TaskTable tasks,
        DiscoveredStaff staff,
        MinedLoad load,
        double[] roleCapacity,
        CaseWeights caseWeights,
        long steadyFrom,
        long steadyUntil) {

    /** @param ramp how long at each end of the log its load is not the real one */
    public static MinedLog of(
            EventLog log, TaskTable tasks, DiscoveredStaff staff, Parameters staffed, CaseWeights weights, long ramp) {
        return new MinedLog(
                tasks,
                staff,
                new MinedLoad(tasks, staff.roleOfActivity()),
                RoleCapacity.of(staffed, tasks.activities(), staff.roleOfActivity()),
                weights,
                log.firstStart() + ramp,
                log.lastEnd() - ramp);
    }

    public MinedLog withWeights(CaseWeights others) {
        return new MinedLog(tasks, staff, load, roleCapacity, others, steadyFrom, steadyUntil);
    }

    /** For estimating one thing from these tasks, as it was at the log's end. */
    public double[] weightsAmong(int[] some) {
        return caseWeights.among(Arrays.stream(some).map(tasks::caseOf).toArray());
    }

    public boolean steadyAt(long instant) {
        return instant >= steadyFrom && instant <= steadyUntil;
    }
}
