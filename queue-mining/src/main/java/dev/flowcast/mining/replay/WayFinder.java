package dev.flowcast.mining.replay;

import dev.flowcast.eventlog.Trace;
import dev.flowcast.simulator.graph.NodeKind;
import dev.flowcast.simulator.graph.ProcessGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Follows a case's tokens through the gateways ahead of them, likeliest way first, up to the next tasks. */
public final class WayFinder {
    /** Ends the search in a diagram with loops. The likeliest ways are followed first. */
    private static final int MOST_MOVES = 3000;

    /** Far too little to show in any forecast. */
    private static final double LEAST_CHANCE = 1e-7;

    /** The chance of each flow out of an exclusive gateway; null where only the engine can choose. */
    @FunctionalInterface
    public interface Chances {
        float @Nullable [] at(int gateway, int cause);
    }

    private record Partial(List<ReplayedPrefix.Token> tokens, List<ReplayedCase.Decision> decisions, double chance) {}

    private final ProcessGraph graph;
    private final Trace trace;
    private final Chances chances;

    private WayFinder(ProcessGraph graph, Trace trace, Chances chances) {
        this.graph = graph;
        this.trace = trace;
        this.chances = chances;
    }

    /** At least one. */
    public static List<Way> from(ProcessGraph graph, Trace trace, List<ReplayedPrefix.Token> tokens, Chances chances) {
        return new WayFinder(graph, trace, chances).search(new Partial(tokens, List.of(), 1));
    }

    private List<Way> search(Partial start) {
        List<Way> ways = new ArrayList<>();
        PriorityQueue<Partial> open =
                new PriorityQueue<>(Comparator.comparingDouble(Partial::chance).reversed());
        open.add(start);
        for (int move = 0; move < MOST_MOVES && !open.isEmpty(); move++) {
            Partial partial = open.poll();
            List<Partial> next = partial.tokens().stream()
                    .map(token -> moves(partial, token))
                    .filter(moved -> !moved.isEmpty())
                    .findFirst()
                    .orElse(List.of());
            if (next.isEmpty()) {
                ways.add(way(partial));
            }
            next.stream().filter(moved -> moved.chance() >= LEAST_CHANCE).forEach(open::add);
        }
        return ways.isEmpty() ? List.of(way(start)) : ways;
    }

    /** None if the token has reached a task, a join that is not full, or an element that only the engine can run. */
    private List<Partial> moves(Partial partial, ReplayedPrefix.Token token) {
        int node = graph.target(token.flow());
        int[] outgoing = graph.outgoing(node);
        NodeKind kind = graph.node(node).kind();
        if (kind == NodeKind.END && graph.node(node).parent().isEmpty()
                || kind == NodeKind.EXCLUSIVE_GATEWAY && outgoing.length == 1) {
            return List.of(fire(partial, List.of(token), outgoing));
        }
        if (kind == NodeKind.PARALLEL_GATEWAY) {
            List<ReplayedPrefix.Token> arrived = Arrays.stream(graph.incoming(node))
                    .boxed()
                    .flatMap(flow -> partial.tokens().stream()
                            .filter(other -> other.flow() == flow)
                            .limit(1))
                    .toList();
            return arrived.size() == graph.incoming(node).length
                    ? List.of(fire(partial, arrived, outgoing))
                    : List.of();
        }
        float[] shares = kind == NodeKind.EXCLUSIVE_GATEWAY ? chances.at(node, token.cause()) : null;
        return shares == null
                ? List.of()
                : IntStream.range(0, outgoing.length)
                        .mapToObj(branch -> new Partial(
                                fire(partial, List.of(token), outgoing[branch]).tokens(),
                                Stream.concat(
                                                partial.decisions().stream(),
                                                Stream.of(new ReplayedCase.Decision(node, branch, token.cause())))
                                        .toList(),
                                partial.chance() * shares[branch]))
                        .toList();
    }

    private Partial fire(Partial partial, List<ReplayedPrefix.Token> consumed, int... produced) {
        List<ReplayedPrefix.Token> tokens = new ArrayList<>(partial.tokens());
        consumed.forEach(tokens::remove);
        int cause = consumed.stream()
                .map(ReplayedPrefix.Token::cause)
                .max(Comparator.comparingLong((Integer event) -> event == ReplayedCase.ARRIVAL
                                ? Long.MIN_VALUE
                                : trace.events().get(event).end())
                        .thenComparingInt(event -> event))
                .orElseThrow();
        Arrays.stream(produced).forEach(flow -> tokens.add(new ReplayedPrefix.Token(flow, cause, false)));
        return new Partial(tokens, partial.decisions(), partial.chance());
    }

    private Way way(Partial partial) {
        List<Way.Waiting> waiting = new ArrayList<>();
        List<Integer> parked = new ArrayList<>();
        for (ReplayedPrefix.Token token : partial.tokens()) {
            int node = graph.target(token.flow());
            if (graph.node(node).kind() == NodeKind.TASK) {
                waiting.add(new Way.Waiting(node, token.cause()));
            } else {
                parked.add(token.flow());
            }
        }
        return new Way(partial.decisions(), waiting, parked, partial.chance());
    }
}
