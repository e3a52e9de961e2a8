package dev.flowcast.simulator.scenario;

import dev.flowcast.simulator.ProcessModel;
import dev.flowcast.simulator.graph.Flow;
import dev.flowcast.simulator.graph.Node;
import dev.flowcast.simulator.graph.ProcessGraph;
import dev.flowcast.simulator.parameters.Activity;
import dev.flowcast.simulator.parameters.Binding;
import dev.flowcast.simulator.parameters.ElementNames;
import dev.flowcast.simulator.parameters.Gateway;
import dev.flowcast.simulator.parameters.Parameters;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Carries parameters over to an edited diagram: activities by name, gateways by id. What has gone is dropped. */
final class EditedDiagram {
    private final ProcessGraph before;
    private final ProcessGraph after;
    private final ElementNames oldNames;
    private final ElementNames newNames;

    private EditedDiagram(ProcessGraph before, ProcessGraph after) {
        this.before = before;
        this.after = after;
        oldNames = new ElementNames(before);
        newNames = new ElementNames(after);
    }

    static Parameters carryOver(ProcessModel model, ProcessGraph edited) {
        EditedDiagram edit = new EditedDiagram(model.graph(), edited);
        Parameters parameters = model.parameters();
        return parameters
                .withActivities(edit.activities(parameters))
                .withGateways(edit.gateways(parameters))
                .withEvents(within(parameters.events(), edit.newNames.events()))
                .withTransfers(within(parameters.transfers(), edit.newNames.flows()));
    }

    private Map<String, Activity> activities(Parameters parameters) {
        Map<String, Activity> activities = within(parameters.activities(), newNames.activities());
        activities.keySet().removeIf(key -> before.indexOf(key) >= 0);
        for (Node old : before.nodes()) {
            Activity own = parameters.activities().get(old.id());
            int index = after.indexOf(old.id());
            if (own != null
                    && index >= 0
                    && after.node(index).name().equals(old.name())
                    && newNames.activities().contains(old.id())) {
                activities.put(old.id(), own);
            }
            if (own != null && newNames.activities().contains(old.name())) {
                activities.putIfAbsent(old.name(), own);
            }
        }
        return activities;
    }

    /** What was learned about a gateway holds only while it has the same flows out. */
    private Map<String, Gateway> gateways(Parameters parameters) {
        Map<String, Gateway> gateways = new LinkedHashMap<>();
        for (int old = 0; old < before.nodes().size(); old++) {
            Node node = before.node(old);
            Gateway gateway = parameters.gateway(node);
            int index = after.indexOf(node.id());
            if (gateway != Gateway.DEFAULT
                    && newNames.splits().contains(node.id())
                    && index >= 0
                    && Binding.isExclusive(node) == Binding.isExclusive(after.node(index))) {
                gateways.put(
                        node.id(),
                        gateway.withProbabilities(branches(gateway.probabilities(), old, index))
                                .withConditions(branches(gateway.conditions(), old, index))
                                .withLearned(gateway.learned()
                                        && flowIds(before, old).equals(flowIds(after, index))));
            }
        }
        return gateways;
    }

    /** A branch is found again by its flow's id or name, or by where it leads. */
    private <T> Map<String, T> branches(Map<String, T> values, int oldNode, int newNode) {
        Map<String, T> kept = new LinkedHashMap<>();
        oldNames.byBranch(oldNode, values).forEach((position, value) -> {
            int index = before.outgoing(oldNode)[position];
            Flow flow = before.flows().get(index);
            for (String key : List.of(
                    flow.id(),
                    flow.name(),
                    flow.target(),
                    before.node(before.target(index)).name())) {
                int branch = key.isEmpty() ? -1 : newNames.branch(newNode, key);
                if (branch >= 0) {
                    kept.putIfAbsent(flowIds(after, newNode).get(branch), value);
                    break;
                }
            }
        });
        return kept;
    }

    private static List<String> flowIds(ProcessGraph graph, int node) {
        return Arrays.stream(graph.outgoing(node))
                .mapToObj(flow -> graph.flows().get(flow).id())
                .toList();
    }

    private static <T> Map<String, T> within(Map<String, T> entries, Set<String> keys) {
        Map<String, T> kept = new LinkedHashMap<>(entries);
        kept.keySet().retainAll(keys);
        return kept;
    }
}
