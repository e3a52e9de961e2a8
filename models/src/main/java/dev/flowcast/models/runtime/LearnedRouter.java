package dev.flowcast.models.runtime;

import dev.flowcast.models.routing.GatewayRouting;
import dev.flowcast.simulator.graph.ProcessGraph;
import dev.flowcast.simulator.parameters.Parameters;
import dev.flowcast.simulator.spi.CaseView;
import dev.flowcast.simulator.spi.Purpose;
import dev.flowcast.simulator.spi.Router;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Branches on the case's history, except at gateways that a scenario has set or redrawn. */
public final class LearnedRouter implements Router {
    private final @Nullable GatewayRouting[] routingOfNode;
    /** From a learned branch to its position in this graph, since a modeler may save flows in another order. */
    private final int[][] positions;

    private final LiveState state;
    private final Router fallback;

    public LearnedRouter(
            List<GatewayRouting> routing, ProcessGraph graph, Parameters parameters, LiveState state, Router fallback) {
        this.state = state;
        this.fallback = fallback;
        routingOfNode = new GatewayRouting[graph.nodes().size()];
        positions = new int[routingOfNode.length][];
        for (GatewayRouting learned : routing) {
            int node = graph.indexOf(learned.gateway());
            if (node < 0 || !parameters.gateway(graph.node(node)).learned()) {
                continue;
            }
            List<String> flows = Arrays.stream(graph.outgoing(node))
                    .mapToObj(flow -> graph.flows().get(flow).id())
                    .toList();
            if (flows.size() == learned.flows().size() && flows.containsAll(learned.flows())) {
                routingOfNode[node] = learned;
                positions[node] =
                        learned.flows().stream().mapToInt(flows::indexOf).toArray();
            }
        }
    }

    @Override
    public int choose(CaseView current, int gateway, long now) {
        GatewayRouting learned = routingOfNode[gateway];
        if (learned == null) {
            return fallback.choose(current, gateway, now);
        }
        return positions[gateway][
                learned.choose(
                        state.history(current), current.random(Purpose.ROUTING).nextDouble())];
    }
}
