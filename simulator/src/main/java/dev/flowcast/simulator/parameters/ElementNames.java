package dev.flowcast.simulator.parameters;

import dev.flowcast.io.InputException;
import dev.flowcast.io.NearestName;
import dev.flowcast.simulator.graph.Flow;
import dev.flowcast.simulator.graph.Node;
import dev.flowcast.simulator.graph.NodeKind;
import dev.flowcast.simulator.graph.ProcessGraph;
import dev.flowcast.simulator.graph.Trigger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The keys by which parameters may refer to a diagram's elements. */
public final class ElementNames {
    private static final int BRANCH_KEYS = 4;

    private final ProcessGraph graph;
    private final Set<String> activities = new LinkedHashSet<>();
    private final Set<String> splits = new LinkedHashSet<>();
    private final Set<String> events = new LinkedHashSet<>();

    public ElementNames(ProcessGraph graph) {
        this.graph = graph;
        for (int index = 0; index < graph.nodes().size(); index++) {
            Node node = graph.node(index);
            List<String> keys = node.name().isEmpty() ? List.of(node.id()) : List.of(node.name(), node.id());
            boolean activity = node.kind() == NodeKind.TASK || node.kind() == NodeKind.SUB_PROCESS;
            boolean gateway = node.kind().name().endsWith("GATEWAY");
            if (activity) {
                activities.addAll(keys);
            }
            if (gateway || graph.outgoing(index).length > 1 || hasCondition(index)) {
                splits.addAll(keys);
            }
            if (!gateway && (!activity || node.event().trigger() == Trigger.MESSAGE)) {
                events.addAll(keys);
            }
        }
    }

    public Set<String> activities() {
        return activities;
    }

    /** Gateways, and other nodes with several flows or a conditional one out. */
    public Set<String> splits() {
        return splits;
    }

    /** Events and receive tasks. */
    public Set<String> events() {
        return events;
    }

    public Set<String> flows() {
        Set<String> keys = new LinkedHashSet<>();
        for (int flow = 0; flow < graph.flows().size(); flow++) {
            keys.addAll(ofFlow(flow));
        }
        return keys;
    }

    List<String> ofFlow(int index) {
        Flow flow = graph.flows().get(index);
        String byEnds = label(graph.source(index)) + " -> " + label(graph.target(index));
        return flow.name().isEmpty() ? List.of(flow.id(), byEnds) : List.of(flow.id(), byEnds, flow.name());
    }

    /** Values keyed by the name of a branch, as values by its position among the node's outgoing flows. */
    public <T> Map<Integer, T> byBranch(int node, Map<String, T> values) {
        Map<Integer, T> resolved = new TreeMap<>();
        for (Map.Entry<String, T> entry : values.entrySet()) {
            int branch = branch(node, entry.getKey());
            if (branch < 0) {
                List<String> known = new ArrayList<>();
                for (int flow : graph.outgoing(node)) {
                    known.addAll(branchKeys(flow));
                }
                known.removeIf(String::isEmpty);
                throw new InputException("%s has no single branch '%s'.%s Its branches are known as: %s."
                        .formatted(
                                "The split " + graph.node(node).describe(),
                                entry.getKey(),
                                known.contains(entry.getKey()) ? "" : NearestName.hint(entry.getKey(), known),
                                String.join(", ", new LinkedHashSet<>(known))));
            }
            if (resolved.put(branch, entry.getValue()) != null) {
                throw new InputException("The branch '%s' of %s is named twice. Keep one entry."
                        .formatted(entry.getKey(), graph.node(node).describe()));
            }
        }
        return resolved;
    }

    /** The position of the one outgoing flow that the key names, or -1. */
    public int branch(int node, String key) {
        int[] flows = graph.outgoing(node);
        for (int kind = 0; kind < BRANCH_KEYS; kind++) {
            int found = -1;
            for (int branch = 0; branch < flows.length; branch++) {
                if (branchKeys(flows[branch]).get(kind).equals(key)) {
                    if (found >= 0) {
                        return -1;
                    }
                    found = branch;
                }
            }
            if (found >= 0) {
                return found;
            }
        }
        return -1;
    }

    private List<String> branchKeys(int index) {
        Flow flow = graph.flows().get(index);
        return List.of(
                flow.id(),
                flow.name(),
                flow.target(),
                graph.node(graph.target(index)).name());
    }

    private boolean hasCondition(int node) {
        int[] flows = graph.outgoing(node);
        return flows.length == 1 && graph.flows().get(flows[0]).kind() == Flow.Kind.CONDITIONAL;
    }

    private String label(int index) {
        Node node = graph.node(index);
        return node.name().isEmpty() ? node.id() : node.name();
    }
}
