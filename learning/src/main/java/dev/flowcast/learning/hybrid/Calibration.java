package dev.flowcast.learning.hybrid;

import dev.flowcast.learning.times.MinedLog;
import dev.flowcast.learning.weights.Recency;
import dev.flowcast.mining.load.TaskTable;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.engine.RunOptions;
import dev.flowcast.simulator.spi.RunListener;
import dev.flowcast.simulator.spi.TaskView;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
/** Simulates the training period, to see what the whole process makes of hidden loads that were fitted role by role. */
final class Calibration {
    private static final int TASKS_SIMULATED = 40_000;

    /** A busy queue's mean wait settles slowly. */
    private static final int TASKS_WANTED = 320_000;
    private static final int MOST_REPLICATIONS = 20;

    private Calibration() {}

    /** For some activities, the logarithm of their simulated mean wait over the logged one. */
    static ToDoubleFunction<Set<Integer>> excessWaiting(Simulation simulation, MinedLog log, long[] arrivals, long seed) {
        TaskTable tasks = log.tasks();
        // A log with one timestamp shows a wait and its work only together, and that is what can be compared.
        boolean withWork = simulation.model().parameters().timedFromFirstEnd();
        Map<String, Integer> positions = TaskTable.positions(tasks.activities());
        int[] activityOfNode = simulation.model().graph().nodes().stream().mapToInt(node -> positions.getOrDefault(node.name(), -1)).toArray();
        RunOptions options = trial(log, arrivals, seed);
        List<Waits> runs = Stream.generate(() -> new Waits(activityOfNode, log.caseWeights().recency(), withWork, new double[positions.size()], new double[positions.size()])).limit(options.replications()).toList();
        simulation.withOptions(options).withListener(context -> runs.get(context.replication())).run();

        int[][] byActivity = tasks.tasksByActivity();
        IntToDoubleFunction simulated = activity -> runs.stream().mapToDouble(run -> run.millis[activity]).sum() / runs.stream().mapToDouble(run -> run.weight[activity]).sum();
        IntToDoubleFunction logged = activity -> new Mean().evaluate(
            Arrays.stream(byActivity[activity]).mapToDouble(task -> (withWork ? tasks.end(task) : tasks.start(task)) - tasks.enabled(task)).toArray(), log.weightsAmong(byActivity[activity]));
        return some -> Math.log(some.stream().mapToDouble(activity -> byActivity[activity].length * simulated.applyAsDouble(activity)).sum()
            / some.stream().mapToDouble(activity -> byActivity[activity].length * logged.applyAsDouble(activity)).sum());
    }

    private static RunOptions trial(MinedLog log, long[] arrivals, long seed) {
        TaskTable tasks = log.tasks();
        int first = tasks.caseOf(Math.max(0, tasks.size() - TASKS_SIMULATED));
        return RunOptions.DEFAULT.withArrivals(Arrays.copyOfRange(arrivals, first, arrivals.length))
            .withReplications(Math.max(2, Math.min(MOST_REPLICATIONS, TASKS_WANTED / Math.min(tasks.size(), TASKS_SIMULATED))))
            .withLeadIn(first == 0 ? 0 : log.steadyFrom() - tasks.opened(0)).withSeed(seed).withDeadlocksTolerated(true);
    }

    /** One replication's sums by activity. Recent cases count as much more as they do in training. */
    private record Waits(int[] activityOfNode, Recency recency, boolean withWork, double[] weight, double[] millis) implements RunListener {
        @Override
        public void taskEnded(TaskView task, long now) {
            int activity = activityOfNode[task.node()];
            if (activity >= 0 && task.owner().recorded()) {
                double discount = recency.at(task.owner().arrival());
                weight[activity] += discount;
                millis[activity] += discount * ((withWork ? now : task.started()) - task.enabled());
            }
        }
    }
}
