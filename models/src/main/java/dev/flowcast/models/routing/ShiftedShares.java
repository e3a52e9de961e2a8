package dev.flowcast.models.routing;

import dev.flowcast.simulator.parameters.Binding;
import dev.flowcast.simulator.parameters.Rerouting;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Moves each case's learned chances at a gateway as a scenario has moved the gateway's overall shares. */
final class ShiftedShares {
    private final double[] kept;
    private final double[] gained;

    /** @param flows the ids of the gateway's outgoing flows */
    ShiftedShares(Binding binding, int gateway, List<String> flows) {
        Map<String, Double> learned =
                binding.parameters().gateway(binding.graph().node(gateway)).shiftedFrom();
        double[] wanted = binding.probabilities(gateway);
        Map<String, Double> from = new LinkedHashMap<>();
        Map<String, Double> to = new LinkedHashMap<>();
        for (int branch = 0; branch < wanted.length; branch++) {
            from.put(flows.get(branch), learned.getOrDefault(flows.get(branch), 0.0));
            to.put(flows.get(branch), wanted[branch]);
        }
        Rerouting rerouting = new Rerouting(from, to);
        kept = rerouting.kept(flows);
        gained = rerouting.gained(flows);
    }

    float[] applyTo(float[] chances) {
        double moved = 0;
        for (int branch = 0; branch < chances.length; branch++) {
            moved += chances[branch] * (1 - kept[branch]);
        }
        float[] shifted = new float[chances.length];
        for (int branch = 0; branch < chances.length; branch++) {
            shifted[branch] = (float) (chances[branch] * kept[branch] + moved * gained[branch]);
        }
        return shifted;
    }
}
