package dev.flowcast.models.posthoc;

import dev.flowcast.models.rims.RimsRuntime;
import dev.flowcast.models.runtime.Inference;
import dev.flowcast.models.runtime.LearnedParts;
import dev.flowcast.models.runtime.MethodRuntime;
import dev.flowcast.models.runtime.StoredParts;
import dev.flowcast.models.store.ModelFolder;
import dev.flowcast.simulator.graph.ProcessGraph;
import dev.flowcast.simulator.spi.Method;
import java.util.Optional;
import java.util.function.Supplier;

/** Applies the networks of {@code rims} trace by trace. */
public final class PostHocRuntime implements MethodRuntime {
    @Override
    public Method open(StoredParts model, Inference inference) {
        return PostHoc.of(model.networks().get(), inference);
    }

    @Override
    public Optional<LearnedParts> parts(ModelFolder files) {
        return new RimsRuntime().parts(files);
    }

    @Override
    public Optional<String> objectionTo(Supplier<ProcessGraph> diagram) {
        return PostHoc.obstacleIn(diagram.get()).map(node -> "cannot plan the element " + node.describe());
    }
}
