package dev.flowcast.simulator.engine;

import static java.util.Objects.requireNonNull;

import dev.flowcast.simulator.graph.NodeKind;
import dev.flowcast.simulator.graph.Trigger;
import dev.flowcast.simulator.spi.Purpose;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/** Catching and throwing: timers, messages, signals, errors, links, compensation and termination. */
final class Events {
    private final Run run;
    private final Plan plan;

    Events(Run run, Plan plan) {
        this.run = run;
        this.plan = plan;
    }

    /** Holds a token at a catch event or receive task. */
    void await(Scope scope, NodePlan event) {
        open(scope.add(new Step(event, scope)), event);
    }

    /** Holds a token at an event-based gateway until the first of the events behind it. */
    void race(Scope scope, NodePlan gateway) {
        Step token = scope.add(new Step(gateway, scope));
        int branches = gateway.outgoing.length;
        // Events at one instant go in order of opening, so a random first branch breaks ties evenly.
        int first = (int) (scope.owner.randomAt(gateway, Purpose.ROUTING).nextDouble() * branches);
        for (int offset = 0; offset < branches; offset++) {
            NodePlan event = plan.targets[gateway.outgoing[(first + offset) % branches]];
            scope.owner.visits[event.index]++;
            open(token, event);
        }
    }

    void watch(Step host, List<NodePlan> events) {
        for (int position = 0; position < events.size(); position++) {
            host.owner.visits[events.get(position).index]++;
            open(host, events.get(position));
        }
    }

    void close(List<AwaitedEvent> waits) {
        for (AwaitedEvent wait : waits) {
            close(wait);
        }
    }

    void occur(AwaitedEvent wait) {
        Step host = wait.host;
        NodePlan event = wait.event;
        boolean interrupts = event.node.event().interrupting();
        close(wait);
        if (wait.fired > 0 && event.kind == NodeKind.START && holdsOnlyHandlers((Scope) host)) {
            return;
        }
        if (event.cause == NodePlan.Cause.SENDER) {
            Mailbox.of(host.owner).unread.remove(event);
        }
        if (event.kind == NodeKind.START) {
            Scope scope = (Scope) host;
            if (interrupts) {
                run.tokens.clear(scope);
                requireNonNull(scope.waits).stream()
                        .filter(other -> other.event.kind == NodeKind.START)
                        .forEach(this::close);
            }
            startHandler(scope, event);
        } else if (event.kind == NodeKind.BOUNDARY_EVENT) {
            if (interrupts) {
                run.tokens.cancel(host);
            }
            run.tokens.leave(host.scope, event);
        } else {
            run.tokens.cancel(host);
            run.tokens.act(host.scope, event);
        }
        if (!host.over && event.cause != NodePlan.Cause.CHANCE && !interrupts) {
            open(host, event);
        } else if (wait.fired + 1 < event.firings && !host.over && !interrupts) {
            awaitNextFiring(wait);
        }
        run.tokens.settle(host.scope);
    }

    private void awaitNextFiring(AwaitedEvent last) {
        run.tokens.visit(last.host.owner, last.event);
        AwaitedEvent next = new AwaitedEvent(last.host, last.event);
        next.fired = last.fired + 1;
        List<AwaitedEvent> waits = requireNonNull(last.host.waits);
        waits.set(waits.indexOf(last), next);
        schedule(next, last.event.node.event().timerMillis());
    }

    /** A cycle stops with the work that it watches, or handlers that outlast its period would keep it going. */
    private static boolean holdsOnlyHandlers(Scope scope) {
        for (Step step = scope.first; step != null; step = step.next) {
            NodePlan node = step.plan;
            if (scope.plan.eventStarts.stream().noneMatch(start -> start.container == node)) {
                return false;
            }
        }
        return scope.parkedCount == 0;
    }

