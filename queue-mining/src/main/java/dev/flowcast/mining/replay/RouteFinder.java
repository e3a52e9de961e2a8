package dev.flowcast.mining.replay;

import dev.flowcast.mining.replay.NetTransition.Wait;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds how tokens can get from a marking to a goal. Only tokens that the goal needs are moved, and a join's inputs
 * are fetched one after another, so parallel branches do not multiply the search.
 */
final class RouteFinder {
    /** Silent moves cost 1 each, so that they only break ties. */
    static final long SKIP_COST = 1_000_000;

    /** Parallel branches multiply the markings, so the search gives up distant routes to stay quick. */
    private static final int MAX_MARKINGS = 2_000;

    /** Without a bound, a loop that makes tokens would offer new markings for ever. */
    private static final int MAX_NEW_TOKENS = 2;

    /** Bounds the branching of a replay. The shortest routes are found first. */
    private static final int MAX_ROUTES = 16;

    /** Transitions that end with a goal. Any task before the goal is skipped. */
    record Route(List<NetTransition> transitions, Marking result, long cost) {}

    private record Visit(
            Marking marking,
            long cost,
            int order,
            @Nullable Visit previous,
            @Nullable NetTransition by) {}

    private final TokenNet net;

    RouteFinder(TokenNet net) {
        this.net = net;
    }

    /** The cheapest routes to distinct markings, among those that skip the fewest tasks; empty if none is found. */
    List<Route> routes(Marking from, List<NetTransition> goals) {
        boolean closing = goals.contains(net.finish());
        List<Route> routes = new ArrayList<>();
        Set<Marking> settled = new HashSet<>();
        Set<Marking> results = new HashSet<>();
        PriorityQueue<Visit> open =
                new PriorityQueue<>(Comparator.comparingLong(Visit::cost).thenComparingInt(Visit::order));
        int order = 0;
        open.add(new Visit(from, 0, order++, null, null));
        while (!open.isEmpty() && settled.size() < MAX_MARKINGS && routes.size() < (closing ? 1 : MAX_ROUTES)) {
            Visit visit = open.remove();
            if (!routes.isEmpty() && visit.cost() / SKIP_COST > routes.get(0).cost() / SKIP_COST) {
                break;
            }
            if (!settled.add(visit.marking())) {
                continue;
            }
            List<NetTransition> blocked = new ArrayList<>();
            for (NetTransition goal : goals) {
                if (!needs(goal, visit.marking()).isEmpty()) {
                    blocked.add(goal);
                } else if (results.add(visit.marking().after(goal))) {
                    routes.add(route(visit, goal));
                }
            }
            for (NetTransition move : movesTowards(blocked, visit.marking(), closing)) {
                long cost = visit.cost() + (move.task() ? SKIP_COST : 1);
                Marking next = visit.marking().after(move);
                if (!pilesUp(move, from, next)) {
                    open.add(new Visit(next, cost, order++, visit, move));
                }
            }
        }
        return routes;
    }

    /** An unsound model can breed tokens in a cycle for ever. */
    private static boolean pilesUp(NetTransition move, Marking from, Marking next) {
        for (int place : move.outputs()) {
            if (next.count(place) > from.count(place) + MAX_NEW_TOKENS) {
                return true;
            }
        }
        return false;
    }

    /** Walks back from the goals to enabled transitions, crossing as few tasks as it can. */
    private List<NetTransition> movesTowards(List<NetTransition> goals, Marking marking, boolean closing) {
        Set<Integer> seen = new HashSet<>();
        List<NetTransition> level = goals;
        for (int skipped = 0; !level.isEmpty(); skipped++) {
            List<NetTransition> moves = new ArrayList<>();
            List<NetTransition> tasks = new ArrayList<>();
            Deque<NetTransition> open = new ArrayDeque<>(level);
            while (!open.isEmpty()) {
                NetTransition transition = open.remove();
                List<Integer> needs = needs(transition, marking);
                if (needs.isEmpty()) {
                    moves.add(transition);
                }
                for (int place : needs) {
                    if (seen.add(place)) {
                        net.producersOf(place).forEach(producer -> (producer.task() ? tasks : open).add(producer));
                    }
                }
            }
            if (!moves.isEmpty()) {
                if (closing || skipped > 0) {
                    // The order of independent tokens does not matter here: move the nearest.
                    int nearest = moves.get(0).inputs()[0];
                    moves.removeIf(move -> move.inputs()[0] != nearest);
                }
                return moves;
            }
            level = tasks;
        }
        return List.of();
    }

    /** The place to fill next, or nothing if the transition is enabled. */
    private static List<Integer> needs(NetTransition transition, Marking marking) {
        for (int input : transition.inputs()) {
            if (!marking.has(input)) {
                return List.of(input);
            }
        }
        for (Wait wait : transition.waits()) {
            if (!marking.has(wait.drain()) && marking.hasAny(wait.places())) {
                return List.of(wait.drain());
            }
        }
        return List.of();
    }

    private static Route route(Visit last, NetTransition goal) {
        List<NetTransition> transitions = new ArrayList<>(List.of(goal));
        for (Visit visit = last; visit != null && visit.by() != null; visit = visit.previous()) {
            transitions.add(visit.by());
        }
        Collections.reverse(transitions);
        return new Route(transitions, last.marking().after(goal), last.cost());
    }
}
