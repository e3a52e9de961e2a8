package dev.flowcast.simulator.engine;

import dev.flowcast.io.InputException;
import dev.flowcast.simulator.graph.NodeKind;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Says, by element, why a case cannot end. */
final class Diagnosis {
    private Diagnosis() {}

    static InputException endlessLoop(Plan plan, Case current) {
        // The nodes of a loop differ by one visit at most, and its split is the one to look at.
        NodePlan busiest = Collections.max(
                List.of(plan.nodes),
                Comparator.comparingInt(node -> current.visits[node.index] + (node.split == null ? 0 : 2)));
        return new InputException(
                ("Endless loop: one case came to %s %d times. Check the probabilities and conditions on the way out."
                                + " If so many visits are intended, raise \"maxVisits\" in the parameters.")
                        .formatted(busiest.node.describe(), current.visits[busiest.index]));
    }

    /** An event or receive task at which the case waits for a message. */
    static Optional<NodePlan> awaitedMessage(Case current) {
        return current.mailbox == null
                ? Optional.empty()
                : current.mailbox.listening.stream()
                        .map(wait -> wait.event)
                        .filter(event -> event.awaits)
                        .findFirst();
    }

    /** Names a join that holds a token, and the side from which none comes. */
    static Optional<String> blockedJoin(Plan plan, Scope scope) {
        for (Step step = scope.first; step != null; step = step.next) {
            Optional<String> inner = step instanceof Scope child ? blockedJoin(plan, child) : Optional.empty();
            if (inner.isPresent()) {
                return inner;
            }
        }
        Optional<String> found = Optional.empty();
        for (NodePlan join : plan.nodes) {
            int filled = -1;
            int empty = -1;
            for (int flow : join.joins && scope.parkedCount > 0 ? join.incoming : Task.NOBODY) {
                filled = scope.parked[plan.slots[flow]] > 0 ? flow : filled;
                empty = scope.parked[plan.slots[flow]] == 0 ? flow : empty;
            }
            if (filled >= 0 && empty >= 0 && (found.isEmpty() || join.kind == NodeKind.PARALLEL_GATEWAY)) {
                found = Optional.of("the join %s waits for a token from %s that never comes"
                        .formatted(join.node.describe(), plan.nodes[plan.graph.source(empty)].node.describe()));
            }
        }
        return found;
    }
}
