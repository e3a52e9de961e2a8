package dev.flowcast.simulator.peers;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.flowcast.simulator.graph.Flow;
import dev.flowcast.simulator.graph.Node;
import dev.flowcast.simulator.graph.ProcessGraph;
import dev.flowcast.simulator.parameters.Binding;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Writes each split so that Prosimos's rules give our shares. */
final class ProsimosSplits {
    /** Prosimos draws among all flows when no condition holds. So small a value keeps a flow out of that draw. */
    private static final double NEXT_TO_NOTHING = 1e-9;

    private static final int MOST_CHANCE_BRANCHES = 8;

    private final Binding binding;
    private final ProcessGraph graph;
    private final ProsimosRuleWriter rules;
    private final Set<String> losses;
    private final ObjectNode root;

    ProsimosSplits(Binding binding, ProsimosRuleWriter rules, Set<String> losses, ObjectNode root) {
        this.binding = binding;
        this.rules = rules;
        this.losses = losses;
        this.root = root;
        graph = binding.graph();
    }

    void write(int index) {
        Node node = graph.node(index);
        int[] flows = graph.outgoing(index);
        double[] values = flows.length == 1 ? new double[] {1} : binding.probabilities(index);
        Map<Integer, ArrayNode> conditions = new TreeMap<>();
        binding.conditions(index)
                .forEach((branch, condition) ->
                        rules.rules(condition).ifPresent(terms -> conditions.put(branch, terms)));
        int fallback = IntStream.range(0, flows.length)
                .filter(branch -> graph.flows().get(flows[branch]).kind() == Flow.Kind.DEFAULT)
                .findFirst()
                .orElse(-1);
        if (flows.length > 1 && Binding.isExclusive(node)) {
            values = exclusive(values, conditions.keySet(), fallback >= 0);
        } else if (flows.length > 1) {
            values = inclusive(index, values, conditions, fallback);
        }
        ArrayNode branches = root.withArrayProperty("gateway_branching_probabilities")
                .addObject()
                .put("gateway_id", node.id())
                .putArray("probabilities");
        for (int branch = 0; branch < flows.length; branch++) {
            String flow = graph.flows().get(flows[branch]).id();
            ObjectNode entry = branches.addObject().put("path_id", flow).put("value", values[branch]);
            ArrayNode terms = conditions.get(branch);
            if (terms != null && !terms.isEmpty()) {
                entry.put("condition_id", flow);
                root.withArrayProperty("branch_rules")
                        .addObject()
                        .put("id", flow)
                        .set("rules", terms);
            }
        }
    }

    private static double[] exclusive(double[] values, Set<Integer> conditional, boolean hasDefault) {
        if (conditional.isEmpty()) {
            return values;
        }
        boolean hasElse = !hasDefault && conditional.size() < values.length;
        return ProsimosRuleWriter.shares(IntStream.range(0, values.length)
                .mapToDouble(branch -> Math.max(NEXT_TO_NOTHING, values[branch])
                        * (hasElse && conditional.contains(branch) ? NEXT_TO_NOTHING * NEXT_TO_NOTHING : 1))
                .toArray());
    }

    /**
     * Prosimos fails on an empty draw unless the values add up to 1, and never draws beside a true condition. So the
     * draw is made ahead, as an attribute of the case whose values are the sets of branches.
     */
    private double[] inclusive(int index, double[] chances, Map<Integer, ArrayNode> conditions, int fallback) {
        Node node = graph.node(index);
        boolean redraws = binding.parameters().gateway(node).redrawWhenNone();
        boolean plain = conditions.isEmpty();
        boolean neverEmpty = Arrays.stream(chances).anyMatch(chance -> chance == 1);
        if (plain
                && (neverEmpty
                        || (fallback < 0
                                && !redraws
                                && Math.abs(Arrays.stream(chances).sum() - 1) < 1e-9))) {
            return chances;
        }
        int[] drawn = IntStream.range(0, chances.length)
                .filter(branch -> !conditions.containsKey(branch))
                .toArray();
        if (drawn.length > MOST_CHANCE_BRANCHES
                || (isOnLoop(index) && Arrays.stream(drawn).anyMatch(branch -> chances[branch] > 0))) {
            losses.add(
                    "the chances of the inclusive split %s: they are scaled to add up to 1".formatted(node.describe()));
        } else if (plain || Arrays.stream(drawn).anyMatch(branch -> chances[branch] > 0)) {
            double[] sets = chancesOfSets(drawn, chances);
            if (plain) {
                fillEmptyDraw(sets, chances, redraws, fallback);
            }
            addDraw("branches_" + node.id(), drawn, ProsimosRuleWriter.shares(sets), conditions);
        }
        if (!plain && fallback < 0) {
            losses.add("that the inclusive split %s takes just one branch when no condition holds"
                    .formatted(node.describe()));
        }
        return ProsimosRuleWriter.shares(chances);
    }

    /** By set, with a bit for each of the drawn branches. */
    private static double[] chancesOfSets(int[] drawn, double[] chances) {
        return IntStream.range(0, 1 << drawn.length)
                .mapToDouble(set -> IntStream.range(0, drawn.length)
                        .mapToDouble(bit -> (set >> bit & 1) == 1 ? chances[drawn[bit]] : 1 - chances[drawn[bit]])
                        .reduce(1, (product, chance) -> product * chance))
                .toArray();
    }

    private static void fillEmptyDraw(double[] sets, double[] chances, boolean redraws, int fallback) {
        double empty = sets[0];
        sets[0] = 0;
        double[] weights = ProsimosRuleWriter.shares(chances);
        for (int branch = 0; branch < chances.length && !(redraws && empty < 1); branch++) {
            sets[1 << branch] += empty * (fallback < 0 ? weights[branch] : fallback == branch ? 1 : 0);
        }
    }

    private void addDraw(String attribute, int[] drawn, double[] sets, Map<Integer, ArrayNode> conditions) {
        ArrayNode values = root.withArrayProperty("case_attributes")
                .addObject()
                .put("name", attribute)
                .put("type", "discrete")
                .putArray("values");
        for (int set = 0; set < sets.length; set++) {
            if (sets[set] == 0) {
                continue;
            }
            String label = "set " + set;
            values.addObject().put("key", label).put("value", sets[set]);
            for (int bit = 0; bit < drawn.length; bit++) {
                if ((set >> bit & 1) == 1) {
                    conditions
                            .computeIfAbsent(drawn[bit], branch -> root.arrayNode())
                            .addArray()
                            .add(ProsimosRuleWriter.term(attribute, "=").put("value", label));
                }
            }
        }
    }

    private boolean isOnLoop(int start) {
        BitSet seen = new BitSet();
        Deque<Integer> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty()) {
            for (int flow : graph.outgoing(open.pop())) {
                if (!seen.get(graph.target(flow))) {
                    seen.set(graph.target(flow));
                    open.push(graph.target(flow));
                }
            }
        }
        return seen.get(start);
    }
}
