package dev.flowcast.simulator.scenario;

import dev.flowcast.io.InputException;
import dev.flowcast.simulator.graph.Node;
import dev.flowcast.simulator.graph.ProcessGraph;
import dev.flowcast.simulator.json.Json;
import dev.flowcast.simulator.json.SettingsReader;
import dev.flowcast.simulator.parameters.Binding;
import dev.flowcast.simulator.parameters.BranchShares;
import dev.flowcast.simulator.parameters.ElementNames;
import dev.flowcast.simulator.parameters.Gateway;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A scenario's change to one split. */
final class GatewayChange {
    /** Parameter files show learned shares to six places. */
    private static final double SAME_SHARE = 5e-6;

    private GatewayChange() {}

    /** Restating the shares of a learned split changes nothing, and other shares shift what was learned. */
    static Gateway applied(Binding binding, Node node, Json change, Consumer<String> notes) {
        Gateway base = binding.parameters().gateway(node);
        Gateway gateway = SettingsReader.gateway(base, change);
        ProcessGraph graph = binding.graph();
        int index = graph.indexOf(node.id());
        if (index < 0) {
            throw change.error(
                    "it lies in a sub-process that runs as one task. Give that \"asTask\": false, or leave this out.");
        }
        if (!change.has("probabilities")) {
            return change.has("conditions") ? gateway.withLearned(false) : gateway;
        }
        Map<Integer, Double> given;
        try {
            given = new ElementNames(graph).byBranch(index, gateway.probabilities());
        } catch (InputException unknown) {
            throw change.error(String.valueOf(unknown.getMessage()));
        }
        double[] before = binding.probabilities(index);
        boolean exclusive = Binding.isExclusive(node);
        if (exclusive && given.size() < before.length) {
            given = BranchShares.read(node, given, before.length, notes);
        }
        double[] after = completed(given, before, exclusive);
        double total = Arrays.stream(after).sum();
        boolean restated = !change.has("conditions")
                && IntStream.range(0, after.length)
                        .allMatch(branch -> Math.abs(after[branch] / total - before[branch]) < SAME_SHARE);
        if (base.learned() && restated && change.get("learned").flag(true)) {
            return base;
        }
        boolean shifts = base.learned()
                && exclusive
                && !base.probabilities().isEmpty()
                && !change.has("conditions")
                && change.get("learned").flag(true);
        if (shifts) {
            return base.withProbabilities(byFlow(
                            graph,
                            index,
                            Arrays.stream(after).map(share -> share / total).toArray()))
                    .withShiftedFrom(base.shiftedFrom().isEmpty() ? byFlow(graph, index, before) : base.shiftedFrom());
        }
        return gateway.withProbabilities(byFlow(graph, index, after)).withLearned(gateway.learned() && !base.learned());
    }

    private static Map<String, Double> byFlow(ProcessGraph graph, int split, double[] values) {
        Map<String, Double> byFlow = new LinkedHashMap<>();
        for (int branch = 0; branch < values.length; branch++) {
            byFlow.put(graph.flows().get(graph.outgoing(split)[branch]).id(), values[branch]);
        }
        return byFlow;
    }

    /** Branches that the change does not mention keep their chances, or at an exclusive split their proportions. */
    private static double[] completed(Map<Integer, Double> given, double[] before, boolean exclusive) {
        double left = Math.max(
                0, 1 - given.values().stream().mapToDouble(Double::doubleValue).sum());
        double unmentioned = IntStream.range(0, before.length)
                .filter(branch -> !given.containsKey(branch))
                .mapToDouble(branch -> before[branch])
                .sum();
        double[] after = new double[before.length];
        for (int branch = 0; branch < after.length; branch++) {
            double share =
                    unmentioned == 0 ? 1.0 / Math.max(1, before.length - given.size()) : before[branch] / unmentioned;
            after[branch] = given.getOrDefault(branch, exclusive ? left * share : before[branch]);
        }
        return after;
    }
}
