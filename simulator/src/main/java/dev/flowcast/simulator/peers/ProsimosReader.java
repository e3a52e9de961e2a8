package dev.flowcast.simulator.peers;

import static dev.flowcast.simulator.peers.ProsimosDistributions.SECONDS;

import dev.flowcast.simulator.expression.Expression;
import dev.flowcast.simulator.graph.Node;
import dev.flowcast.simulator.graph.NodeKind;
import dev.flowcast.simulator.graph.ProcessGraph;
import dev.flowcast.simulator.json.Json;
import dev.flowcast.simulator.parameters.Activity;
import dev.flowcast.simulator.parameters.Allocation;
import dev.flowcast.simulator.parameters.Arrivals;
import dev.flowcast.simulator.parameters.ElementNames;
import dev.flowcast.simulator.parameters.EventTiming;
import dev.flowcast.simulator.parameters.Gateway;
import dev.flowcast.simulator.parameters.Parameters;
import dev.flowcast.simulator.parameters.PriorityRule;
import dev.flowcast.simulator.random.Distribution;
import dev.flowcast.simulator.time.WeeklyPeriod;
import dev.flowcast.simulator.time.WorkCalendar;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Reads a Prosimos parameter file. */
public final class ProsimosReader {
    private static final int LOWEST_LEVEL = 100_000;

    private final Json root;
    private final ProcessGraph graph;
    private final ElementNames names;
    private final Consumer<String> notes;
    private final Set<String> attributes = new HashSet<>();
    private Parameters parameters = Parameters.DEFAULT;

    private ProsimosReader(Json root, ProcessGraph graph, Consumer<String> notes) {
        this.root = root;
        this.graph = graph;
        this.notes = notes;
        names = new ElementNames(graph);
    }

    public static boolean recognises(Json json) {
        return json.has("resource_profiles") || json.has("task_resource_distribution");
    }

    /** Clock times are read in the zone. What cannot be carried over goes to the notes. */
    public static Parameters read(Json json, ProcessGraph graph, ZoneId zone, Consumer<String> notes) {
        return json.as(root -> new ProsimosReader(root, graph, notes).read(zone));
    }

    private Parameters read(ZoneId zone) {
        ProsimosStaff staff = new ProsimosStaff(root, zone, notes);
        parameters = staff.addTo(Parameters.DEFAULT)
                .withZone(zone)
                .withAllocation(Allocation.LONGEST_IDLE_ANY_SHIFT)
                .withArrivals(arrivals(zone))
                .withGlobalAttributes(ProsimosRules.attributes(root.get("global_attributes")))
                .withCaseAttributes(ProsimosRules.attributes(root.get("case_attributes")));
        forEach(
                "task_resource_distribution",
                "task_id",
                names.activities(),
                (node, entry) -> put(node, activity(entry, staff)));
        if (parameters.activities().isEmpty()) {
            throw root.get("task_resource_distribution")
                    .error("none of its tasks is in the diagram. Check that the two files belong together.");
        }
        forEach(
                "event_attributes",
                "event_id",
                names.activities(),
                (node, entry) -> put(
                        node,
                        parameters.activity(node).withAttributes(ProsimosRules.attributes(entry.get("attributes")))));
        forEach(
                "batch_processing",
                "task_id",
                names.activities(),
                (node, entry) -> put(
                        node,
                        parameters
                                .activity(node)
                                .withBatching(entry.as(json -> ProsimosBatches.read(json, zone, notes)))));
        forEach(
                "event_distribution",
                "event_id",
                names.events(),
                (node, entry) -> parameters = parameters.withEvent(
                        node.id(), new EventTiming(ProsimosDistributions.read(entry, SECONDS), null)));
        parameters.attributeGroups().forEach(group -> attributes.addAll(group.keySet()));
        forEach("gateway_branching_probabilities", "gateway_id", names.splits(), (node, entry) -> {
            if (node.kind() == NodeKind.EXCLUSIVE_GATEWAY || node.kind() == NodeKind.INCLUSIVE_GATEWAY) {
                parameters = parameters.withGateway(node.id(), entry.as(json -> gateway(node, json)));
            }
        });
        return PeerDiagram.restrained(graph, parameters.withPriorities(priorities()), "Prosimos", notes);
    }

