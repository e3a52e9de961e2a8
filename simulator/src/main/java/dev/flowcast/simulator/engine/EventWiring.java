package dev.flowcast.simulator.engine;

import static java.util.Objects.requireNonNull;

import dev.flowcast.io.InputException;
import dev.flowcast.simulator.engine.NodePlan.Cause;
import dev.flowcast.simulator.graph.Flow;
import dev.flowcast.simulator.graph.NodeKind;
import dev.flowcast.simulator.graph.Trigger;
import dev.flowcast.simulator.parameters.Defaults;
import dev.flowcast.simulator.parameters.EventTiming;
import dev.flowcast.simulator.random.Distribution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Works out where each container starts, who catches what is thrown, and when other events happen. */
final class EventWiring {
    private final Plan plan;

    /** The start events of event sub-processes. */
    private final Set<NodePlan> eventStarts = new HashSet<>();

    private EventWiring(Plan plan) {
        this.plan = plan;
    }

    static void connect(Plan plan) {
        EventWiring wiring = new EventWiring(plan);
        wiring.attachWatchers();
        wiring.connectMessages();
        for (NodePlan node : plan.nodes) {
            if (node.isThrower() && node.trigger != Trigger.NONE) {
                wiring.connectThrower(node);
            }
        }
        for (NodePlan node : plan.nodes) {
            wiring.time(node);
        }
        wiring.findEntries();
    }

    static boolean isSet(EventTiming timing) {
        return timing.delay() != null || timing.probability() != null;
    }

    private void attachWatchers() {
        for (NodePlan node : plan.nodes) {
            NodePlan container = requireNonNull(node.container);
            if (node.kind == NodeKind.BOUNDARY_EVENT) {
                NodePlan host = plan.byId(node.node.event().attachedTo(), node);
                host.boundaryEvents.add(node);
                host.isWatched = true;
            } else if (node.kind == NodeKind.START
                    && node.trigger != Trigger.NONE
                    && container.container != null
                    && container.incoming.length == 0
                    && container.outgoing.length == 0) {
                container.container.eventStarts.add(node);
                eventStarts.add(node);
            }
        }
    }

    private void connectMessages() {
        for (int flow = 0; flow < plan.targets.length; flow++) {
            NodePlan target = plan.targets[flow];
            if (plan.graph.flows().get(flow).kind() == Flow.Kind.MESSAGE) {
                boolean receives = target.kind == NodeKind.TASK ? target.trigger == Trigger.MESSAGE : isCatcher(target);
                if (receives) {
                    send(plan.nodes[plan.graph.source(flow)], target);
                }
            }
        }
    }

    private void connectThrower(NodePlan thrower) {
        for (NodePlan catcher : plan.nodes) {
            if (!isCatcher(catcher) || !catcher.catches(thrower)) {
                continue;
            }
            switch (thrower.trigger) {
                case LINK -> {
                    if (catcher.container == thrower.container && thrower.continuations.isEmpty()) {
                        thrower.continuations.add(catcher);
                    }
                }
                case SIGNAL -> {
                    // Starting its own pool again would be a new case, and those come from the arrivals.
                    if (isWatcher(catcher) || catcher.kind != NodeKind.START || !thrower.isInside(catcher.container)) {
                        send(thrower, catcher);
                    }
                }
                case COMPENSATION -> {
                    if (catcher.kind != NodeKind.CATCH_EVENT && compensates(thrower, catcher)) {
                        thrower.continuations.add(catcher);
                    }
                }
                case ERROR, ESCALATION, CANCEL -> {
                    if (isWatcher(catcher) && thrower.isInside(host(catcher))) {
                        catcher.cause = Cause.THROWER;
                    }
                }
                default -> {}
            }
        }
        if (thrower.trigger == Trigger.LINK && thrower.continuations.isEmpty() && thrower.outgoing.length == 0) {
            connectToSpareLink(thrower);
        }
    }

    /** Exports lose link names. Where only one catching link has no partner, it must be the one. */
    private void connectToSpareLink(NodePlan thrower) {
        List<NodePlan> links = Arrays.stream(plan.nodes)
                .filter(node -> node.trigger == Trigger.LINK && node.container == thrower.container)
                .toList();
        List<NodePlan> spare = links.stream()
                .filter(link -> !link.isThrower()
                        && links.stream().noneMatch(other -> other.isThrower() && link.catches(other)))
                .toList();
        if (spare.size() != 1) {
            throw new InputException("The link event %s has no catching link of the same name. Add one, or rename it."
                    .formatted(thrower.node.describe()));
        }
        thrower.continuations.addAll(spare);
        plan.notes.add("The link %s is taken to lead to %s, although their names differ."
                .formatted(thrower.node.describe(), spare.get(0).node.describe()));
    }

