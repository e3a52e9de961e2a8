package dev.flowcast.models;

import dev.flowcast.models.routing.GatewayRouting;
import dev.flowcast.models.store.ModelFolder;
import dev.flowcast.simulator.ProcessModel;
import dev.flowcast.simulator.graph.Node;
import dev.flowcast.simulator.graph.NodeKind;
import dev.flowcast.simulator.graph.ProcessGraph;
import dev.flowcast.simulator.parameters.Activity;
import dev.flowcast.simulator.parameters.Arrivals;
import dev.flowcast.simulator.parameters.ElementNames;
import dev.flowcast.simulator.parameters.Gateway;
import dev.flowcast.simulator.parameters.Parameters;
import dev.flowcast.simulator.random.Distribution;
import dev.flowcast.simulator.scenario.RenamedTasks;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes a person's edits to a trained model's diagram and parameters count, or says why they cannot. */
final class HandEdits {
    private final List<String> notes = new ArrayList<>();
    private ProcessGraph graph;
    private Parameters parameters;

    private HandEdits(ProcessGraph graph, Parameters parameters) {
        this.graph = graph;
        this.parameters = parameters;
    }

    static ProcessModel applied(ModelFolder files, Manifest manifest, Parameters parameters) {
        HandEdits edits = new HandEdits(ModelReader.diagram(files, parameters), parameters);
        if (files.has(AsTrained.FILE)) {
            AsTrained trained = files.json(AsTrained.FILE, AsTrained.class);
            Parameters standIns = trained.parameters();
            // Only des keeps nothing but its parameters under a task's name.
            edits.followRenamedTasks(trained.tasks(), manifest.method() == LearningMethod.DES);
            edits.takeOverDurations(standIns);
            edits.takeOverRouting(standIns.gateways());
            edits.takeOverArrivals(standIns.arrivals());
        } else if (manifest.formatVersion() < AsTrained.SINCE_FORMAT) {
            edits.takeOverRouting(gatewaysOfTrees(files));
            edits.noteOddDurations();
        }
        edits.noteLostActivities();
        return new ProcessModel(edits.graph, edits.parameters.plusNotes(edits.notes));
    }

    private void followRenamedTasks(Map<String, String> trained, boolean takesNewNames) {
        Map<String, Activity> activities = new LinkedHashMap<>(parameters.activities());
        Map<String, String> restored = new LinkedHashMap<>();
        Set<String> inUse = new HashSet<>(RenamedTasks.namesIn(graph).values());
        RenamedTasks.formerNames(trained, graph).forEach((id, former) -> {
            String name = graph.node(graph.indexOf(id)).name();
            Activity own = parameters.activities().get(name);
            Activity old = parameters.activities().get(former);
            if (takesNewNames) {
                if (own == null && old != null) {
                    activities.put(name, old);
                    activities.keySet().removeIf(key -> key.equals(former) && !inUse.contains(former));
                    notes.add(RenamedTasks.carriedOver(former, name));
                }
            } else if (own != null && old != null) {
                notes.add(RenamedTasks.replaced(former, name));
            } else if (own != null || old != null) {
                activities.remove(name);
                activities.put(former, own != null ? own : old);
                restored.put(id, former);
                notes.add(RenamedTasks.keptAs(former, name));
            }
        });
        graph = graph.renamed(restored);
        parameters = parameters.withActivities(activities);
    }

    private void takeOverDurations(Parameters standIns) {
        standIns.activities().forEach((key, trained) -> {
            Activity now = parameters.activities().get(key);
            if (now == null || !now.learned()) {
                return;
            }
            boolean edited = (now.duration() != null && !now.duration().equals(trained.duration()))
                    || !now.durationByResource().equals(trained.durationByResource());
            if (edited) {
                // A factor fitted to learned times has no bearing on a time that replaces them.
                parameters = parameters.withActivity(
                        key,
                        now.withLearned(false)
                                .withDurationFactor(
                                        now.durationFactor() == trained.durationFactor() ? 1 : now.durationFactor())
                                .withCaseFactors(now.caseFactors().stream()
                                        .filter(factor -> !trained.caseFactors().contains(factor))
                                        .toList()));
                noteTakeOver("duration of '" + key + "'", "learned duration");
            }
        });
    }

