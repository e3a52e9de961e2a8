package dev.flowcast.simulator.engine;

import static java.util.Objects.requireNonNull;

import dev.flowcast.simulator.graph.NodeKind;
import dev.flowcast.simulator.graph.Repetition;
import dev.flowcast.simulator.graph.Trigger;
import dev.flowcast.simulator.parameters.Defaults;
import dev.flowcast.simulator.random.Distribution;
import dev.flowcast.simulator.random.SplitMix;
import dev.flowcast.simulator.spi.Purpose;
import dev.flowcast.simulator.spi.RunListener;
import java.util.Arrays;
import java.util.List;

/** BPMN's token game. Tokens move from a list, not by recursion, so that no loop can overflow the stack. */
final class TokenFlow {
    private final Run run;
    private final Plan plan;
    private final Joins joins;

    private Scope[] scopes = new Scope[16];

    /** A flow's index, or the complement of a node's. */
    private int[] places = new int[16];

    private int head;
    private int tail;

    TokenFlow(Run run, Plan plan) {
        this.run = run;
        this.plan = plan;
        joins = new Joins(plan);
    }

    void start(Case current) {
        for (NodePlan pool : plan.pools) {
            if (!pool.entries.isEmpty()) {
                enterContainer(open(pool, current));
            }
        }
        advance(current);
    }

    /** A new, empty scope, with its event sub-processes listening. */
    Scope open(NodePlan container, Scope parent) {
        Scope scope = parent.add(new Scope(container, parent));
        run.events.watch(scope, container.eventStarts);
        return scope;
    }

    void put(Scope scope, int place) {
        if (tail == places.length) {
            scopes = Arrays.copyOf(scopes, 2 * tail);
            places = Arrays.copyOf(places, 2 * tail);
        }
        scope.moving++;
        scopes[tail] = scope;
        places[tail++] = place;
    }

    /** Puts a token on a flow, or takes it through the rerouted choice that begins there. */
    void enter(Scope scope, int flow) {
        Detour detour = plan.detours[flow];
        if (detour == null) {
            put(scope, flow);
        } else {
            travel(scope, detour.path(run, scope.owner));
        }
    }

    void putAt(Scope scope, NodePlan node) {
        put(scope, ~node.index);
    }

    /** Moves the case's tokens until each has to wait, and ends the case if none is left. */
    void advance(Case current) {
        do {
            while (head < tail) {
                Scope scope = scopes[head];
                int place = places[head++];
                if (!scope.over) {
                    scope.moving--;
                    arrive(scope, place);
                    settle(scope);
                }
            }
            head = 0;
            tail = 0;
        } while (current.joining != null && fireInclusiveJoin(current.joining));
        if (current.turns != null) {
            current.turns.release(run);
        }
        if (current.first == null) {
            run.end(current);
        } else if (current.underWay == 0) {
            run.stuck(current);
        }
    }

    /** A task or scope has finished in the normal way. */
    void finish(Step step) {
        Scope scope = step.scope;
        boolean diverted = step.waits != null && run.events.occurAtEnd(step);
        remove(step);
        if (scope.repeats) {
            repeat(scope);
        } else if (!diverted) {
            leave(scope, step.plan);
        }
        settle(scope);
    }

    /** Takes a step away before it has finished. Its scope is not checked for being empty. */
    void cancel(Step step) {
        remove(step);
        step.abandon(run);
    }

    /** Withdraws a queueing task, and hands its wait so far on to the task that comes in its place. */
    void giveUp(Task task) {
        NodePlan node = requireNonNull(task.plan.instead);
        cancel(task);
        visit(task.owner, node);
        Task successor = task.scope.add(new Task(node, requireNonNull(node.task), task.scope, task.enabled()));
        run.work.takeOver(successor, task);
        run.events.watch(successor, node.boundaryEvents);
    }

    /** Takes every token out of a scope. */
    void clear(Scope scope) {
        while (scope.first != null) {
            cancel(scope.first);
        }
        int kept = head;
        for (int position = head; position < tail; position++) {
            if (scopes[position] != scope) {
                scopes[kept] = scopes[position];
                places[kept++] = places[position];
            }
        }
        tail = kept;
        scope.moving = 0;
        scope.parkedCount = 0;
        Arrays.fill(scope.parked, 0);
    }