    /** The entries of a section whose element is in the diagram. */
    private void forEach(String section, String idKey, Set<String> known, BiConsumer<Node, Json> reader) {
        Json entries = root.get(section);
        for (Json entry : entries.node().isEmpty() ? List.<Json>of() : entries.items()) {
            String id = entry.get(idKey).text();
            if (known.contains(id) && graph.indexOf(id) >= 0) {
                reader.accept(graph.node(graph.indexOf(id)), entry);
            } else {
                notes.accept("The entry for '%s' under %s is ignored: the diagram has no such element."
                        .formatted(id, section));
            }
        }
    }

    private void put(Node task, Activity activity) {
        parameters = parameters.withActivity(task.id(), activity);
    }

    private Arrivals arrivals(ZoneId zone) {
        Json calendar = root.get("arrival_time_calendar");
        List<WeeklyPeriod> periods =
                ProsimosStaff.periods(calendar.has("time_periods") ? calendar.get("time_periods") : calendar, false);
        return Arrivals.DEFAULT
                .withInterval(ProsimosDistributions.read(root.get("arrival_time_distribution"), SECONDS))
                .withCalendar(periods.isEmpty() ? WorkCalendar.ALWAYS : WorkCalendar.of(zone, periods))
                .withWallClock(true);
    }

    private static Activity activity(Json entry, ProsimosStaff staff) {
        Map<String, Distribution> durations = new LinkedHashMap<>();
        for (Json resource : entry.get("resources").items()) {
            Distribution duration = ProsimosDistributions.read(resource, SECONDS);
            staff.names(resource.get("resource_id")).forEach(name -> durations.put(name, duration));
        }
        if (durations.isEmpty()) {
            throw entry.error("nobody can do this task. Give it a resource with an amount of 1 or more.");
        }
        Activity activity = Activity.DEFAULT.withResources(List.copyOf(durations.keySet()));
        return new HashSet<>(durations.values()).size() == 1
                ? activity.withDuration(durations.values().iterator().next())
                : activity.withDurationByResource(durations);
    }

    private Gateway gateway(Node node, Json entry) {
        int index = graph.indexOf(node.id());
        Map<String, Double> probabilities = new LinkedHashMap<>();
        Map<String, Expression> conditions = new HashMap<>();
        for (Json branch : entry.get("probabilities").items()) {
            String flow = branch.get("path_id").text();
            if (branch.has("value")) {
                probabilities.put(flow, branch.get("value").number());
            }
            rule(branch.get("condition_id")).ifPresent(condition -> conditions.put(flow, condition));
        }
        Map<String, Expression> all = new LinkedHashMap<>();
        for (int flow : conditions.isEmpty() ? new int[0] : graph.outgoing(index)) {
            // Beside conditions, a flow with none is reached only when no condition holds.
            String id = graph.flows().get(flow).id();
            all.put(id, conditions.getOrDefault(id, Expression.parse("false")));
        }
        return Gateway.DEFAULT
                .withProbabilities(saysNothing(probabilities, graph.outgoing(index).length) ? Map.of() : probabilities)
                .withConditions(all);
    }

    /** Discovery tools give a split that no case reached a zero on every branch. */
    static boolean saysNothing(Map<String, Double> probabilities, int branches) {
        return probabilities.isEmpty() || Collections.frequency(probabilities.values(), 0.0) == branches;
    }

    private Optional<Expression> rule(Json id) {
        if (id.text("").isEmpty()) {
            return Optional.empty();
        }
        for (Json rule : root.get("branch_rules").items()) {
            if (rule.get("id").text().equals(id.text())) {
                return Optional.of(ProsimosRules.condition(rule.get("rules"), attributes));
            }
        }
        throw id.error("there is no rule '%s'. List it under branch_rules.".formatted(id.text()));
    }

    /** Prosimos serves its lowest level first, and cases that match no rule last. */
    private List<PriorityRule> priorities() {
        List<PriorityRule> rules = new ArrayList<>();
        for (Json rule : root.get("prioritisation_rules").items()) {
            rules.add(new PriorityRule(
                    ProsimosRules.condition(rule.get("rules"), attributes),
                    LOWEST_LEVEL + 1 - rule.get("priority_level").integer(0, LOWEST_LEVEL)));
        }
        rules.sort(Comparator.comparingInt(PriorityRule::priority).reversed());
        return rules;
    }
}