    private void takeOverRouting(Map<String, Gateway> standIns) {
        ElementNames names = new ElementNames(graph);
        standIns.forEach((id, trained) -> {
            Gateway now = parameters.gateways().get(id);
            int node = graph.indexOf(id);
            if (now == null || !now.learned() || !now.shiftedFrom().isEmpty() || node < 0) {
                return;
            }
            String split = graph.node(node).describe();
            if (!now.conditions().isEmpty()
                    || (!now.probabilities().isEmpty() && !now.probabilities().equals(trained.probabilities()))) {
                parameters = parameters.withGateway(id, now.withLearned(false));
                noteTakeOver("choice at " + split, "learned routing");
            } else if (graph.outgoing(node).length > trained.probabilities().size()
                    && trained.probabilities().keySet().stream().allMatch(flow -> names.branch(node, flow) >= 0)
                    && trained.probabilities().values().stream()
                                    .mapToDouble(Double::doubleValue)
                                    .sum()
                            > 0.999) {
                notes.add(
                        "The gateway %s has a new branch, which ends its learned routing and gets no cases. Give every branch a probability."
                                .formatted(split));
            }
        });
    }

    private void takeOverArrivals(Arrivals trained) {
        Arrivals now = parameters.arrivals();
        if (now.learned()
                && trained.learned()
                && now.interval() != null
                && !now.interval().equals(trained.interval())) {
            parameters = parameters.withArrivals(now.withLearned(false));
            noteTakeOver("arrival interval", "arrival forecast");
        }
    }

    private void noteTakeOver(String edited, String learned) {
        notes.add("The %s was edited in the parameters, so it replaces the %s. Undo the edit to have that back."
                .formatted(edited, learned));
    }

    /** The older formats kept no stand-ins, but those of gateways were the shares at the roots of their trees. */
    private static Map<String, Gateway> gatewaysOfTrees(ModelFolder files) {
        Map<String, Gateway> gateways = new LinkedHashMap<>();
        if (files.has(ModelFolder.ROUTING)) {
            for (GatewayRouting routing : files.json(ModelFolder.ROUTING, GatewayRouting[].class)) {
                Map<String, Double> shares = new LinkedHashMap<>();
                for (int branch = 0; branch < routing.flows().size(); branch++) {
                    shares.put(
                            routing.flows().get(branch),
                            Math.round(1e6 * routing.tree().chances()[branch]) / 1e6);
                }
                gateways.put(routing.gateway(), Gateway.DEFAULT.withProbabilities(shares));
            }
        }
        return gateways;
    }

    /** In the older formats, a stand-in was log-normal unless the work always took the same time. */
    private void noteOddDurations() {
        parameters.activities().forEach((key, activity) -> {
            Distribution duration = activity.duration();
            boolean odd = duration != null && duration.mean() > 0 && !(duration instanceof Distribution.LogNormal);
            if (activity.learned() && (odd || !activity.durationByResource().isEmpty())) {
                notes.add(
                        "The duration of '%s' in the parameters is not used while \"learned\": true stands beside it. Remove that to use it."
                                .formatted(key));
            }
        });
    }

    /** Beside a task that has no settings, a learned activity without a task is most likely the same one. */
    private void noteLostActivities() {
        Set<String> drawn = new ElementNames(graph).activities();
        List<String> unset = graph.nodes().stream()
                .filter(node -> node.kind() == NodeKind.TASK && parameters.activity(node) == Activity.DEFAULT)
                .map(Node::describe)
                .toList();
        parameters.activities().forEach((key, activity) -> {
            if (activity.learned() && !drawn.contains(key) && !unset.isEmpty()) {
                notes.add(
                        "The diagram no longer has '%s', so its learned times and people are not used. If %s is that task, give it the old name."
                                .formatted(key, String.join(" or ", unset)));
            }
        });
    }
}