    /** Ends a scope that has run out of tokens. */
    void settle(Scope scope) {
        if (scope.isEmpty() && !scope.over && scope != scope.owner && !run.events.startHandlerAtEnd(scope)) {
            finish(scope);
        }
    }

    /** Sends a node's messages, and puts tokens on the flows that it chooses. */
    void leave(Scope scope, NodePlan node) {
        if (node.sends) {
            run.events.send(scope.owner, node);
        }
        NodePlan.Split split = node.split;
        if (split == null) {
            for (int flow : node.outgoing) {
                follow(scope, flow);
            }
        } else if (node.kind == NodeKind.EXCLUSIVE_GATEWAY) {
            follow(scope, node.outgoing[run.behaviour.router().choose(scope.owner, node.index, run.now)]);
        } else if (node.kind == NodeKind.EVENT_GATEWAY) {
            follow(scope, node.outgoing[Branching.one(scope.owner, node, split)]);
        } else {
            boolean[] taken = Branching.some(scope.owner, node, split);
            for (int branch = 0; branch < taken.length; branch++) {
                if (taken[branch]) {
                    follow(scope, node.outgoing[branch]);
                }
            }
        }
    }

    /** What a node does once any event that it awaits has come. */
    void act(Scope scope, NodePlan node) {
        switch (node.kind) {
            case TASK, SUB_PROCESS -> {
                if (skips(scope, node)) {
                    passBy(scope, node);
                    return;
                }
                boolean once = scope.repeats || node.node.repetition().kind() == Repetition.Kind.ONCE;
                Step step = once ? instance(scope, node) : rounds(scope, node);
                if (!scope.repeats && node.isWatched) {
                    run.events.watch(step, node.boundaryEvents);
                }
                if (step instanceof Scope inner) {
                    settle(inner);
                }
            }
            case EVENT_GATEWAY -> {
                if (node.split == null && node.outgoing.length > 1) {
                    run.events.race(scope, node);
                } else {
                    leave(scope, node);
                }
            }
            case END, THROW_EVENT -> {
                if (node.trigger == Trigger.NONE) {
                    leave(scope, node);
                } else {
                    run.events.raise(scope, node);
                }
            }
            default -> leave(scope, node);
        }
    }

    void visit(Case current, NodePlan node) {
        if (++current.visits[node.index] > plan.parameters.maxVisits()) {
            throw Diagnosis.endlessLoop(plan, current);
        }
    }

    private void arrive(Scope scope, int place) {
        NodePlan node = place < 0 ? plan.nodes[~place] : plan.targets[place];
        if (node.joins && place >= 0 && !joins.park(scope, place, node)) {
            return;
        }
        visit(scope.owner, node);
        if (node.isPlainTask) {
            run.work.offer(scope.add(new Task(node, requireNonNull(node.task), scope, run.now)));
        } else if (node.awaits && !scope.repeats && !skips(scope, node)) {
            run.events.await(scope, node);
        } else {
            act(scope, node);
        }
    }

    /** The answer is the same however often it is asked during one visit. */
    private static boolean skips(Scope scope, NodePlan node) {
        double chance = node.activity.skip();
        return chance > 0
                && !scope.repeats
                && RandomStreams.firstDraw(~scope.owner.seedAt(node), Purpose.ROUTING) < chance;
    }

    /** Later conditions may read the attributes that the activity would have set, so it still sets them. */
    private void passBy(Scope scope, NodePlan node) {
        Case current = scope.owner;
        current.arrivedAsLogged = false;
        if (node.attributes != null) {
            current.draw(node.attributes, current.randomAt(node, Purpose.ATTRIBUTES));
        }
        if (node.task != null) {
            Task skipped = new Task(node, node.task, scope, run.now);
            for (RunListener listener : run.listeners) {
                listener.taskSkipped(skipped, run.now);
            }
        }
        leave(scope, node);
    }

    private void follow(Scope scope, int flow) {
        if (plan.detours[flow] != null) {
            enter(scope, flow);
        } else if (plan.transfers[flow] == null) {
            put(scope, flow);
        } else {
            travel(scope, List.of(flow));
        }
    }

