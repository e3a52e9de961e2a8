package dev.flowcast.experiments.forecast;

import dev.flowcast.models.features.CaseHistory;
import dev.flowcast.models.routing.RoutingTable;
import dev.flowcast.simulator.engine.OpenCase.OpenTask;
import dev.flowcast.simulator.graph.NodeKind;
import dev.flowcast.simulator.graph.ProcessGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** Follows a case's tokens through the gateways ahead of them, likeliest way first, up to the next tasks. */
final class PositionFinder {
    private static final int MOST_MOVES = 3000;
    private static final double LEAST_CHANCE = 1e-7;

    record Token(int flow, long since) {}

    private record Partial(List<Token> tokens, double chance) {}

    private final ProcessGraph graph;
    private final RoutingTable routing;

    PositionFinder(ProcessGraph graph, RoutingTable routing) {
        this.graph = graph;
        this.routing = routing;
    }

    List<Position> from(List<Token> tokens, CaseHistory history) {
        List<Position> positions = new ArrayList<>();
        PriorityQueue<Partial> open =
                new PriorityQueue<>(Comparator.comparingDouble(Partial::chance).reversed());
        open.add(new Partial(tokens, 1));
        for (int move = 0; move < MOST_MOVES && !open.isEmpty(); move++) {
            Partial partial = open.poll();
            List<Partial> next = partial.tokens().stream()
                    .map(token -> moves(partial, token, history))
                    .filter(moved -> !moved.isEmpty())
                    .findFirst()
                    .orElse(List.of());
            if (next.isEmpty()) {
                positions.add(position(partial));
            }
            next.stream().filter(moved -> moved.chance() >= LEAST_CHANCE).forEach(open::add);
        }
        return positions.isEmpty() ? List.of(position(new Partial(tokens, 1))) : positions;
    }

    /** None if the token has reached a task, a join that is not full, or an element that only the engine can run. */
    private List<Partial> moves(Partial partial, Token token, CaseHistory history) {
        int node = graph.target(token.flow());
        int[] outgoing = graph.outgoing(node);
        NodeKind kind = graph.node(node).kind();
        if (kind == NodeKind.END && graph.node(node).parent().isEmpty()) {
            return List.of(fire(partial, List.of(token), 1));
        }
        if (kind == NodeKind.PARALLEL_GATEWAY) {
            List<Token> arrived = Arrays.stream(graph.incoming(node))
                    .boxed()
                    .flatMap(flow -> partial.tokens().stream()
                            .filter(other -> other.flow() == flow)
                            .limit(1))
                    .toList();
            return arrived.size() == graph.incoming(node).length
                    ? List.of(fire(partial, arrived, 1, outgoing))
                    : List.of();
        }
        if (kind != NodeKind.EXCLUSIVE_GATEWAY) {
            return List.of();
        }
        float[] chances = outgoing.length == 1 ? new float[] {1} : routing.chances(node, history);
        return chances == null
                ? List.of()
                : IntStream.range(0, outgoing.length)
                        .mapToObj(branch -> fire(partial, List.of(token), chances[branch], outgoing[branch]))
                        .toList();
    }

    private static Partial fire(Partial partial, List<Token> consumed, double chance, int... produced) {
        List<Token> tokens = new ArrayList<>(partial.tokens());
        consumed.forEach(tokens::remove);
        long since = consumed.stream().mapToLong(Token::since).max().orElseThrow();
        Arrays.stream(produced).forEach(flow -> tokens.add(new Token(flow, since)));
        return new Partial(tokens, partial.chance() * chance);
    }

    private Position position(Partial partial) {
        List<OpenTask> waiting = new ArrayList<>();
        List<Integer> parked = new ArrayList<>();
        for (Token token : partial.tokens()) {
            int node = graph.target(token.flow());
            if (graph.node(node).kind() == NodeKind.TASK) {
                waiting.add(OpenTask.waiting(node, token.since()));
            } else {
                parked.add(token.flow());
            }
        }
        return new Position(waiting, parked, partial.chance());
    }
}
