package dev.flowcast.simulator.engine;

import dev.flowcast.simulator.graph.NodeKind;
import java.util.ArrayList;

/** Decides when parallel and inclusive joins let tokens through. */
final class Joins {
    private final Plan plan;

    Joins(Plan plan) {
        this.plan = plan;
    }

    /** Parks a token; true if that completed a parallel join, whose tokens are then taken. */
    boolean park(Scope scope, int flow, NodePlan join) {
        if (scope.parked.length == 0) {
            scope.parked = new int[plan.slotCount];
        }
        scope.parked[plan.slots[flow]]++;
        scope.parkedCount++;
        if (join.kind == NodeKind.INCLUSIVE_GATEWAY) {
            Case current = scope.owner;
            if (current.joining == null) {
                current.joining = new ArrayList<>(2);
            }
            if (!current.joining.contains(scope)) {
                current.joining.add(scope);
            }
            return false;
        }
        for (int incoming : join.incoming) {
            if (!holds(scope, incoming)) {
                return false;
            }
        }
        take(scope, join);
        return true;
    }

    /** Takes an inclusive join's tokens if it has some, and need wait for no other. */
    boolean takeInclusive(Scope scope, NodePlan join) {
        boolean some = false;
        for (int flow : join.incoming) {
            some |= holds(scope, flow);
        }
        if (!some) {
            return false;
        }
        for (Step step = scope.first; step != null; step = step.next) {
            if (mustAwait(scope, join, step.plan, step instanceof Transfer transfer ? transfer.flow : -1)) {
                return false;
            }
        }
        for (int flow = 0; flow < plan.targets.length; flow++) {
            NodePlan other = plan.targets[flow];
            if (other.joins && other != join && holds(scope, flow) && mustAwait(scope, join, other, -1)) {
                return false;
            }
        }
        take(scope, join);
        return true;
    }

    /** BPMN's rule: a token is awaited if it can reach an empty incoming flow, and none that is already filled. */
    private boolean mustAwait(Scope scope, NodePlan join, NodePlan position, int onFlow) {
        boolean reachesEmpty = false;
        for (int branch = 0; branch < join.incoming.length; branch++) {
            int flow = join.incoming[branch];
            if (flow == onFlow
                    || position.index >= 0 && join.upstream.get(branch).get(position.index)) {
                if (holds(scope, flow)) {
                    return false;
                }
                reachesEmpty = true;
            }
        }
        return reachesEmpty;
    }

    private boolean holds(Scope scope, int flow) {
        return plan.slots[flow] >= 0 && scope.parked[plan.slots[flow]] > 0;
    }

    private void take(Scope scope, NodePlan join) {
        for (int flow : join.incoming) {
            if (holds(scope, flow)) {
                scope.parked[plan.slots[flow]]--;
                scope.parkedCount--;
            }
        }
    }
}
