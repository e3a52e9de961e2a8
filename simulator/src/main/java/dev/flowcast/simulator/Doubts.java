package dev.flowcast.simulator;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * What the log behind a model leaves open.
 *
 * @param failure why the model's answers should not be relied on; empty if nothing is known against it
 * @param readings other models that the same log supports
 */
public record Doubts(String failure, List<Reading> readings) {
    public static final Doubts NONE = new Doubts("", List.of());

    /**
     * @param doubt what the log cannot tell, as a sentence
     * @param remedy the fact that would settle it
     * @param change gives back the very model that it was given where it has nothing to change
     */
    public record Reading(String doubt, String remedy, UnaryOperator<ProcessModel> change) {}
}
