package dev.flowcast.models.steps;

import dev.flowcast.models.lstm.MemoryWeights;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A trained network, as it is stored. It reweights the model's tables, so one that has learned nothing changes nothing.
 *
 * @param memory absent where there was too little to learn from
 * @param delays with {@code work}, by activity
 * @param routes by gateway id, with the outputs in the order of the gateway's learned flows
 * @param longestCase in tasks. Beyond it the network has no say in routing, so that no loop can hold a case for ever.
 */
public record StepNetwork(
        StepEncoding encoding,
        @Nullable MemoryWeights memory,
        List<Head> delays,
        List<Head> work,
        Map<String, Head> routes,
        int longestCase) {
    public static final String NAME = "steps";
}
