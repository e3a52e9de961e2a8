package dev.flowcast.models;

import dev.flowcast.mining.replay.TaskLabels;
import dev.flowcast.simulator.graph.Node;
import dev.flowcast.simulator.graph.NodeKind;
import dev.flowcast.simulator.graph.ProcessGraph;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/** Names a diagram's tasks as the log spells them, so that real and simulated logs can be compared. */
public final class LogSpelling {
    private LogSpelling() {}

    /** Only case and spacing may differ, as in replay. */
    public static ProcessGraph applied(ProcessGraph graph, Collection<String> activities) {
        Map<String, String> bySimplified = new HashMap<>();
        activities.forEach(activity -> bySimplified.putIfAbsent(TaskLabels.simplified(activity), activity));
        return new ProcessGraph(
                graph.nodes().stream()
                        .map(node -> node.kind() != NodeKind.TASK || activities.contains(node.name())
                                ? node
                                : named(
                                        node,
                                        bySimplified.getOrDefault(TaskLabels.simplified(node.name()), node.name())))
                        .toList(),
                graph.flows());
    }

    private static Node named(Node node, String name) {
        return new Node(
                node.id(), name, node.kind(), node.parent(), node.pool(), node.lane(), node.event(), node.repetition());
    }
}
