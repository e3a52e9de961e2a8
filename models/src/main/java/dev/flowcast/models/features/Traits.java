package dev.flowcast.models.features;

import dev.flowcast.simulator.expression.Expression;
import dev.flowcast.simulator.random.SplitMix;
import java.util.List;
import java.util.Map;

/** The yes-or-no questions about a case's attributes that a model may ask. A case's answers are the bits of a long. */
public final class Traits {
    public static final String FILE = "learned/traits.json";
    public static final Traits NONE = new Traits(List.of());
    public static final int MOST = Long.SIZE;

    private final List<Expression> conditions;

    public Traits(List<String> formulas) {
        conditions = formulas.stream().map(Expression::parse).toList();
    }

    public List<Expression> conditions() {
        return conditions;
    }

    public long of(Map<String, Object> attributes) {
        long answers = 0;
        for (int trait = 0; trait < conditions.size(); trait++) {
            // The conditions are comparisons, and draw nothing.
            answers |= conditions.get(trait).holds(attributes, new SplitMix(0)) ? 1L << trait : 0;
        }
        return answers;
    }
}