    /** Lets boundary events happen that were due as their host ends; true if one takes the token with it. */
    boolean occurAtEnd(Step host) {
        for (AwaitedEvent wait : requireNonNull(host.waits)) {
            if (wait.dueAtEnd && !wait.over && wait.event.kind == NodeKind.BOUNDARY_EVENT) {
                run.tokens.leave(host.scope, wait.event);
                if (wait.event.node.event().interrupting()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Starts an event sub-process that was due as its scope ends; true if there was one. */
    boolean startHandlerAtEnd(Scope scope) {
        if (scope.waits != null) {
            for (AwaitedEvent wait : scope.waits) {
                if (wait.dueAtEnd && !wait.over && wait.event.kind == NodeKind.START) {
                    close(wait);
                    startHandler(scope, wait.event);
                    return true;
                }
            }
        }
        return false;
    }

    void raise(Scope scope, NodePlan thrower) {
        if (thrower.trigger == Trigger.COMPENSATION) {
            compensate(scope, thrower);
            return;
        }
        run.tokens.leave(scope, thrower);
        switch (thrower.trigger) {
            case LINK -> thrower.continuations.forEach(catcher -> run.tokens.putAt(scope, catcher));
            case TERMINATE -> run.tokens.clear(scope);
            case ERROR, ESCALATION, CANCEL -> propagate(scope, thrower);
            default -> {}
        }
    }

    /** A message waits for its catcher; a signal reaches only those who are listening. */
    void send(Case current, NodePlan sender) {
        Mailbox mailbox = Mailbox.of(current);
        for (NodePlan receiver : sender.receivers) {
            if (receiver.kind == NodeKind.START && receiver.node.parent().isEmpty()) {
                run.tokens.putAt(run.tokens.open(requireNonNull(receiver.container), current), receiver);
                continue;
            }
            boolean signal = receiver.trigger == Trigger.SIGNAL;
            if (receiver.awaits && !signal) {
                mailbox.unread.add(receiver);
            }
            for (AwaitedEvent wait : List.copyOf(mailbox.listening)) {
                if (wait.event == receiver) {
                    mailbox.listening.remove(wait);
                    schedule(wait, 0);
                    if (!signal) {
                        break;
                    }
                }
            }
        }
    }

    private void open(Step host, NodePlan event) {
        AwaitedEvent wait = new AwaitedEvent(host, event);
        if (host.waits == null) {
            host.waits = new ArrayList<>(2);
        }
        host.waits.add(wait);
        if (event.cause == NodePlan.Cause.SENDER) {
            Mailbox mailbox = Mailbox.of(host.owner);
            if (mailbox.unread.contains(event)) {
                schedule(wait, 0);
            } else {
                mailbox.listening.add(wait);
            }
        } else if (event.cause == NodePlan.Cause.CHANCE) {
            RandomGenerator random = host.owner.randomAt(event, Purpose.DELAY);
            if (random.nextDouble() >= event.probability) {
                return;
            }
            if (event.delay == null) {
                wait.dueAtEnd = true;
            } else {
                schedule(wait, event.delay.sampleMillis(random));
            }
        }
    }

    private void schedule(AwaitedEvent wait, long delay) {
        wait.scheduled = true;
        wait.host.owner.underWay++;
        run.agenda.add(run.now + delay, wait);
    }

    private void close(AwaitedEvent wait) {
        Case current = wait.host.owner;
        if (wait.scheduled && !wait.over) {
            current.underWay--;
        } else if (current.mailbox != null) {
            current.mailbox.listening.remove(wait);
        }
        wait.over = true;
    }

    private void startHandler(Scope scope, NodePlan start) {
        run.tokens.putAt(run.tokens.open(requireNonNull(start.container), scope), start);
    }

    /** Outwards to the nearest catcher. An error that nobody catches ends its pool. */
    private void propagate(Scope from, NodePlan thrower) {
        for (Scope scope = from; scope != scope.owner; scope = scope.scope) {
            AwaitedEvent catcher = null;
            for (AwaitedEvent wait : scope.waits == null ? List.<AwaitedEvent>of() : scope.waits) {
                if (!wait.over
                        && wait.event.catches(thrower)
                        && !thrower.isInside(handlerOf(wait))
                        && (catcher == null || wait.event.claimOn(thrower) > catcher.event.claimOn(thrower))) {
                    catcher = wait;
                }
            }
            if (catcher != null) {
                occur(catcher);
                return;
            }
            if (scope.scope == scope.owner && thrower.trigger == Trigger.ERROR) {
                run.tokens.clear(scope);
                run.tokens.settle(scope);
            }
        }
    }

    /** The event sub-process that a wait would start, which cannot catch what it throws itself. */
    private static NodePlan handlerOf(AwaitedEvent wait) {
        return wait.event.kind == NodeKind.START ? requireNonNull(wait.event.container) : wait.event;
    }

    /** Runs the handlers of the activities that have run; the token goes on when they are done. */
    private void compensate(Scope scope, NodePlan thrower) {
        Scope handlers = scope.add(new Scope(thrower, scope));
        for (NodePlan handler : thrower.continuations) {
            if (scope.owner.visits[handler.index] == 0) {
                continue;
            }
            if (handler.kind == NodeKind.START) {
                startHandler(handlers, handler);
            } else {
                run.tokens.putAt(handlers, handler);
            }
        }
        run.tokens.settle(handlers);
    }
}
