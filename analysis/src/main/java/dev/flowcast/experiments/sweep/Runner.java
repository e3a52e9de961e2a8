package dev.flowcast.experiments.sweep;

import dev.flowcast.simulator.Simulation;
import java.util.List;
import java.util.function.Consumer;

/** Carries out a sweep's runs, here or elsewhere. */
public interface Runner extends AutoCloseable {
    /** A service. Where one is on the class path, {@code flowcast sweep} sends its runs there. */
    interface Cluster {
        Runner connect(PackedModel model, Consumer<String> notes);
    }

    /** Uses as many threads as the simulation's options allow. */
    static Runner local(Simulation simulation) {
        return new LocalRunner(simulation);
    }

    /** Hands over each outcome once, in any order, on the calling thread. */
    void run(List<Run> runs, Consumer<Run.Outcome> finished);

    @Override
    default void close() {}
}
