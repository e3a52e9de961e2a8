package dev.flowcast.learning.attributes;

import dev.flowcast.mining.evidence.Evidence;
import dev.flowcast.mining.load.TaskTable;
import dev.flowcast.simulator.Cores;
import dev.flowcast.simulator.parameters.CaseFactor;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How much more or less work some kinds of case take.
 *
 * @param byActivity the factors
 * @param ofTask the product of those that hold for each task
 */
public record WorkFactors(List<List<CaseFactor>> byActivity, double[] ofTask) {
    /** A side's mean is then known to under a fifth of the spread of its tasks. */
    private static final int FEWEST_TASKS = 30;

    /** Trades small further effects for a list that a reader can check. */
    private static final int MOST_FACTORS = 4;

    /** Of iterative scaling, which only has to untangle four factors. */
    private static final int ROUNDS = 5;

    /** About 10 %. A large log would otherwise prove differences too small to matter. */
    private static final double LEAST_LOG_RATIO = 0.1;

    /** @param seconds each task's work */
    public static WorkFactors find(TaskTable tasks, double[] seconds, CaseTraits traits) {
        double[] ofTask = new double[tasks.size()];
        Arrays.fill(ofTask, 1);
        List<List<CaseFactor>> byActivity = Cores.map(List.of(tasks.tasksByActivity()), ofActivity -> {
            int[] timed =
                    Arrays.stream(ofActivity).filter(task -> seconds[task] > 0).toArray();
            long[] answers = Arrays.stream(timed)
                    .mapToLong(task -> traits.ofCase()[tasks.caseOf(task)])
                    .toArray();
            return new Search(timed, answers, seconds, traits, ofTask).factors();
        });
        return new WorkFactors(byActivity, ofTask);
    }

    /** @param answers the traits of each timed task's case */
    private record Search(int[] timed, long[] answers, double[] seconds, CaseTraits traits, double[] ofTask) {
        List<CaseFactor> factors() {
            Map<Integer, Double> factors = new LinkedHashMap<>();
            while (factors.size() < MOST_FACTORS) {
                double[] logs = Arrays.stream(timed)
                        .mapToDouble(task -> Math.log(plain(task)))
                        .toArray();
                int best = -1;
                double bestScore = Evidence.OfEffect.ATTRIBUTE_CHANGES_WORK.margin(1);
                for (int trait = 0; trait < traits.count(); trait++) {
                    double score = factors.containsKey(trait) ? 0 : score(trait, logs);
                    if (score > bestScore) {
                        best = trait;
                        bestScore = score;
                    }
                }
                if (best < 0) {
                    break;
                }
                factors.put(best, 1.0);
                for (int round = 0; round < ROUNDS; round++) {
                    factors.replaceAll((trait, factor) -> factor * balance(trait));
                }
            }
            return factors.entrySet().stream()
                    .map(entry -> new CaseFactor(
                            traits.traits().conditions().get(entry.getKey()),
                            Math.round(1000 * entry.getValue()) / 1000.0))
                    .toList();
        }

        /** Judged on logarithms, which a few very long tasks cannot sway; in standard errors. */
        private double score(int trait, double[] logs) {
            Side with = side(trait, true, logs);
            Side without = side(trait, false, logs);
            double difference = Math.abs(with.mean - without.mean);
            return Math.min(with.count, without.count) < FEWEST_TASKS || difference < LEAST_LOG_RATIO
                    ? 0
                    : difference / Math.sqrt(1e-9 + with.variance / with.count + without.variance / without.count);
        }

        /** Sized by means, which are what loads a queue. */
        private double balance(int trait) {
            double[] values = Arrays.stream(timed).mapToDouble(this::plain).toArray();
            double ratio = side(trait, true, values).mean / side(trait, false, values).mean;
            for (int i = 0; i < timed.length; i++) {
                ofTask[timed[i]] *= (answers[i] >>> trait & 1) != 0 ? ratio : 1;
            }
            return ratio;
        }

        private double plain(int task) {
            return seconds[task] / ofTask[task];
        }

        private Side side(int trait, boolean holds, double[] values) {
            long count = 0;
            double sum = 0;
            double squares = 0;
            for (int i = 0; i < values.length; i++) {
                long counts = (holds ? answers[i] : ~answers[i]) >>> trait & 1;
                count += counts;
                sum += counts * values[i];
                squares += counts * values[i] * values[i];
            }
            return new Side(count, sum / count, Math.max(0, squares - sum * sum / count) / (count - 1));
        }
    }

    private record Side(long count, double mean, double variance) {}
}