    /** A throw reaches the activities beside it; from an event sub-process, also those beside that. */
    private boolean compensates(NodePlan thrower, NodePlan handler) {
        NodePlan container = requireNonNull(thrower.container);
        boolean fromEventSubProcess = eventStarts.stream().anyMatch(start -> start.container == container);
        NodePlan reach = fromEventSubProcess ? container.container : container;
        if (handler.kind == NodeKind.BOUNDARY_EVENT) {
            return handler.container == reach;
        }
        return eventStarts.contains(handler) && handler.container != container && handler.isInside(reach);
    }

    private void send(NodePlan sender, NodePlan receiver) {
        if (plan.parameters.event(receiver.node).delay() == null) {
            sender.receivers.add(receiver);
            sender.sends = true;
            receiver.cause = Cause.SENDER;
        }
    }

    private void time(NodePlan node) {
        EventTiming timing = plan.parameters.event(node.node);
        Distribution delay = timing.delay();
        Double probability = timing.probability();
        boolean timer = node.trigger == Trigger.TIMER;
        if (node.trigger == Trigger.COMPENSATION) {
            node.cause = Cause.THROWER;
        } else if (isSet(timing) && isWatcher(node) && node.cause == Cause.THROWER) {
            node.cause = Cause.CHANCE;
        }
        if (delay == null && timer && !timing.atEnd()) {
            long millis = node.node.event().timerMillis();
            node.firings = isWatcher(node) ? node.node.event().firings() : 1;
            delay = millis >= 0 ? new Distribution.Fixed(millis) : probability == null ? Defaults.TIMER : null;
        }
        boolean racing = false;
        for (int flow : node.incoming) {
            racing |= plan.nodes[plan.graph.source(flow)].kind == NodeKind.EVENT_GATEWAY;
        }
        boolean catchEvent = node.kind == NodeKind.CATCH_EVENT;
        boolean passes = node.trigger == Trigger.LINK || node.trigger == Trigger.NONE;
        boolean receiveTask = node.kind == NodeKind.TASK && node.trigger == Trigger.MESSAGE;
        node.awaits = catchEvent && (!passes || delay != null)
                || receiveTask && (node.cause == Cause.SENDER || delay != null || racing)
                || node.kind == NodeKind.THROW_EVENT && node.trigger == Trigger.NONE && delay != null;
        node.delay = delay == null && (node.awaits || racing) ? Defaults.OUTSIDE_EVENT : delay;
        if (probability != null && (isWatcher(node) || node.kind == NodeKind.START)) {
            node.probability = probability;
        } else if (isWatcher(node) && delay == null) {
            node.probability = Defaults.EXCEPTION_PROBABILITY;
        }
        if (node.firings == 0) {
            node.probability = 0;
        }
    }

    private void findEntries() {
        Set<NodePlan> withStart = new HashSet<>();
        Set<NodePlan> eventSubProcesses = new HashSet<>();
        eventStarts.forEach(start -> eventSubProcesses.add(start.container));
        List<NodePlan> sentStarts = new ArrayList<>();
        for (NodePlan node : plan.nodes) {
            NodePlan container = requireNonNull(node.container);
            if (node.kind == NodeKind.START) {
                withStart.add(container);
                if (node.cause == Cause.SENDER && container.index == NodePlan.NOT_IN_GRAPH) {
                    sentStarts.add(node);
                } else if (!eventStarts.contains(node)) {
                    container.entries.add(node);
                }
            }
        }
        for (NodePlan node : plan.nodes) {
            boolean first = node.incoming.length == 0
                    && node.kind != NodeKind.BOUNDARY_EVENT
                    && node.trigger != Trigger.LINK
                    && !eventSubProcesses.contains(node);
            if (first && !withStart.contains(node.container)) {
                requireNonNull(node.container).entries.add(node);
            }
        }
        if (plan.pools.stream().allMatch(pool -> pool.entries.isEmpty())) {
            if (sentStarts.isEmpty()) {
                throw new InputException(
                        "No case can begin: every element has a flow into it. Add a start event before %s."
                                .formatted(plan.nodes[0].node.describe()));
            }
            requireNonNull(sentStarts.get(0).container).entries.add(sentStarts.get(0));
        }
    }

    private boolean isCatcher(NodePlan node) {
        boolean startsPool = node.kind == NodeKind.START && node.node.parent().isEmpty();
        return startsPool || node.kind == NodeKind.CATCH_EVENT || isWatcher(node);
    }

    private boolean isWatcher(NodePlan node) {
        return node.kind == NodeKind.BOUNDARY_EVENT || eventStarts.contains(node);
    }

    private NodePlan host(NodePlan watcher) {
        return watcher.kind == NodeKind.BOUNDARY_EVENT
                ? plan.byId(watcher.node.event().attachedTo(), watcher)
                : requireNonNull(requireNonNull(watcher.container).container);
    }
}
