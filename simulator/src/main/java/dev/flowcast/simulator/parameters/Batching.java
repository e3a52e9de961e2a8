package dev.flowcast.simulator.parameters;

import dev.flowcast.simulator.random.Distribution;
import dev.flowcast.simulator.time.WorkCalendar;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Tasks of one activity gather until a rule releases them, and then go to one resource together.
 *
 * @param sequential whether members are done one after another; otherwise all start and end together, and the batch
 *     takes the sum of their durations
 * @param size where given, each batch is also released on reaching a size drawn from it
 * @param durationFactors each member's duration factor, from that batch size up
 * @param soloProbability the chance that a task which finds no batch gathering goes alone
 */
public record Batching(
        boolean sequential,
        List<Rule> rules,
        @Nullable Distribution size,
        NavigableMap<Integer, Double> durationFactors,
        double soloProbability) {

    /**
     * Releases a batch once all of its parts hold.
     *
     * @param maxSize the most tasks that one batch takes
     * @param oldestWait how long the first member must have waited
     * @param newestWait how long since the last member joined
     */
    public record Rule(int minSize, int maxSize, long oldestWait, long newestWait, WorkCalendar during) {
        public Rule {
            if (minSize < 1 || maxSize < minSize || oldestWait < 0 || newestWait < 0) {
                throw new IllegalArgumentException("A batch's least size is 1 or more, and no more than its greatest.");
            }
        }

        public static Rule ofSize(int size) {
            return new Rule(size, size, 0, 0, WorkCalendar.ALWAYS);
        }
    }

    public Batching {
        rules = List.copyOf(rules);
        if (rules.isEmpty() && size == null) {
            throw new IllegalArgumentException("Say when a batch is released: give a size or at least one rule.");
        }
        durationFactors.values().forEach(factor -> Value.notNegative("duration factor", factor));
        durationFactors = Collections.unmodifiableNavigableMap(new TreeMap<>(durationFactors));
        Value.chance(soloProbability);
    }

    public double durationFactor(int batchSize) {
        Map.Entry<Integer, Double> entry = durationFactors.floorEntry(batchSize);
        return entry == null ? 1 : entry.getValue();
    }
}
