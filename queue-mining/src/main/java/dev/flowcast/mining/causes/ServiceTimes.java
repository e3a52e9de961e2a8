package dev.flowcast.mining.causes;

import dev.flowcast.mining.load.Order;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How a role's tasks were served, in the log or in a replay of it. */
final class ServiceTimes {
    final double[] enabled;
    final double[] start;

    /** From the same person's last logged end to the task's start. */
    final double[] gapBefore;

    final boolean[] gaveUp;

    ServiceTimes(int tasks) {
        enabled = new double[tasks];
        start = new double[tasks];
        gapBefore = new double[tasks];
        gaveUp = new boolean[tasks];
        Arrays.fill(gapBefore, Double.POSITIVE_INFINITY);
    }

    static ServiceTimes asLogged(RoleLog log) {
        List<LoggedTask> tasks = log.tasks();
        ServiceTimes times = new ServiceTimes(tasks.size());
        Map<Integer, Double> lastEnds = new HashMap<>();
        for (int index : Order.by(tasks.stream()
                .mapToLong(task -> Math.round(1000 * task.start()))
                .toArray())) {
            LoggedTask task = tasks.get(index);
            times.enabled[index] = task.enabled();
            times.start[index] = task.start();
            times.gaveUp[index] = task.origin() == LoggedTask.Origin.GAVE_UP;
            if (task.person() >= 0) {
                times.gapBefore[index] = task.start() - lastEnds.getOrDefault(task.person(), Double.NEGATIVE_INFINITY);
                lastEnds.merge(task.person(), task.end(), Math::max);
            }
        }
        return times;
    }

    /** As a log with one timestamp shows them: each wait with its work, and no gap between one task and the next. */
    ServiceTimes byEnds(double[] work) {
        ServiceTimes ends = new ServiceTimes(work.length);
        for (int task = 0; task < work.length; task++) {
            ends.enabled[task] = enabled[task];
            ends.start[task] = start[task] + (gaveUp[task] ? 0 : work[task]);
            ends.gaveUp[task] = gaveUp[task];
        }
        return ends;
    }

    double waited(int task) {
        return start[task] - enabled[task];
    }
}
