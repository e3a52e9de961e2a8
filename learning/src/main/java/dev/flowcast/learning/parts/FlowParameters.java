package dev.flowcast.learning.parts;

import dev.flowcast.mining.replay.Replayer;
import dev.flowcast.models.routing.GatewayRouting;
import dev.flowcast.simulator.graph.Node;
import dev.flowcast.simulator.graph.NodeKind;
import dev.flowcast.simulator.graph.ProcessGraph;
import dev.flowcast.simulator.parameters.Activity;
import dev.flowcast.simulator.parameters.EventTiming;
import dev.flowcast.simulator.parameters.Gateway;
import dev.flowcast.simulator.parameters.Parameters;
import dev.flowcast.simulator.random.Distribution;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The control-flow part of a learned model's parameter file. */
public final class FlowParameters {
    private FlowParameters() {}

    /** @param learned whether the method itself answers at the exclusive gateways */
    public static Parameters add(Parameters staffed, ControlFlow flow, List<GatewayRouting> routing, boolean learned) {
        ProcessGraph graph = flow.graph();
        Map<String, Gateway> gateways = new LinkedHashMap<>();
        for (GatewayRouting own : routing) {
            Map<String, Double> overall = new LinkedHashMap<>();
            for (int branch = 0; branch < own.flows().size(); branch++) {
                overall.put(own.flows().get(branch), Math.round(1e6 * own.tree().chances()[branch]) / 1e6);
            }
            gateways.put(
                    own.gateway(), Gateway.DEFAULT.withProbabilities(overall).withLearned(learned));
        }
        Parameters parameters = staffed.withGateways(gateways);
        // Whatever time these take in reality is already in the learned waits.
        for (Node node : graph.nodes()) {
            if (node.kind() == NodeKind.TASK && !parameters.activities().containsKey(node.name())) {
                parameters = parameters.withActivity(
                        node.id(), Activity.DEFAULT.withAutomated(true).withDuration(new Distribution.Fixed(0)));
            } else if (node.kind() == NodeKind.CATCH_EVENT) {
                parameters = parameters.withEvent(node.id(), new EventTiming(new Distribution.Fixed(0), null));
            }
        }
        return new OtherChoices(graph, new Replayer(graph).count(flow.log())).addedTo(parameters);
    }
}
