package dev.flowcast.report.map;

import dev.flowcast.simulator.graph.Node;
import dev.flowcast.simulator.graph.NodeKind;
import dev.flowcast.simulator.graph.ProcessGraph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which activities a diagram joins with no task between them. It tells a sequence from two branches side by side. */
final class Succession {
    private final ProcessGraph graph;
    private final List<List<Integer>> onward = new ArrayList<>();
    private final Set<String> first = new HashSet<>();
    private final Map<String, Set<String>> next = new HashMap<>();

    Succession(ProcessGraph graph) {
        this.graph = graph;
        graph.nodes().forEach(node -> onward.add(new ArrayList<>()));
        for (int flow = 0; flow < graph.flows().size(); flow++) {
            onward.get(graph.source(flow)).add(graph.target(flow));
        }
        for (int index = 0; index < onward.size(); index++) {
            linkWithoutFlow(index);
        }
        for (int index = 0; index < onward.size(); index++) {
            Node node = graph.node(index);
            if (node.kind() == NodeKind.TASK) {
                next.computeIfAbsent(node.name(), name -> new HashSet<>()).addAll(tasksAfter(index));
            } else if (node.kind() == NodeKind.START && node.parent().isEmpty()) {
                first.addAll(tasksAfter(index));
            }
        }
    }

    boolean mayBegin(String activity) {
        return first.contains(activity);
    }

    boolean leads(String from, String to) {
        return next.getOrDefault(from, Set.of()).contains(to);
    }

    /** Into and out of a sub-process, and from a task to its boundary event. */
    private void linkWithoutFlow(int index) {
        Node node = graph.node(index);
        int parent = graph.indexOf(node.parent());
        if (node.kind() == NodeKind.BOUNDARY_EVENT) {
            int host = graph.indexOf(node.event().attachedTo());
            if (host >= 0) {
                onward.get(host).add(index);
            }
        } else if (parent >= 0 && graph.incoming(index).length == 0) {
            onward.get(parent).add(index);
        }
        if (parent >= 0 && graph.outgoing(index).length == 0) {
            for (int flow : graph.outgoing(parent)) {
                onward.get(index).add(graph.target(flow));
            }
        }
    }

    private Set<String> tasksAfter(int origin) {
        Set<String> tasks = new HashSet<>();
        BitSet seen = new BitSet();
        Deque<Integer> pending = new ArrayDeque<>(onward.get(origin));
        while (!pending.isEmpty()) {
            int index = pending.remove();
            if (graph.node(index).kind() == NodeKind.TASK) {
                tasks.add(graph.node(index).name());
            } else if (!seen.get(index)) {
                seen.set(index);
                pending.addAll(onward.get(index));
            }
        }
        return tasks;
    }
}
