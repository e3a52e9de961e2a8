package dev.flowcast.simulator.spi;

import java.util.List;

/** Hears what happens in one replication, in time order, for recorded and unrecorded cases alike. */
public interface RunListener {
    default void caseArrived(CaseView current, long now) {}

    /** Called before the task's delay is asked for. */
    default void taskEnabled(TaskView task, long now) {}

    /** Called before the task's duration is asked for. */
    default void taskStarted(TaskView task, long now) {}

    /** Called before the case moves on. */
    default void taskEnded(TaskView task, long now) {}

    /** An enabled or running task was interrupted, and will not end. */
    default void taskCancelled(TaskView task, boolean hadStarted, long now) {}

    /** The case passed a task by. Nothing else is heard of that task. */
    default void taskSkipped(TaskView task, long now) {}

    /** At a rerouted choice, which begins at the flow, the case goes on to the node. */
    default void choiceMade(CaseView current, int flow, int node) {}

    default void caseEnded(CaseView current, long now) {}

    /** The unrecorded cases of a warm run stop coming, so the load from here on is not the real process's. */
    default void loadStopped(long now) {}

    /** Asked once the run is over, for the user. */
    default List<String> warnings() {
        return List.of();
    }
}
