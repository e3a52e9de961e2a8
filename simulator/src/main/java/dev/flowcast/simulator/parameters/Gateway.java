package dev.flowcast.simulator.parameters;

import dev.flowcast.simulator.expression.Expression;
import java.util.Map;

/**
 * How a split chooses. A branch is named by its flow's id or name, or by the id or name of the node that it leads to.
 * At an exclusive split, probabilities act as weights, and branches without one share what is left of 1.
 */
public final class Gateway extends Value<Gateway> {
    public static final Gateway DEFAULT = new Gateway();

    private Map<String, Double> probabilities = Map.of();
    private Map<String, Expression> conditions = Map.of();
    private boolean redrawWhenNone;
    private boolean learned;
    private Map<String, Double> shiftedFrom = Map.of();

    private Gateway() {}

    public Map<String, Double> probabilities() {
        return probabilities;
    }

    public Map<String, Expression> conditions() {
        return conditions;
    }

    /** Whether an inclusive split that draws no branch draws them all again, rather than picking one. */
    public boolean redrawWhenNone() {
        return redrawWhenNone;
    }

    /** Tells a learned method to answer here. The engine ignores it. */
    public boolean learned() {
        return learned;
    }

    /** By flow id: the shares of the learned routing, where that is to be moved to the probabilities. Otherwise empty. */
    public Map<String, Double> shiftedFrom() {
        return shiftedFrom;
    }

    public Gateway withShiftedFrom(Map<String, Double> value) {
        value.values().forEach(Value::chance);
        Gateway copy = copy();
        copy.shiftedFrom = frozen(value);
        return copy;
    }

    public Gateway withProbabilities(Map<String, Double> value) {
        value.values().forEach(probability -> notNegative("probability", probability));
        Gateway copy = copy();
        copy.probabilities = frozen(value);
        return copy;
    }

    public Gateway withConditions(Map<String, Expression> value) {
        Gateway copy = copy();
        copy.conditions = frozen(value);
        return copy;
    }

    public Gateway withRedrawWhenNone(boolean value) {
        Gateway copy = copy();
        copy.redrawWhenNone = value;
        return copy;
    }

    public Gateway withLearned(boolean value) {
        Gateway copy = copy();
        copy.learned = value;
        return copy;
    }
}
