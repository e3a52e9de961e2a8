package dev.flowcast.simulator.parameters;

import dev.flowcast.simulator.graph.Flow;
import dev.flowcast.simulator.graph.Node;
import dev.flowcast.simulator.graph.NodeKind;
import dev.flowcast.simulator.graph.ProcessGraph;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Turns the sub-processes that run as one task into tasks. */
final class Collapsing {
    private Collapsing() {}

    /** The very same graph where there is none. */
    static ProcessGraph applied(ProcessGraph drawn, Parameters parameters) {
        Set<String> closed = new HashSet<>();
        Set<String> hidden = new HashSet<>();
        List<Node> nodes = new ArrayList<>();
        // A sub-process comes before its contents.
        for (Node node : drawn.nodes()) {
            if (closed.contains(node.parent()) || hidden.contains(node.parent())) {
                hidden.add(node.id());
            } else if (node.kind() == NodeKind.SUB_PROCESS
                    && parameters.activity(node).asTask()) {
                closed.add(node.id());
                nodes.add(new Node(
                        node.id(),
                        node.name().isEmpty() ? node.id() : node.name(),
                        NodeKind.TASK,
                        node.parent(),
                        node.pool(),
                        node.lane(),
                        node.event(),
                        node.repetition()));
            } else {
                nodes.add(node);
            }
        }
        if (closed.isEmpty()) {
            return drawn;
        }
        List<Flow> flows = new ArrayList<>(drawn.flows());
        flows.removeIf(flow -> hidden.contains(flow.source()) || hidden.contains(flow.target()));
        return new ProcessGraph(nodes, flows);
    }
}
