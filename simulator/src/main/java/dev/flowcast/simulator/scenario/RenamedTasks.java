package dev.flowcast.simulator.scenario;

import dev.flowcast.simulator.graph.NodeKind;
import dev.flowcast.simulator.graph.ProcessGraph;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** The tasks of an edited diagram that kept their id and got a name which the model does not know. */
public final class RenamedTasks {
    private RenamedTasks() {}

    /** By id. */
    public static Map<String, String> namesIn(ProcessGraph graph) {
        Map<String, String> names = new LinkedHashMap<>();
        graph.nodes().stream()
                .filter(node -> node.kind() == NodeKind.TASK)
                .forEach(task -> names.put(task.id(), task.name()));
        return names;
    }

    /** Each one's former name, by id. A task that takes the name of another has become that other activity. */
    public static Map<String, String> formerNames(Map<String, String> before, ProcessGraph edited) {
        Set<String> known = new HashSet<>(before.values());
        Map<String, String> former = new LinkedHashMap<>();
        namesIn(edited).forEach((id, name) -> {
            if (before.containsKey(id) && !known.contains(name)) {
                former.put(id, before.get(id));
            }
        });
        return former;
    }

    /** The note for a task that goes on under its former name. */
    public static String keptAs(String former, String name) {
        return "The task '%s' has the id of '%s', so it keeps that task's times and people, and goes by that name in results and scenarios."
                .formatted(name, former);
    }

    /** The note for a task that takes its settings along to its new name. */
    public static String carriedOver(String former, String name) {
        return "The task '%s' has the id of '%s', so it has that task's settings.".formatted(name, former);
    }

    /** The note for a task that has settings of its own under the new name. */
    public static String replaced(String former, String name) {
        return "The task '%s' has settings of its own, so it takes nothing over from '%s', whose id it has."
                .formatted(name, former);
    }
}
