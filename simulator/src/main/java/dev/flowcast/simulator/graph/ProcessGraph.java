package dev.flowcast.simulator.graph;

import dev.flowcast.io.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Nodes and flows, each known by its position. As in BPMN, several flows into anything but a gateway merge, and
 * several plain flows out of it fork. The arrays that it hands out are shared: do not change them.
 */
public final class ProcessGraph {
    private final List<Node> nodes;
    private final List<Flow> flows;
    private final Map<String, Integer> indexById = new HashMap<>();
    private final int[] sources;
    private final int[] targets;
    private final int[][] incoming;
    private final int[][] outgoing;

    public ProcessGraph(List<Node> nodes, List<Flow> flows) {
        this.nodes = List.copyOf(nodes);
        this.flows = List.copyOf(flows);
        for (int node = 0; node < nodes.size(); node++) {
            if (indexById.put(nodes.get(node).id(), node) != null) {
                throw new InputException("Two elements have the id '%s'. Give each its own."
                        .formatted(nodes.get(node).id()));
            }
        }
        sources = flows.stream().mapToInt(flow -> endpoint(flow, flow.source())).toArray();
        targets = flows.stream().mapToInt(flow -> endpoint(flow, flow.target())).toArray();
        incoming = sequenceFlowsBy(targets);
        outgoing = sequenceFlowsBy(sources);
    }

    public List<Node> nodes() {
        return nodes;
    }

    public List<Flow> flows() {
        return flows;
    }

    public Node node(int index) {
        return nodes.get(index);
    }

    /** The node's position, or -1. */
    public int indexOf(String nodeId) {
        return indexById.getOrDefault(nodeId, -1);
    }

    public int source(int flow) {
        return sources[flow];
    }

    public int target(int flow) {
        return targets[flow];
    }

    /** Sequence flows only, in the order of {@link #flows()}. */
    public int[] incoming(int node) {
        return incoming[node];
    }

    /** Sequence flows only, in the order of {@link #flows()}. */
    public int[] outgoing(int node) {
        return outgoing[node];
    }

    /** The same diagram, with other names for the nodes of the given ids. */
    public ProcessGraph renamed(Map<String, String> nameById) {
        return new ProcessGraph(
                nodes.stream()
                        .map(node -> node.withName(nameById.getOrDefault(node.id(), node.name())))
                        .toList(),
                flows);
    }

    private int endpoint(Flow flow, String nodeId) {
        int index = indexOf(nodeId);
        if (index < 0) {
            throw new InputException("Flow '%s' refers to '%s', which is not in the process. Reconnect or delete it."
                    .formatted(flow.id(), nodeId));
        }
        return index;
    }

    private int[][] sequenceFlowsBy(int[] nodeOfFlow) {
        List<List<Integer>> lists = new ArrayList<>();
        nodes.forEach(node -> lists.add(new ArrayList<>()));
        for (int flow = 0; flow < nodeOfFlow.length; flow++) {
            if (flows.get(flow).kind() != Flow.Kind.MESSAGE) {
                lists.get(nodeOfFlow[flow]).add(flow);
            }
        }
        return lists.stream()
                .map(list -> list.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
    }
}
