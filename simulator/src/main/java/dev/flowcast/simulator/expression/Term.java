package dev.flowcast.simulator.expression;

import java.util.List;

/** A node of a parsed formula. */
public sealed interface Term {
    /** A {@link Double} or a {@link String}. */
    record Constant(Object value) implements Term {}

    record Variable(String name) implements Term {}

    /** An operator or a function, with its operands. */
    record Call(String name, List<Term> operands) implements Term {}
}
