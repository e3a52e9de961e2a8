package dev.flowcast.simulator.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import dev.flowcast.io.InputException;
import dev.flowcast.io.NearestName;
import dev.flowcast.simulator.ProcessModel;
import dev.flowcast.simulator.bpmn.BpmnReader;
import dev.flowcast.simulator.engine.Engine;
import dev.flowcast.simulator.graph.Node;
import dev.flowcast.simulator.graph.ProcessGraph;
import dev.flowcast.simulator.json.CalendarJson;
import dev.flowcast.simulator.json.Json;
import dev.flowcast.simulator.json.SettingsReader;
import dev.flowcast.simulator.parameters.Activity;
import dev.flowcast.simulator.parameters.Binding;
import dev.flowcast.simulator.parameters.ElementNames;
import dev.flowcast.simulator.parameters.EventTiming;
import dev.flowcast.simulator.parameters.Gateway;
import dev.flowcast.simulator.parameters.Parameters;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Changes to a model. Immutable, and applying it changes nothing else. Its schema is {@code scenario.schema.json}. */
public final class Scenario {
    private static final List<String> KEYS = List.of(
            "$schema",
            "name",
            "description",
            "bpmn",
            "arrivals",
            "calendars",
            "resources",
            "roles",
            "activities",
            "gateways",
            "events");

    private final Json json;
    private final String name;
    private final @Nullable ProcessGraph editedGraph;

    private Scenario(Json json, String defaultName, @Nullable ProcessGraph editedGraph) {
        List<String> keys = new ArrayList<>(KEYS);
        keys.addAll(SettingsReader.POLICY_KEYS);
        this.json = json.allowing(keys);
        this.editedGraph = editedGraph;
        name = json.get("name").text(defaultName);
    }

    /** An edited diagram is looked for beside the file. */
    public static Scenario read(Path file) {
        Json json = Json.read(file);
        String stem = String.valueOf(file.getFileName()).replaceFirst("\\.json$", "");
        try {
            Json bpmn = json.get("bpmn");
            return new Scenario(json, stem, bpmn.exists() ? BpmnReader.read(file.resolveSibling(bpmn.text())) : null);
        } catch (InvalidPathException invalid) {
            throw json.get("bpmn").error("this is not a file name. Name a BPMN file beside the scenario.");
        }
    }

    /** Reads no file: give an edited diagram through {@link #withGraph}. The source names the text in messages. */
    public static Scenario parse(String text, String source) {
        return new Scenario(Json.parse(text, source), source, null);
    }

    /** As {@link #parse}. */
    public static Scenario of(JsonNode tree, String source) {
        return new Scenario(Json.of(tree.deepCopy(), source), source, null);
    }

    public Scenario withGraph(ProcessGraph edited) {
        return new Scenario(json, name, edited);
    }

    public String name() {
        return name;
    }

    public String description() {
        return json.get("description").text("");
    }

    /** A copy of its JSON. */
    public JsonNode tree() {
        return json.node().deepCopy();
    }

    /** Resources that stay keep their order, and new ones follow them. */
    public ProcessModel apply(ProcessModel model) {
        if (json.has("bpmn") && editedGraph == null) {
            throw json.get("bpmn").error("a diagram can be named only in a scenario that is read from a file.");
        }
        ProcessGraph graph = editedGraph != null ? editedGraph : model.graph();
        Parameters parameters = editedGraph != null ? EditedDiagram.carryOver(model, graph) : model.parameters();
        parameters = new Binding(graph, parameters).parameters();
        CalendarJson calendars = CalendarChanges.read(parameters, json.get("calendars"), json.node());
        SettingsReader reader = new SettingsReader(calendars);
        parameters = CalendarChanges.apply(parameters, calendars.named());
        parameters = parameters.withArrivals(reader.arrivals(parameters.arrivals(), json.get("arrivals")));
        Staffing staffing = new Staffing(parameters, reader);
        staffing.hire(json.get("resources"), json.get("roles"));
        parameters = changeElements(graph, staffing.parameters(), reader);
        Parameters staffed = staffing.dismiss(parameters);
        parameters = json.as(root -> SettingsReader.policies(staffed, root));
        try {
            Engine.check(graph, parameters);
        } catch (InputException invalid) {
            throw json.error(String.valueOf(invalid.getMessage()));
        }
        return new ProcessModel(graph, parameters);
    }

    private Parameters changeElements(ProcessGraph graph, Parameters before, SettingsReader reader) {
        ElementNames names = new ElementNames(graph);
        Map<String, Activity> activities = changed(
                graph,
                before.activities(),
                "activities",
                names.activities(),
                (node, change) -> reader.activity(before.activity(node), change));
        Map<String, Gateway> gateways = changed(
                graph,
                before.gateways(),
                "gateways",
                names.splits(),
                (node, change) -> gateway(new Binding(graph, before), node, change));
        Map<String, EventTiming> events = changed(
                graph,
                before.events(),
                "events",
                names.events(),
                (node, change) -> SettingsReader.event(before.event(node), change));
        return before.withActivities(activities).withGateways(gateways).withEvents(events);
    }

    /** A change by name reaches every node of that name, whether the model keys it by name or by id. */
    private <T> Map<String, T> changed(
            ProcessGraph graph,
            Map<String, T> entries,
            String section,
            Set<String> known,
            BiFunction<Node, Json, T> changer) {
        Map<String, T> after = new LinkedHashMap<>(entries);
        json.get(section).fields().forEach((key, change) -> {
            if (!known.contains(key)) {
                throw change.error("the diagram has no '%s' among its %s.%s Use a name or an id."
                        .formatted(key, section, NearestName.hint(key, known)));
            }
            for (Node node : graph.nodes()) {
                if (known.contains(node.id())
                        && (node.id().equals(key) || node.name().equals(key))) {
                    after.put(entries.containsKey(node.id()) ? node.id() : key, changer.apply(node, change));
                }
            }
        });
        return after;
    }

    /** Branches that the change does not mention keep their chances, or at an exclusive split their proportions. */
    private static Gateway gateway(Binding binding, Node node, Json change) {
        Gateway gateway = SettingsReader.gateway(binding.parameters().gateway(node), change);
        if (!change.has("probabilities")) {
            return gateway;
        }
        ProcessGraph graph = binding.graph();
        int index = graph.indexOf(node.id());
        Map<Integer, Double> given;
        try {
            given = new ElementNames(graph).byBranch(index, gateway.probabilities());
        } catch (InputException unknown) {
            throw change.error(String.valueOf(unknown.getMessage()));
        }
        double[] before = binding.probabilities(index);
        double left = Math.max(
                0, 1 - given.values().stream().mapToDouble(Double::doubleValue).sum());
        double unmentioned = 0;
        for (int branch = 0; branch < before.length; branch++) {
            unmentioned += given.containsKey(branch) ? 0 : before[branch];
        }
        if (Binding.isExclusive(node) && unmentioned == 0) {
            return gateway;
        }
        double scale = Binding.isExclusive(node) ? left / unmentioned : 1;
        Map<String, Double> after = new LinkedHashMap<>();
        for (int branch = 0; branch < before.length; branch++) {
            after.put(
                    graph.flows().get(graph.outgoing(index)[branch]).id(),
                    given.getOrDefault(branch, before[branch] * scale));
        }
        return gateway.withProbabilities(after);
    }
}
