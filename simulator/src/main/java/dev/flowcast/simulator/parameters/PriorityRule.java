package dev.flowcast.simulator.parameters;

import dev.flowcast.simulator.expression.Expression;

/** Gives a priority to cases whose attributes meet a condition on arrival. Higher goes first. */
public record PriorityRule(Expression when, int priority) {}
