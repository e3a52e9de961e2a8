package dev.flowcast.learning.hybrid;

import dev.flowcast.learning.times.MinedLog;
import dev.flowcast.learning.weights.Recency;
import dev.flowcast.mining.load.TaskTable;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.spi.RunListener;
import dev.flowcast.simulator.spi.TaskView;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** An activity's mean times in a simulation of the training period, in seconds; not a number if it never ran. */
record TrialTimes(double waiting, double delay, double duration) {
    /** One for each activity of the log. Recent cases count as much more as they do in training. */
    static List<TrialTimes> of(Simulation simulation, MinedLog log) {
        Map<String, Integer> positions = TaskTable.positions(log.tasks().activities());
        int[] activityOfNode = simulation.model().graph().nodes().stream()
                .mapToInt(node -> positions.getOrDefault(node.name(), -1))
                .toArray();
        Sums[] replications = new Sums[simulation.options().replications()];
        Arrays.setAll(
                replications,
                index -> new Sums(
                        activityOfNode, positions.size(), log.caseWeights().recency()));
        simulation.withListener(context -> replications[context.replication()]).run();
        return IntStream.range(0, positions.size())
                .mapToObj(activity -> new TrialTimes(
                        mean(replications, sums -> sums.waiting, activity),
                        mean(replications, sums -> sums.delay, activity),
                        mean(replications, sums -> sums.duration, activity)))
                .toList();
    }

    double waited(boolean withWork) {
        return waiting + (withWork ? duration : 0);
    }

    private static double mean(Sums[] replications, Function<Sums, double[]> millis, int activity) {
        return Arrays.stream(replications)
                        .mapToDouble(sums -> millis.apply(sums)[activity] / 1000)
                        .sum()
                / Arrays.stream(replications)
                        .mapToDouble(sums -> sums.weight[activity])
                        .sum();
    }

    private static final class Sums implements RunListener {
        private final int[] activityOfNode;
        private final Recency recency;
        private final double[] weight;
        private final double[] waiting;
        private final double[] delay;
        private final double[] duration;

        Sums(int[] activityOfNode, int activities, Recency recency) {
            this.activityOfNode = activityOfNode;
            this.recency = recency;
            weight = new double[activities];
            waiting = new double[activities];
            delay = new double[activities];
            duration = new double[activities];
        }

        @Override
        public void taskEnded(TaskView task, long now) {
            int activity = activityOfNode[task.node()];
            if (activity >= 0 && task.owner().recorded()) {
                double discount = recency.at(task.owner().arrival());
                weight[activity] += discount;
                waiting[activity] += discount * (task.started() - task.enabled());
                delay[activity] += discount * (task.ready() - task.enabled());
                duration[activity] += discount * (now - task.started());
            }
        }
    }
}
