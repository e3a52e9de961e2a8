package dev.flowcast.studio;

import dev.flowcast.report.page.Words;
import dev.flowcast.simulator.graph.Choice;
import dev.flowcast.simulator.graph.Node;
import dev.flowcast.simulator.graph.NodeKind;
import dev.flowcast.simulator.graph.ProcessGraph;
import dev.flowcast.simulator.scenario.ChoiceNames;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A choice as the scenario form offers it.
 *
 * @param tasks those that it follows; none for a choice before a case's first task
 * @param from its key under a scenario's "after"
 * @param direct false where only some of the cases that did those tasks come to it
 */
record ChoiceOutline(String id, List<String> tasks, String from, boolean direct, List<Way> ways) {
    /** @param to its key in a scenario, for the stop at the same position */
    record Way(String to, String label) {}

    static String idOf(Choice choice, ProcessGraph graph) {
        return graph.flows().get(choice.flow()).id();
    }

    static List<ChoiceOutline> allIn(ProcessGraph graph) {
        ChoiceNames names = new ChoiceNames(graph);
        Map<Choice, List<Integer>> origins = new LinkedHashMap<>();
        for (int node = 0; node < graph.nodes().size(); node++) {
            if (names.isActivity(node) || graph.node(node).kind() == NodeKind.START) {
                for (Choice choice : names.choicesAfter(node)) {
                    origins.computeIfAbsent(choice, first -> new ArrayList<>()).add(node);
                }
            }
        }
        List<ChoiceOutline> outlines = new ArrayList<>();
        origins.forEach((choice, before) -> {
            String from = keyOf(choice, before, names, graph);
            outlines.add(new ChoiceOutline(
                    idOf(choice, graph),
                    before.stream()
                            .filter(names::isActivity)
                            .map(names::nameOf)
                            .distinct()
                            .toList(),
                    from,
                    before.stream().allMatch(node -> names.choicesAfter(node).size() == 1),
                    IntStream.range(0, choice.stops().size())
                            .mapToObj(stop -> way(choice, stop, from, names, graph))
                            .toList()));
        });
        return outlines;
    }

    /** A task's name if that tells the choice from all others, and otherwise an id. */
    private static String keyOf(Choice choice, List<Integer> before, ChoiceNames names, ProcessGraph graph) {
        return before.stream()
                .map(names::nameOf)
                .filter(from -> IntStream.range(0, choice.stops().size())
                        .allMatch(stop -> meansJust(
                                choice, stop, from, choice.stopIds(graph).get(stop), names)))
                .findFirst()
                .orElse(graph.node(graph.source(choice.flow())).id());
    }

    private static Way way(Choice choice, int stop, String from, ChoiceNames names, ProcessGraph graph) {
        int index = choice.stops().get(stop).node();
        Node node = graph.node(index);
        List<String> steps = names.stepsAt(index);
        String to = Stream.concat(steps.stream(), Stream.of(names.nameOf(index)))
                .filter(name -> meansJust(choice, stop, from, name, names))
                .findFirst()
                .orElse(node.id());
        if (node.kind() == NodeKind.END) {
            return new Way(to, node.name().isEmpty() ? "End of the case" : "End: " + node.name());
        }
        boolean joins = graph.incoming(index).length > 1
                && (node.kind() == NodeKind.PARALLEL_GATEWAY || node.kind() == NodeKind.INCLUSIVE_GATEWAY);
        String label = joins
                ? "Nothing more in this parallel branch"
                : !node.name().isEmpty() ? node.name() : steps.isEmpty() ? "Parallel steps" : Words.some(steps);
        return new Way(to, label);
    }

    private static boolean meansJust(Choice choice, int stop, String from, String to, ChoiceNames names) {
        return names.ways(from, to).equals(List.of(new ChoiceNames.Way(choice, List.of(stop))));
    }
}
