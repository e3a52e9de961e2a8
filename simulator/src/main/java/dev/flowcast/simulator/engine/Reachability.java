package dev.flowcast.simulator.engine;

import dev.flowcast.io.InputException;
import dev.flowcast.simulator.graph.NodeKind;
import dev.flowcast.simulator.graph.Trigger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What can follow what: for inclusive joins, and to find loops with no way out before any case is caught in one. */
final class Reachability {
    private final Plan plan;

    private Reachability(Plan plan) {
        this.plan = plan;
    }

    static void analyse(Plan plan) {
        Reachability analysis = new Reachability(plan);
        List<List<NodePlan>> before = analysis.reversed(false);
        for (NodePlan join : plan.inclusiveJoins) {
            join.upstream = new ArrayList<>();
            for (int flow : join.incoming) {
                join.upstream.add(closure(List.of(plan.nodes[plan.graph.source(flow)]), before, join.index));
            }
        }
        analysis.noteUnreachableTasks();
        analysis.refuseEndlessLoops();
    }

    private void noteUnreachableTasks() {
        BitSet reached = reached(false);
        Set<String> missed = new LinkedHashSet<>();
        for (NodePlan task : plan.tasks) {
            if (!reached.get(task.index)) {
                missed.add(task.node.describe());
            }
        }
        plan.note("No path leads to %s, so it never runs.", missed);
    }

    private void refuseEndlessLoops() {
        List<NodePlan> exits = new ArrayList<>();
        for (NodePlan node : plan.nodes) {
            if (node.outgoing.length == 0 && (node.trigger != Trigger.LINK || node.continuations.isEmpty())) {
                exits.add(node);
            }
        }
        BitSet trapped = reached(true);
        trapped.andNot(closure(exits, reversed(true), -1));
        for (int index = trapped.nextSetBit(0); index >= 0; index = trapped.nextSetBit(index + 1)) {
            if (!canBeInterrupted(plan.nodes[index])) {
                throw new InputException(
                        "Endless loop: a case that reaches %s can never end. Add a way out, or give the way out a probability above 0."
                                .formatted(onLoop(plan.nodes[index]).node.describe()));
            }
        }
    }

    /** Follows the flows until a node comes round again. */
    private NodePlan onLoop(NodePlan start) {
        BitSet seen = new BitSet();
        NodePlan node = start;
        while (!seen.get(node.index)) {
            seen.set(node.index);
            List<NodePlan> next = successors(node, true);
            node = next.isEmpty() ? node : next.get(0);
        }
        return node;
    }

    /** A loop with no exit is sound if something else can end the scope around it. */
    private boolean canBeInterrupted(NodePlan node) {
        for (NodePlan scope = node.container; scope != null; scope = scope.container) {
            if (!scope.boundaryEvents.isEmpty() || !scope.eventStarts.isEmpty()) {
                return true;
            }
        }
        for (NodePlan other : plan.nodes) {
            if (other.kind == NodeKind.END && (other.trigger == Trigger.TERMINATE || other.trigger == Trigger.ERROR)) {
                return true;
            }
        }
        return false;
    }

    private BitSet reached(boolean possibleOnly) {
        List<NodePlan> starts = new ArrayList<>();
        for (NodePlan pool : plan.pools) {
            starts.addAll(pool.entries);
            starts.addAll(pool.eventStarts);
        }
        List<List<NodePlan>> after = new ArrayList<>();
        for (NodePlan node : plan.nodes) {
            List<NodePlan> next = successors(node, possibleOnly);
            next.addAll(node.entries);
            next.addAll(node.eventStarts);
            next.addAll(node.receivers);
            after.add(next);
        }
        return closure(starts, after, -1);
    }

    private List<List<NodePlan>> reversed(boolean possibleOnly) {
        List<List<NodePlan>> before = new ArrayList<>();
        for (int index = 0; index < plan.nodes.length; index++) {
            before.add(new ArrayList<>());
        }
        for (NodePlan node : plan.nodes) {
            for (NodePlan next : successors(node, possibleOnly)) {
                before.get(next.index).add(node);
            }
        }
        return before;
    }

    private List<NodePlan> successors(NodePlan node, boolean possibleOnly) {
        List<NodePlan> next = new ArrayList<>();
        NodePlan.Split split = node.split;
        boolean byChance =
                split != null && node.kind == NodeKind.EXCLUSIVE_GATEWAY && !split.hasConditions() && !split.learned();
        for (int branch = 0; branch < node.outgoing.length; branch++) {
            if (!possibleOnly || split == null || !byChance || split.probabilities()[branch] > 0) {
                next.add(plan.targets[node.outgoing[branch]]);
            }
        }
        next.addAll(node.boundaryEvents);
        if (node.trigger == Trigger.LINK) {
            next.addAll(node.continuations);
        }
        return next;
    }

    private static BitSet closure(List<NodePlan> starts, List<List<NodePlan>> edges, int barrier) {
        BitSet found = new BitSet();
        Deque<NodePlan> open = new ArrayDeque<>(starts);
        while (!open.isEmpty()) {
            int index = open.pop().index;
            if (index != barrier && !found.get(index)) {
                found.set(index);
                for (NodePlan next : edges.get(index)) {
                    open.push(next);
                }
            }
        }
        return found;
    }
}
