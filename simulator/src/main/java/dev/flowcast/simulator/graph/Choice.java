package dev.flowcast.simulator.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where a case can go next from one flow, however many exclusive gateways lie on the way.
 *
 * @param gateways the exclusive gateways that it may pass
 */
public record Choice(int flow, List<Integer> gateways, List<Stop> stops) {
    /** The first node that is no exclusive gateway, with the shortest run of flows that leads there. */
    public record Stop(int node, List<Integer> path) {}

    /** Every choice that has two stops or more. */
    public static List<Choice> allIn(ProcessGraph graph) {
        return IntStream.range(0, graph.flows().size())
                .mapToObj(flow -> at(graph, flow))
                .flatMap(Optional::stream)
                .filter(choice -> choice.stops.size() > 1)
                .toList();
    }

    /** Empty for a message flow, and for a flow in the middle of a choice. */
    public static Optional<Choice> at(ProcessGraph graph, int flow) {
        if (graph.flows().get(flow).kind() == Flow.Kind.MESSAGE || isPassed(graph, graph.source(flow))) {
            return Optional.empty();
        }
        List<Integer> gateways = new ArrayList<>();
        List<Stop> stops = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        Deque<List<Integer>> paths = new ArrayDeque<>(List.of(List.of(flow)));
        while (!paths.isEmpty()) {
            List<Integer> path = paths.poll();
            int node = graph.target(path.get(path.size() - 1));
            if (!seen.add(node)) {
                continue;
            }
            if (isPassed(graph, node)) {
                gateways.add(node);
                for (int next : graph.outgoing(node)) {
                    paths.add(Stream.concat(path.stream(), Stream.of(next)).toList());
                }
            } else {
                stops.add(new Stop(node, path));
            }
        }
        return Optional.of(new Choice(flow, List.copyOf(gateways), List.copyOf(stops)));
    }

    /** Whether a token goes straight through the node, to one of its flows. */
    public static boolean isPassed(ProcessGraph graph, int node) {
        return graph.node(node).kind() == NodeKind.EXCLUSIVE_GATEWAY && graph.outgoing(node).length > 0;
    }

    /** The position of the stop at a node, or -1. */
    public int stopAt(int node) {
        for (int stop = 0; stop < stops.size(); stop++) {
            if (stops.get(stop).node() == node) {
                return stop;
            }
        }
        return -1;
    }

    /** The ids of the stops' nodes. */
    public List<String> stopIds(ProcessGraph graph) {
        return stops.stream().map(stop -> graph.node(stop.node()).id()).toList();
    }
}
