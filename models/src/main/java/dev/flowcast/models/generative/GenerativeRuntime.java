package dev.flowcast.models.generative;

import dev.flowcast.models.runtime.Inference;
import dev.flowcast.models.runtime.MethodRuntime;
import dev.flowcast.models.runtime.StoredParts;
import dev.flowcast.simulator.spi.Method;

/** One network that writes whole traces. */
public final class GenerativeRuntime implements MethodRuntime {
    @Override
    public Method open(StoredParts model, Inference inference) {
        return model.withLearnedArrivals(new TraceGenerator(model.files(), model.zone(), inference));
    }

    @Override
    public boolean hasProcessModel() {
        return false;
    }
}
