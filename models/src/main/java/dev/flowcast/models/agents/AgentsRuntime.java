package dev.flowcast.models.agents;

import dev.flowcast.models.runtime.Inference;
import dev.flowcast.models.runtime.MethodRuntime;
import dev.flowcast.models.runtime.StoredParts;
import dev.flowcast.simulator.spi.Method;

/** Resources with their own habits. */
public final class AgentsRuntime implements MethodRuntime {
    @Override
    public Method open(StoredParts model, Inference inference) {
        return model.withLearnedArrivals(new Agents(model.files().json(Habits.FILE, Habits.class)));
    }

    @Override
    public boolean hasNetworks() {
        return false;
    }

    @Override
    public boolean hasProcessModel() {
        return false;
    }
}
