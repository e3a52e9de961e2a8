package dev.flowcast.learning.discovery;

import dev.flowcast.simulator.graph.Flow;
import dev.flowcast.simulator.graph.Node;
import dev.flowcast.simulator.graph.NodeKind;
import dev.flowcast.simulator.graph.ProcessGraph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns a machine into tasks and gateways. Every gateway either splits or joins, and only gateways do. */
final class GraphBuilder {
    static final String JUNCTION_NAME = "Less common paths";

    /** A node under construction; the exclusive gateways round it are added once its neighbours are known. */
    private static final class Draft {
        final NodeKind kind;
        final String name;
        final List<Draft> next = new ArrayList<>();
        int inputs;

        Draft(NodeKind kind, String name) {
            this.kind = kind;
            this.name = name;
        }

        void lead(Draft target) {
            next.add(target);
            target.inputs++;
        }

        /** A choice that offers only one way. */
        boolean isPassage() {
            return kind == NodeKind.EXCLUSIVE_GATEWAY && next.size() == 1;
        }
    }

    private record Piece(Draft entry, Draft exit) {}

    private final List<String> activities;
    private final List<Node> nodes = new ArrayList<>();
    private final List<Flow> flows = new ArrayList<>();
    private final Map<NodeKind, Integer> counts = new EnumMap<>(NodeKind.class);

    private GraphBuilder(List<String> activities) {
        this.activities = activities;
    }

    static ProcessGraph build(BlockGraph machine, List<String> activities) {
        GraphBuilder builder = new GraphBuilder(activities);
        Draft start = new Draft(NodeKind.START, "");
        builder.wire(machine, start, new Draft(NodeKind.END, ""));
        builder.emit(start);
        return new ProcessGraph(builder.nodes, builder.flows);
    }

    private void wire(BlockGraph machine, Draft from, Draft to) {
        Map<Integer, Set<Integer>> successors = Successors.of(machine);
        Map<Integer, Piece> pieces = new HashMap<>();
        Draft merge = choice("");
        merge.lead(to);
        pieces.put(Follows.EDGE, new Piece(merge, from));
        Map<Set<Integer>, Draft> choices = new LinkedHashMap<>();
        successors.forEach((symbol, targets) -> {
            String name = symbol == Successors.JUNCTION ? JUNCTION_NAME : "";
            pieces.computeIfAbsent(symbol, key -> piece(machine, key))
                    .exit()
                    .lead(choices.computeIfAbsent(targets, key -> choice(name)));
        });
        choices.forEach((targets, choice) -> targets.forEach(target -> choice.lead(
                pieces.computeIfAbsent(target, key -> piece(machine, key)).entry())));
    }

    private Piece piece(BlockGraph machine, int symbol) {
        Draft entry = choice("");
        List<BlockGraph> branches = machine.blocks().get(symbol);
        if (symbol == Successors.JUNCTION) {
            return new Piece(entry, entry);
        }
        if (branches == null) {
            Draft task = new Draft(NodeKind.TASK, activities.get(symbol));
            entry.lead(task);
            return new Piece(entry, task);
        }
        Draft fork = new Draft(NodeKind.PARALLEL_GATEWAY, "");
        Draft join = new Draft(NodeKind.PARALLEL_GATEWAY, "");
        entry.lead(fork);
        branches.forEach(branch -> wire(branch, fork, join));
        return new Piece(entry, join);
    }

    private static Draft choice(String name) {
        return new Draft(NodeKind.EXCLUSIVE_GATEWAY, name);
    }

    /** Numbers nodes breadth first, so that ids and file order roughly follow the flow. */
    private void emit(Draft start) {
        Map<Draft, String> entries = new HashMap<>();
        Map<Draft, String> exits = new HashMap<>();
        Deque<Draft> open = new ArrayDeque<>(List.of(start));
        place(start, entries, exits);
        while (!open.isEmpty()) {
            Draft draft = open.remove();
            for (Draft next : draft.next) {
                Draft target = next;
                while (target.isPassage() && (target.inputs == 1 || isMerge(target.next.get(0)))) {
                    target = target.next.get(0);
                }
                if (!entries.containsKey(target)) {
                    place(target, entries, exits);
                    open.add(target);
                }
                connect(exits.getOrDefault(draft, ""), entries.getOrDefault(target, ""));
            }
        }
    }

    /** Whether the node starts with an exclusive join anyway, which a join just before it can share. */
    private static boolean isMerge(Draft draft) {
        return draft.kind == NodeKind.EXCLUSIVE_GATEWAY && draft.inputs > 1;
    }

    private void place(Draft draft, Map<Draft, String> entries, Map<Draft, String> exits) {
        boolean mixed = isMerge(draft) && draft.next.size() > 1;
        String entry = add(draft.kind, mixed ? "" : draft.name);
        String exit = mixed ? add(draft.kind, draft.name) : entry;
        if (mixed) {
            connect(entry, exit);
        }
        entries.put(draft, entry);
        exits.put(draft, exit);
    }

    private String add(NodeKind kind, String name) {
        String prefix =
                switch (kind) {
                    case START -> "start";
                    case END -> "end";
                    case TASK -> "task";
                    case PARALLEL_GATEWAY -> "and";
                    default -> "xor";
                };
        String id = prefix + "_" + counts.merge(kind, 1, Integer::sum);
        nodes.add(Node.of(id, name, kind));
        return id;
    }

    private void connect(String source, String target) {
        flows.add(Flow.of("flow_" + (flows.size() + 1), source, target));
    }
}
