package dev.flowcast.mining.causes;

import dev.flowcast.mining.causes.Explanation.Quantity;
import dev.flowcast.mining.load.TaskTable;
import dev.flowcast.simulator.random.Distribution;
import dev.flowcast.simulator.random.SplitMix;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Feeds a role's logged tasks, with their logged work, through one queue as an explanation has it. */
final class QueueReplay {
    private static final int PERIODS_OF_DELAY = 4;

    final RoleLog log;
    final Readiness readiness;
    final SeatChanges changes;

    /** An overloaded queue has shown itself by then. */
    final double horizon;

    /** The tasks that no other task of the role enables, in order. */
    final int[] roots;

    /** For each task, those that it enables. A replay moves them along with it. */
    final int[][] successors;

    final double[] work;

    /** For each task, how long after the end of its cause it is enabled. */
    final double[] lag;

    final int[] priority;
    final boolean[] impatient;
    private final double[] waited;

    /** Probes that could swap their waits if those were plain delay: of one kind, hour of the day and period. */
    private final List<int[]> alike;

    QueueReplay(RoleLog log, Readiness readiness) {
        this.log = log;
        this.readiness = readiness;
        List<LoggedTask> tasks = log.tasks();
        roots = IntStream.range(0, tasks.size())
                .filter(task -> tasks.get(task).cause() < 0)
                .boxed()
                .sorted(Comparator.comparingDouble(task -> readiness.enabled[task]))
                .mapToInt(Integer::intValue)
                .toArray();
        successors = TaskTable.group(tasks.stream().mapToInt(LoggedTask::cause).toArray(), tasks.size());
        double begins = readiness.enabled[roots[0]];
        horizon = log.until() + (log.until() - begins) / 4 + 1;
        changes = new SeatChanges(log.seats(), begins, horizon);
        waited = tasks.stream().mapToDouble(LoggedTask::waited).toArray();
        lag = new double[tasks.size()];
        priority = new int[tasks.size()];
        impatient = new boolean[tasks.size()];
        work = new double[tasks.size()];
        for (int task = 0; task < work.length; task++) {
            // A task that was given up shows no work, and would have taken as long as its neighbour.
            LoggedTask logged = tasks.get(task);
            work[task] = logged.origin() == LoggedTask.Origin.GAVE_UP && task > 0
                    ? work[task - 1]
                    : logged.end() - logged.start();
            boolean kept = readiness.kept.contains(logged.activity());
            // Just after the end, so that what is already waiting goes first.
            lag[task] = logged.cause() < 0
                    ? 0
                    : Math.max(
                            kept ? -1e-4 : 1e-4,
                            logged.enabled() - tasks.get(logged.cause()).end() - 1e-3);
            priority[task] = logged.priority() + (kept ? 10 : 0);
            impatient[task] = log.patience() != null && log.patience().activity() == logged.activity();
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
                delays[task] = share * waited[group[random.nextInt(group.length)]];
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
}
