package dev.flowcast.models.des;

import dev.flowcast.models.runtime.Inference;
import dev.flowcast.models.runtime.MethodRuntime;
import dev.flowcast.models.runtime.StoredParts;
import dev.flowcast.simulator.spi.Method;

/** The parameters alone. */
public final class DesRuntime implements MethodRuntime {
    @Override
    public Method open(StoredParts model, Inference inference) {
        return Method.PARAMETERS;
    }

    @Override
    public boolean hasNetworks() {
        return false;
    }
}
