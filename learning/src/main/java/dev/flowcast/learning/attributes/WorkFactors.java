package dev.flowcast.learning.attributes;

import dev.flowcast.mining.evidence.Evidence;
import dev.flowcast.mining.load.TaskTable;
import dev.flowcast.simulator.parameters.CaseFactor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * How much more or less work some kinds of case take.
 *
 * @param byActivity the factors
 * @param ofTask the product of those that hold for each task
 */
public record WorkFactors(List<List<CaseFactor>> byActivity, double[] ofTask) {
    private static final int FEWEST_TASKS = 30;
    private static final int MOST_FACTORS = 4;
    private static final int ROUNDS = 5;
    private static final double LEAST_LOG_RATIO = 0.1;

    /** @param seconds each task's work */
    public static WorkFactors find(TaskTable tasks, double[] seconds, CaseTraits traits) {
        double[] ofTask = new double[tasks.size()];
        Arrays.fill(ofTask, 1);
        List<List<CaseFactor>> byActivity = new ArrayList<>();
        for (int[] ofActivity : tasks.tasksByActivity()) {
            Search search = new Search(
                    tasks,
                    Arrays.stream(ofActivity).filter(task -> seconds[task] > 0).toArray(),
                    seconds,
                    traits,
                    ofTask);
            byActivity.add(search.factors());
        }
        return new WorkFactors(byActivity, ofTask);
    }

    private record Search(TaskTable tasks, int[] timed, double[] seconds, CaseTraits traits, double[] ofTask) {
        List<CaseFactor> factors() {
            Map<Integer, Double> factors = new LinkedHashMap<>();
            while (factors.size() < MOST_FACTORS) {
                int best = -1;
                double bestScore = Evidence.OfEffect.ATTRIBUTE_CHANGES_WORK.margin(1);
                for (int trait = 0; trait < traits.count(); trait++) {
                    double score = factors.containsKey(trait) ? 0 : score(trait);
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
        private double score(int trait) {
            SummaryStatistics with = side(trait, true, Math::log);
            SummaryStatistics without = side(trait, false, Math::log);
            double difference = Math.abs(with.getMean() - without.getMean());
            return Math.min(with.getN(), without.getN()) < FEWEST_TASKS || difference < LEAST_LOG_RATIO
                    ? 0
                    : difference
                            / Math.sqrt(
                                    1e-9 + with.getVariance() / with.getN() + without.getVariance() / without.getN());
        }

        /** Sized by means, which are what loads a queue. */
        private double balance(int trait) {
            double ratio = side(trait, true, value -> value).getMean()
                    / side(trait, false, value -> value).getMean();
            Arrays.stream(timed)
                    .filter(task -> traits.has(tasks.caseOf(task), trait))
                    .forEach(task -> ofTask[task] *= ratio);
            return ratio;
        }

        private SummaryStatistics side(int trait, boolean holds, DoubleUnaryOperator scale) {
            SummaryStatistics values = new SummaryStatistics();
            Arrays.stream(timed)
                    .filter(task -> traits.has(tasks.caseOf(task), trait) == holds)
                    .forEach(task -> values.addValue(scale.applyAsDouble(seconds[task] / ofTask[task])));
            return values;
        }
    }
}
