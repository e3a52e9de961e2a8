package dev.flowcast.simulator.scenario;

import dev.flowcast.simulator.graph.Choice;
import dev.flowcast.simulator.graph.Node;
import dev.flowcast.simulator.graph.NodeKind;
import dev.flowcast.simulator.graph.ProcessGraph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Finds the choice and the stops that "after A, to B" speaks of. */
public final class ChoiceNames {
    private static final String START = "start";
    private static final String END = "end";

    /** @param stops positions in the choice; several where the name is not unique */
    public record Way(Choice choice, List<Integer> stops) {}

    private final ProcessGraph graph;

    public ChoiceNames(ProcessGraph graph) {
        this.graph = graph;
    }

    /** One for each node called {@code from} that has a way to {@code to}: the nearest. */
    public List<Way> ways(String from, String to) {
        return nodesCalled(from).stream()
                .map(node -> way(choicesAfter(node), to))
                .flatMap(Optional::stream)
                .distinct()
                .toList();
    }

    /** What a node is called in a scenario: its name, "start" or "end", or else its id. */
    public String nameOf(int index) {
        Node node = graph.node(index);
        if (node.kind() == NodeKind.START && node.parent().isEmpty()) {
            return START;
        }
        return !node.name().isEmpty() ? node.name() : node.kind() == NodeKind.END ? END : node.id();
    }

    /** A stop's own name if it is an activity, and otherwise those of the steps that are sure to come next. */
    public List<String> stepsAt(int node) {
        Set<String> names = new LinkedHashSet<>();
        Set<Integer> seen = new HashSet<>();
        Deque<Integer> open = new ArrayDeque<>(List.of(node));
        while (!open.isEmpty()) {
            int next = open.poll();
            int[] flows = graph.outgoing(next);
            if (!seen.add(next)) {
                continue;
            }
            if (isActivity(next) || flows.length == 0) {
                names.add(nameOf(next));
            } else if (flows.length == 1 || graph.node(next).kind() == NodeKind.PARALLEL_GATEWAY) {
                IntStream.of(flows).map(graph::target).forEach(open::add);
            }
        }
        return List.copyOf(names);
    }

    /** The choices between a node and the next activities, nearest first. */
    public List<Choice> choicesAfter(int node) {
        List<Choice> choices = new ArrayList<>();
        Set<Integer> seen = new HashSet<>(Set.of(node));
        Deque<Integer> open = new ArrayDeque<>(List.of(node));
        while (!open.isEmpty()) {
            for (int flow : graph.outgoing(open.poll())) {
                Choice.at(graph, flow).ifPresent(choice -> {
                    if (choice.stops().size() > 1) {
                        choices.add(choice);
                    }
                    choice.stops().stream()
                            .map(Choice.Stop::node)
                            .filter(stop -> !isActivity(stop) && seen.add(stop))
                            .forEach(open::add);
                });
            }
        }
        return choices;
    }

    public boolean isActivity(int node) {
        return graph.node(node).kind() == NodeKind.TASK || graph.node(node).kind() == NodeKind.SUB_PROCESS;
    }

    /** A name in the diagram comes before the word "start". */
    List<Integer> nodesCalled(String name) {
        List<Integer> named = nodes(node -> isNamed(node, name) && !Choice.isPassed(graph, node));
        return named.isEmpty() && name.equals(START)
                ? nodes(node -> nameOf(node).equals(START))
                : named;
    }

    /** The names that "after" takes. */
    List<String> origins() {
        return nodes(node -> isActivity(node) || nameOf(node).equals(START)).stream()
                .map(this::nameOf)
                .distinct()
                .toList();
    }

    /** The steps that a choice after the named nodes can lead to. */
    List<String> destinations(String from) {
        return nodesCalled(from).stream()
                .flatMap(node -> choicesAfter(node).stream())
                .flatMap(choice -> choice.stops().stream())
                .flatMap(stop -> stepsAt(stop.node()).stream())
                .distinct()
                .toList();
    }

    private Optional<Way> way(List<Choice> choices, String to) {
        IntPredicate itself = node -> isNamed(node, to);
        IntPredicate anyEnd = node -> to.equals(END) && graph.outgoing(node).length == 0 && !isActivity(node);
        IntPredicate onTheWay = node -> stepsAt(node).contains(to);
        for (IntPredicate matches : List.of(itself, anyEnd.or(onTheWay))) {
            for (Choice choice : choices) {
                List<Integer> stops = IntStream.range(0, choice.stops().size())
                        .filter(stop -> matches.test(choice.stops().get(stop).node()))
                        .boxed()
                        .toList();
                if (!stops.isEmpty()) {
                    return Optional.of(new Way(choice, stops));
                }
            }
        }
        return Optional.empty();
    }

    private boolean isNamed(int index, String name) {
        Node node = graph.node(index);
        return node.id().equals(name) || !name.isEmpty() && node.name().equals(name);
    }

    private List<Integer> nodes(IntPredicate test) {
        return IntStream.range(0, graph.nodes().size()).filter(test).boxed().toList();
    }
}
