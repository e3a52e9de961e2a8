package dev.flowcast.models.runtime;

import dev.flowcast.models.store.ModelFolder;
import dev.flowcast.simulator.graph.ProcessGraph;
import dev.flowcast.simulator.spi.Method;
import java.util.Optional;
import java.util.function.Supplier;

/** How one method simulates the model that its trainer stored. */
public interface MethodRuntime {
    /** The method's answers to the engine's questions. */
    Method open(StoredParts model, Inference inference);

    /** The waiting and processing networks, if the method has such a pair. */
    default Optional<LearnedParts> parts(ModelFolder files) {
        return Optional.empty();
    }

    /** Whether a run is surrounded by unrecorded cases, so that it meets the usual load at both ends. */
    default boolean startsWarm() {
        return false;
    }

    default boolean hasProcessModel() {
        return true;
    }

    default boolean hasNetworks() {
        return true;
    }

    /** Why it cannot follow a user's diagram, in words that follow the method's name. */
    default Optional<String> objectionTo(Supplier<ProcessGraph> diagram) {
        return hasProcessModel() ? Optional.empty() : Optional.of("has no process model");
    }
}
