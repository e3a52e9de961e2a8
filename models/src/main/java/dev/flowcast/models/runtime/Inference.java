package dev.flowcast.models.runtime;

import dev.flowcast.models.lstm.LstmKernel;
import dev.flowcast.models.lstm.LstmWeights;
import dev.flowcast.models.lstm.Memory;
import dev.flowcast.models.lstm.MemoryKernel;
import dev.flowcast.models.lstm.MemoryWeights;
import dev.flowcast.models.lstm.Predictor;

/** What evaluates a network. Called once for each replication. */
@FunctionalInterface
public interface Inference {
    Inference KERNEL = (weights, archive) -> LstmKernel.of(weights);

    /** @param archive the same network in DL4J's format */
    Predictor open(LstmWeights weights, byte[] archive);

    /** The same for the network of {@code hybrid}. */
    default Memory open(MemoryWeights weights, byte[] archive) {
        return MemoryKernel.of(weights);
    }
}
