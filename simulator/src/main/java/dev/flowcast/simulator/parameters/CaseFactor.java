package dev.flowcast.simulator.parameters;

import dev.flowcast.simulator.expression.Expression;

/** Multiplies the work for cases whose attributes meet a condition. */
public record CaseFactor(Expression when, double factor) {
    public CaseFactor {
        Value.notNegative("factor", factor);
    }
}
