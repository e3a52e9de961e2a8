package dev.flowcast.eventlog;

import dev.flowcast.eventlog.TaskPairing.Task;
import dev.flowcast.io.Remark;
import dev.flowcast.io.Remarks;
import java.util.Comparator;
import java.util.List;

/**
 * Turns the time for which a task was suspended into waiting. A task is one stretch of work, so its parts are joined at
 * its end. The task that opens a case keeps its start instead, so that the case's arrival and cycle time stay true.
 */
final class Pauses {
    private static final Remark.Kind TAKEN_OUT = Remark.note(
            "pausedTasks",
            "Tasks that were suspended last as long as they were worked on, and their pauses count as waiting");
    private static final Remark.Kind LEFT_IN = Remark.warning(
            "pausesAsWork",
            "Suspended tasks that span their whole case keep their pauses as work, so that its cycle time stays true");

    private Pauses() {}

    /** @param forForecast whether a task that is still suspended should wait, like those that the model learned from */
    static void takeOut(List<Task> tasks, boolean forForecast, Remarks remarks) {
        if (tasks.stream().noneMatch(task -> task.paused > 0 || task.isSuspended())) {
            return;
        }
        List<Task> begun =
                tasks.stream().filter(task -> began(task) != Event.UNKNOWN).toList();
        Task opening =
                begun.stream().min(Comparator.comparingLong(Pauses::began)).orElseThrow();
        long lastOtherEnd = begun.stream()
                .filter(task -> task != opening)
                .mapToLong(task -> task.end)
                .max()
                .orElse(Event.UNKNOWN);
        boolean othersRun = begun.stream().anyMatch(task -> task != opening && task.end == Event.UNKNOWN);
        for (Task task : begun) {
            if (task != opening && task.isSuspended() && forForecast) {
                task.start = Event.UNKNOWN;
            } else if (task.paused > 0 && task != opening) {
                task.start += task.paused;
                remarks.count(TAKEN_OUT, task.line);
            } else if (task.paused > 0 && task.end != Event.UNKNOWN) {
                boolean closesCase = task.end > lastOtherEnd && !othersRun;
                task.end -= closesCase ? 0 : task.paused;
                remarks.count(closesCase ? LEFT_IN : TAKEN_OUT, task.line);
            }
        }
    }

    private static long began(Task task) {
        return task.start != Event.UNKNOWN ? task.start : task.end;
    }
}
