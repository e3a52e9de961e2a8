package dev.flowcast.mining.causes;

import dev.flowcast.mining.load.TaskTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * When a role's tasks joined its queue. The <em>probes</em> show no sign of a delay of their own, so their waits are
 * the queue's. Any other task is taken to have queued as long as the probes that were served around it.
 */
final class Readiness {
    /** A share is then known to 0.08 or better. */
    private static final int FEWEST_PROBES = 40;

    /** A rare kind of task can look free of delay by luck. */
    private static final double LEAST_PROBE_SHARE = 0.04;

    /** With the next: how much worse than the quickest kind another may do, and still count as only queueing. */
    private static final double MOST_PASSED = 0.1;

    private static final double MOST_WAIT_RATIO = 3;

    /** Four times in five is a rule, and not the luck of being free. */
    private static final double MOST_KEPT = 0.8;

    /** Positions in the role's log. */
    final int[] probes;

    /** For a case's first task, its estimated arrival. */
    final double[] enabled;

    /** Zero for the probes. */
    final double[] delay;

    /** The activities that somebody goes straight on with, whatever else is waiting. */
    final Set<Integer> kept = new TreeSet<>();

    /** The tasks of each kind that has a delay of its own. */
    final List<int[]> delayed = new ArrayList<>();

    private final RoleLog log;
    private final List<LoggedTask> tasks;

    Readiness(RoleLog log) {
        this.log = log;
        tasks = log.tasks();
        enabled = tasks.stream().mapToDouble(LoggedTask::enabled).toArray();
        delay = new double[tasks.size()];
        for (int[] ofActivity : grouped(LoggedTask::activity)) {
            if (ofActivity.length >= FEWEST_PROBES && share(ofActivity, this::wentStraightOn) > MOST_KEPT) {
                kept.add(tasks.get(ofActivity[0]).activity());
            }
        }
        List<int[]> kinds = grouped(LoggedTask::kind).stream()
                .filter(kind -> !kept.contains(tasks.get(kind[0]).activity()))
                .toList();
        probes = chooseProbes(kinds);
        if (probes.length > 0) {
            estimateOthers();
        }
    }

    private int[] chooseProbes(List<int[]> kinds) {
        List<int[]> following =
                kinds.stream().filter(kind -> isFollowing(tasks.get(kind[0]))).toList();
        delayed.addAll(kinds.stream()
                .filter(kind -> tasks.get(kind[0]).origin() == LoggedTask.Origin.IN_A_RUN)
                .toList());
        List<int[]> large = following.stream()
                .filter(kind -> kind.length >= Math.max(FEWEST_PROBES, LEAST_PROBE_SHARE * tasks.size()))
                .toList();
        if (large.isEmpty()) {
            return new int[0];
        }
        IntPredicate passed = passedOver();
        int[] quickest =
                large.stream().min(Comparator.comparingDouble(this::meanWait)).orElseThrow();
        double mostPassed = MOST_PASSED + share(quickest, passed);
        IntStream.Builder chosen = IntStream.builder();
        for (int[] kind : following) {
            if (share(kind, passed) <= mostPassed
                    && meanWait(kind) <= MOST_WAIT_RATIO * meanWait(quickest) + log.tolerance()) {
                Arrays.stream(kind).forEach(chosen);
            } else {
                delayed.add(kind);
            }
        }
        return chosen.build().sorted().toArray();
    }

    /** A task that starts at once shows that the queue was empty, so whatever waited on then was not in it. */
    private IntPredicate passedOver() {
        double[] empty = tasks.stream()
                .filter(task -> task.origin() == LoggedTask.Origin.FOLLOWS
                        && task.waited() <= log.tolerance()
                        && !wentStraightOn(task)
                        && task.priority() == 0)
                .mapToDouble(LoggedTask::enabled)
                .toArray();
        return index -> {
            int next = after(empty, tasks.get(index).enabled() + log.tolerance());
            return next < empty.length
                    && empty[next] + 2 * log.tolerance() < tasks.get(index).start();
        };
    }

    private void estimateOthers() {
        Map<Integer, List<LoggedTask>> byPriority = Arrays.stream(probes)
                .mapToObj(tasks::get)
                .filter(task -> task.origin() == LoggedTask.Origin.FOLLOWS)
                .sorted(Comparator.comparingDouble(LoggedTask::start))
                .collect(Collectors.groupingBy(LoggedTask::priority));
        double[] queued = new double[tasks.size()];
        byPriority.forEach((priority, served) -> {
            double[] starts = served.stream().mapToDouble(LoggedTask::start).toArray();
            for (int index = 0; index < queued.length; index++) {
                if (tasks.get(index).priority() == priority) {
                    int next = after(starts, tasks.get(index).start());
                    queued[index] = (served.get(Math.max(0, next - 1)).waited()
                                    + served.get(Math.min(starts.length - 1, next))
                                            .waited())
                            / 2;
                }
            }
        });
        for (int index = 0; index < queued.length; index++) {
            if (tasks.get(index).origin() == LoggedTask.Origin.OPENS_CASE) {
                enabled[index] -= queued[index];
            }
        }
        for (int[] kind : delayed) {
            Arrays.stream(kind)
                    .forEach(
                            index -> delay[index] = Math.max(0, tasks.get(index).waited() - queued[index]));
            rescale(kind, meanWait(kind) - mean(kind, index -> queued[index]));
        }
    }

    /** Stretches the delays of one kind to this mean. */
    void rescale(int[] kind, double wanted) {
        double now = mean(kind, index -> delay[index]);
        Arrays.stream(kind).forEach(index -> delay[index] *= now > 0 ? Math.max(0, wanted) / now : 0);
    }

    double meanWait(int[] some) {
        return mean(some, index -> tasks.get(index).waited());
    }

    static double mean(int[] some, IntToDoubleFunction value) {
        return Arrays.stream(some).mapToDouble(value).average().orElse(0);
    }

    private static double share(int[] some, IntPredicate test) {
        return mean(some, index -> test.test(index) ? 1 : 0);
    }

    private static boolean isFollowing(LoggedTask task) {
        return task.origin() == LoggedTask.Origin.FOLLOWS || task.origin() == LoggedTask.Origin.GAVE_UP;
    }

    private boolean wentStraightOn(int index) {
        return wentStraightOn(tasks.get(index));
    }

    private boolean wentStraightOn(LoggedTask task) {
        return task.cause() >= 0
                && task.waited() <= log.tolerance()
                && tasks.get(task.cause()).person() == task.person();
    }

    private Collection<int[]> grouped(ToIntFunction<LoggedTask> key) {
        int[] keys = tasks.stream().mapToInt(key).toArray();
        return Arrays.stream(TaskTable.group(keys, Arrays.stream(keys).max().orElse(0) + 1))
                .filter(group -> group.length > 0)
                .toList();
    }

    /** The position of the first value above the limit. */
    static int after(double[] sorted, double limit) {
        int found = Arrays.binarySearch(sorted, Math.nextUp(limit));
        return found < 0 ? -found - 1 : found;
    }
}
