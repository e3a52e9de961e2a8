package dev.flowcast.learning.times;

import dev.flowcast.mining.load.CompletionOrder;
import dev.flowcast.mining.load.MinedLoad;
import dev.flowcast.mining.load.TaskTable;

/** When a network is asked about a task: the waiting one at enablement, the processing one at the start. */
public enum Moment {
    ENABLEMENT,
    START;

    public long instant(TaskTable tasks, int task) {
        return this == ENABLEMENT ? tasks.enabled(task) : tasks.start(task);
    }

    public int[] load(MinedLoad load, int task) {
        return this == ENABLEMENT ? load.atEnablement(task) : load.atStart(task);
    }

    public int ended(CompletionOrder order, int event) {
        return this == ENABLEMENT ? order.endedAtEnablement(event) : order.endedAtStart(event);
    }
}
