package dev.flowcast.learning.network;

import dev.flowcast.models.lstm.LstmWeights;
import dev.flowcast.models.lstm.Memory;
import dev.flowcast.models.lstm.MemoryWeights;
import dev.flowcast.models.lstm.Predictor;
import dev.flowcast.models.runtime.Inference;

/** Asks DL4J itself, in place of the kernels. */
public final class Dl4jInference implements Inference {
    @Override
    public Predictor open(LstmWeights weights, byte[] archive) {
        return new Dl4jPredictor(archive);
    }

    @Override
    public Memory open(MemoryWeights weights, byte[] archive) {
        return new Dl4jMemory(archive);
    }
}
