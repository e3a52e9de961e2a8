package dev.flowcast.mining.causes;

import dev.flowcast.mining.causes.Explanation.Quantity;
import dev.flowcast.mining.load.TaskTable;
import dev.flowcast.simulator.random.Distribution;
import dev.flowcast.simulator.random.SplitMix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Feeds a role's logged tasks, with their logged work, through one queue as an explanation has it. */
final class QueueReplay {
    private static final int PERIODS_OF_DELAY = 4;

    /** Somebody comes or goes by the calendar, or for another role's task. */
    record Change(double time, int seat, int by, boolean ofDuty) {}

    final RoleLog log;
    final Readiness readiness;
    final Change[] changes;

    /** The tasks that no other task of the role enables, in order. */
    final int[] roots;

    /** For each task, those that it enables. A replay moves them along with it. */
    final int[][] successors;

    final double[] work;

    /** Probes that could swap their waits if those were plain delay: of one kind, hour of the day and period. */
    private final List<int[]> alike;

    QueueReplay(RoleLog log, Readiness readiness) {
        this.log = log;
        this.readiness = readiness;
        List<LoggedTask> tasks = log.tasks();
        List<Change> all = new ArrayList<>();
        for (int seat = 0; seat < log.seats().size(); seat++) {
            addChanges(all, seat, log.seats().get(seat).offDuty(), true);
            addChanges(all, seat, log.seats().get(seat).elsewhere(), false);
        }
        changes = all.stream().sorted(Comparator.comparingDouble(Change::time)).toArray(Change[]::new);
        roots = IntStream.range(0, tasks.size())
                .filter(task -> tasks.get(task).cause() < 0)
                .boxed()
                .sorted(Comparator.comparingDouble(task -> readiness.enabled[task]))
                .mapToInt(Integer::intValue)
                .toArray();
        successors = TaskTable.group(tasks.stream().mapToInt(LoggedTask::cause).toArray(), tasks.size());
        work = new double[tasks.size()];
        for (int task = 0; task < work.length; task++) {
            // A task that was given up shows no work, and would have taken as long as its neighbour.
            LoggedTask logged = tasks.get(task);
            work[task] = logged.origin() == LoggedTask.Origin.GAVE_UP && task > 0
                    ? work[task - 1]
                    : logged.end() - logged.start();
        }
        alike = Arrays.stream(readiness.probes)
                .boxed()
                .collect(Collectors.groupingBy(
                        task -> List.of(
                                tasks.get(task).kind(), tasks.get(task).hour(), task * PERIODS_OF_DELAY / tasks.size()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(group -> group.stream().mapToInt(Integer::intValue).toArray())
                .toList();
    }

    ServiceTimes run(Explanation explanation, long seed) {
        double[] delays = readiness.delay.clone();
        SplitMix random = new SplitMix(SplitMix.combine(seed, "delay"));
        double share = explanation.get(Quantity.DELAY_SHARE);
        for (int[] group : share > 0 ? alike : List.<int[]>of()) {
            for (int task : group) {
                delays[task] = share
                        * log.tasks().get(group[random.nextInt(group.length)]).waited();
            }
        }
        if (explanation.has(Explanation.Cause.OUTSIDE_QUEUE)) {
            addTimeOutside(explanation, delays, new SplitMix(SplitMix.combine(seed, "outside")));
        }
        return new QueueRun(this, explanation, delays, seed).serve();
    }

    /** What the log could show of them. */
    ServiceTimes shown(ServiceTimes times) {
        return log.startsAreEstimates() ? times.byEnds(work) : times;
    }

    /** The mean time for which the outside party works on a case. */
    double outsideWork(Explanation explanation) {
        return explanation.get(Quantity.OUTSIDE_LOAD)
                * explanation.servers()
                * (log.until() - log.from())
                / readiness.probes.length;
    }

    private void addTimeOutside(Explanation explanation, double[] delays, SplitMix random) {
        int[] probes = readiness.probes;
        double mean = Math.max(1e-3, outsideWork(explanation));
        Distribution handling = new Distribution.LogNormal(mean, mean * explanation.get(Quantity.OUTSIDE_SPREAD));
        double[] takes = Arrays.stream(probes)
                .mapToDouble(task -> handling.sample(random))
                .toArray();
        TimeHeap free = new TimeHeap();
        IntStream.range(0, explanation.servers()).forEach(server -> free.add(log.from(), server));
        TimeHeap queue = new TimeHeap();
        for (int next = 0; next < probes.length || !queue.isEmpty(); ) {
            if (next < probes.length && (queue.isEmpty() || readiness.enabled[probes[next]] <= free.firstKey())) {
                queue.add(
                        readiness.enabled[probes[next]] + random.nextDouble() * explanation.get(Quantity.DISORDER),
                        next++);
            } else {
                int probe = queue.poll();
                double arrived = readiness.enabled[probes[probe]];
                double end = Math.max(free.firstKey(), arrived) + takes[probe];
                free.add(end, free.poll());
                delays[probes[probe]] += end - arrived;
            }
        }
    }

    private static void addChanges(List<Change> changes, int seat, double[] spans, boolean ofDuty) {
        for (int i = 0; i < spans.length; i++) {
            changes.add(new Change(spans[i], seat, i % 2 == 0 ? 1 : -1, ofDuty));
        }
    }
}