    /** Goes to the end of the last flow, in the time that they all take. */
    private void travel(Scope scope, List<Integer> path) {
        Case current = scope.owner;
        int last = path.get(path.size() - 1);
        boolean timed = false;
        long time = 0;
        for (int flow : path) {
            Distribution transfer = plan.transfers[flow];
            if (transfer != null) {
                long seed = SplitMix.combine(
                        current.seedAt(plan.nodes[plan.graph.source(flow)]), plan.targets[flow].randomKey);
                time += transfer.sampleMillis(RandomStreams.fresh(seed, Purpose.DELAY));
                timed = true;
            }
        }
        if (!timed) {
            put(scope, last);
            return;
        }
        current.transferring += time;
        current.underWay++;
        run.agenda.add(run.now + time, scope.add(new Transfer(plan.targets[last], scope, last)));
    }

    private boolean fireInclusiveJoin(List<Scope> joining) {
        joining.removeIf(scope -> scope.over || scope.parkedCount == 0);
        for (Scope scope : joining) {
            for (NodePlan join : plan.inclusiveJoins) {
                if (joins.takeInclusive(scope, join)) {
                    putAt(scope, join);
                    return true;
                }
            }
        }
        return false;
    }

    private Step instance(Scope scope, NodePlan node) {
        if (node.task != null) {
            Task task = scope.add(new Task(node, node.task, scope, run.now));
            run.work.offer(task);
            return task;
        }
        Scope inner = open(node, scope);
        enterContainer(inner);
        return inner;
    }

    private void enterContainer(Scope scope) {
        List<NodePlan> entries = scope.plan.entries;
        if (entries.size() > 1 && entries.get(0).kind == NodeKind.START) {
            double[] weights =
                    entries.stream().mapToDouble(start -> start.probability).toArray();
            putAt(
                    scope,
                    entries.get(
                            SplitMix.pick(weights, weights.length, scope.owner.randomAt(scope.plan, Purpose.ARRIVAL))));
        } else {
            for (int entry = 0; entry < entries.size(); entry++) {
                putAt(scope, entries.get(entry));
            }
        }
    }

    private Scope rounds(Scope scope, NodePlan node) {
        Scope rounds = scope.add(new Scope(node, scope));
        rounds.repeats = true;
        Repetition repetition = node.node.repetition();
        Distribution instances = node.activity.instances();
        boolean loop = repetition.kind() == Repetition.Kind.LOOP;
        long count = repetition.count() != Repetition.UNSTATED
                ? repetition.count()
                : loop ? Integer.MAX_VALUE : Defaults.INSTANCES;
        if (instances != null) {
            count = Math.round(instances.sample(scope.owner.randomAt(node, Purpose.ATTRIBUTES)));
        }
        if (repetition.testBefore() && instances == null && !goesRound(rounds)) {
            count = 0;
        }
        rounds.roundsLeft = (int) Math.max(0, Math.min(count, plan.parameters.maxVisits() + 1));
        int together =
                repetition.kind() == Repetition.Kind.PARALLEL ? rounds.roundsLeft : Math.min(1, rounds.roundsLeft);
        for (int started = 0; started < together; started++) {
            nextRound(rounds);
        }
        return rounds;
    }

    private void repeat(Scope rounds) {
        boolean again = rounds.plan.node.repetition().kind() != Repetition.Kind.LOOP || goesRound(rounds);
        if (again && rounds.roundsLeft > 0) {
            nextRound(rounds);
        }
    }

    private static boolean goesRound(Scope loop) {
        NodePlan node = loop.plan;
        Double given = node.activity.repeatProbability();
        double usual = node.activity.instances() == null ? Defaults.REPEAT_PROBABILITY : 1;
        return loop.owner.randomAt(node, Purpose.AVAILABILITY).nextDouble() < (given != null ? given : usual);
    }

    private void nextRound(Scope rounds) {
        rounds.roundsLeft--;
        putAt(rounds, rounds.plan);
    }

    private void remove(Step step) {
        step.over = true;
        step.scope.remove(step);
        if (step.waits != null) {
            run.events.close(step.waits);
        }
    }
}
