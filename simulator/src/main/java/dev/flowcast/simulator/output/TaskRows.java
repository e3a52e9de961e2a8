package dev.flowcast.simulator.output;

import dev.flowcast.simulator.spi.CaseView;
import dev.flowcast.simulator.spi.RunListener;
import dev.flowcast.simulator.spi.TaskView;

/** Decides what a log holds: each task of a recorded case that started, up to its end or its interruption. */
abstract class TaskRows implements RunListener {
    private boolean resumed;

    abstract void row(TaskView task, long end);

    /** New cases count from 0, and beside resumed ones get a prefix that keeps them apart. */
    final String caseName(CaseView current) {
        return hasNumberOnly(current)
                ? Long.toString(current.id())
                : current.name().isEmpty() ? "new-" + current.id() : current.name();
    }

    final boolean hasNumberOnly(CaseView current) {
        return !resumed && current.name().isEmpty();
    }

    @Override
    public final void caseArrived(CaseView current, long now) {
        resumed |= !current.name().isEmpty();
    }

    @Override
    public final void taskEnded(TaskView task, long now) {
        if (task.owner().recorded()) {
            row(task, now);
        }
    }

    @Override
    public final void taskCancelled(TaskView task, boolean hadStarted, long now) {
        if (hadStarted) {
            taskEnded(task, now);
        }
    }
}
