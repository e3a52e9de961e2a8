package dev.flowcast.report;

import dev.flowcast.simulator.ProcessModel;
import dev.flowcast.simulator.graph.Node;
import dev.flowcast.simulator.graph.NodeKind;
import dev.flowcast.simulator.parameters.Activity;
import dev.flowcast.simulator.parameters.Binding;
import dev.flowcast.simulator.parameters.Parameters;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** A role with its work, which says more than a discovered name such as "Role 3". */
public record Role(String name, List<String> members, List<String> activities) {
    public static List<Role> allOf(ProcessModel model) {
        Parameters parameters = new Binding(model.graph(), model.parameters()).parameters();
        return parameters.roles().entrySet().stream()
                .map(role -> new Role(
                        role.getKey(),
                        role.getValue(),
                        model.graph().nodes().stream()
                                .filter(node -> node.kind() == NodeKind.TASK
                                        && rolesFor(parameters.activity(node), parameters)
                                                .contains(role.getKey()))
                                .map(Node::name)
                                .distinct()
                                .toList()))
                .toList();
    }

    /** An activity that names its people belongs to the smallest role that has them all. */
    private static List<String> rolesFor(Activity activity, Parameters parameters) {
        if (!activity.roles().isEmpty() || activity.resources().isEmpty()) {
            return activity.roles();
        }
        return parameters.roles().entrySet().stream()
                .filter(role -> role.getValue().containsAll(activity.resources()))
                .min(Comparator.comparingInt(role -> role.getValue().size()))
                .map(Map.Entry::getKey)
                .stream()
                .toList();
    }
}
