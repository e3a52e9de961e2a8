package dev.flowcast.learning.discovery;

import dev.flowcast.simulator.graph.NodeKind;
import dev.flowcast.simulator.graph.ProcessGraph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Every marking that a discovered graph can reach: a check that shares no code with discovery or replay. */
final class StateSpace {
    private final ProcessGraph graph;
    private final Map<BitSet, List<BitSet>> predecessors = new HashMap<>();
    private final Set<String> concurrent = new TreeSet<>();
    private final BitSet usedFlows = new BitSet();
    private boolean clean = true;

    StateSpace(ProcessGraph graph) {
        this.graph = graph;
        BitSet initial = new BitSet();
        initial.set(graph.outgoing(0)[0]);
        predecessors.put(initial, new ArrayList<>());
        Deque<BitSet> open = new ArrayDeque<>(List.of(initial));
        while (!open.isEmpty()) {
            BitSet marking = open.remove();
            for (BitSet next : successors(marking)) {
                if (predecessors.putIfAbsent(next, new ArrayList<>()) == null) {
                    open.add(next);
                }
                predecessors.get(next).add(marking);
            }
        }
    }

    /** Every flow can be used, every marking can reach the end, and nothing is left behind there. */
    boolean isSound() {
        Set<BitSet> finishing = new HashSet<>();
        Deque<BitSet> open = new ArrayDeque<>(List.of(new BitSet()));
        while (!open.isEmpty()) {
            BitSet marking = open.remove();
            if (finishing.add(marking)) {
                open.addAll(predecessors.getOrDefault(marking, List.of()));
            }
        }
        return clean
                && finishing.equals(predecessors.keySet())
                && usedFlows.cardinality() == graph.flows().size();
    }

    Set<String> concurrentPairs() {
        return concurrent;
    }

    private List<BitSet> successors(BitSet marking) {
        usedFlows.or(marking);
        List<BitSet> successors = new ArrayList<>();
        List<String> tasks = new ArrayList<>();
        for (int flow : marking.stream().toArray()) {
            int node = graph.target(flow);
            NodeKind kind = graph.node(node).kind();
            if (kind == NodeKind.TASK) {
                tasks.forEach(other -> concurrent.add(
                        RandomProcess.pair(other, graph.node(node).name())));
                tasks.add(graph.node(node).name());
            }
            clean &= kind != NodeKind.END || marking.cardinality() == 1;
            if (kind == NodeKind.EXCLUSIVE_GATEWAY) {
                Arrays.stream(graph.outgoing(node))
                        .forEach(out -> successors.add(fire(marking, new int[] {flow}, out)));
            } else if (kind != NodeKind.PARALLEL_GATEWAY) {
                successors.add(fire(marking, new int[] {flow}, graph.outgoing(node)));
            } else if (Arrays.stream(graph.incoming(node)).allMatch(marking::get)) {
                successors.add(fire(marking, graph.incoming(node), graph.outgoing(node)));
            }
        }
        return successors;
    }

    private BitSet fire(BitSet marking, int[] inputs, int... outputs) {
        BitSet next = (BitSet) marking.clone();
        Arrays.stream(inputs).forEach(next::clear);
        for (int output : outputs) {
            clean &= !next.get(output);
            next.set(output);
        }
        return next;
    }
}
