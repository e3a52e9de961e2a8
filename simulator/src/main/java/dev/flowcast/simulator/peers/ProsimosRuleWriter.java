package dev.flowcast.simulator.peers;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.flowcast.simulator.expression.Expression;
import dev.flowcast.simulator.expression.Term;
import dev.flowcast.simulator.parameters.Attribute;
import dev.flowcast.simulator.parameters.Batching;
import dev.flowcast.simulator.random.Distribution;
import dev.flowcast.simulator.time.WorkCalendar;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Writes attributes, conditions and batching rules as Prosimos has them, and notes what it cannot express. */
final class ProsimosRuleWriter {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final int MOST_ALTERNATIVES = 1000;
    private static final int LARGEST_LISTED_BATCH = 100;

    private final Set<String> losses;

    ProsimosRuleWriter(Set<String> losses) {
        this.losses = losses;
    }

    ArrayNode attributes(Map<String, Attribute> attributes) {
        ArrayNode list = NODES.arrayNode();
        attributes.forEach((name, attribute) -> {
            ObjectNode entry = list.addObject().put("name", name);
            if (attribute instanceof Attribute.Choice choice) {
                ArrayNode values = entry.put("type", "discrete").putArray("values");
                choice.weights()
                        .forEach((key, weight) ->
                                values.addObject().put("key", key).put("value", weight / total(choice)));
            } else if (attribute instanceof Attribute.Numeric numeric) {
                if (!ProsimosDistributions.write(
                        numeric.distribution(),
                        1,
                        entry.put("type", "continuous").putObject("values"))) {
                    losses.add("the exact distribution of the attribute '" + name + "'");
                }
            } else if (attribute instanceof Attribute.Transitions transitions) {
                ObjectNode rows = entry.put("type", "discrete").putObject("values");
                transitions.next().forEach((from, row) -> {
                    ObjectNode shares = rows.putObject(from);
                    row.weights().forEach((key, weight) -> shares.put(key, weight / total(row)));
                });
            } else {
                entry.put("type", "expression")
                        .put(
                                "values",
                                ((Attribute.Formula) attribute).expression().text());
                losses.add("any function in the formula of '" + name + "' that Python lacks");
            }
        });
        return list;
    }

    /** An OR of ANDs of comparisons between an attribute and a constant; empty if the formula is anything else. */
    Optional<ArrayNode> rules(Expression condition) {
        Optional<List<List<ObjectNode>>> alternatives = alternatives(condition.term());
        if (alternatives.isEmpty()) {
            losses.add("the condition \"" + condition.text() + "\"");
        }
        return alternatives.map(all -> {
            ArrayNode rules = NODES.arrayNode();
            all.forEach(terms -> rules.addArray().addAll(terms));
            return rules;
        });
    }

    ObjectNode batching(String taskId, Batching batching) {
        ObjectNode entry = NODES.objectNode()
                .put("task_id", taskId)
                .put("type", batching.sequential() ? "Sequential" : "Parallel");
        entry.putArray("size_distrib")
                .add(NODES.objectNode().put("key", "1").put("value", batching.soloProbability()))
                .add(NODES.objectNode().put("key", "2").put("value", 1 - batching.soloProbability()));
        ArrayNode factors = entry.putArray("duration_distrib");
        int largest = batching.durationFactors().isEmpty()
                ? 1
                : batching.durationFactors().lastKey();
        for (int size = 1; size <= Math.min(largest, LARGEST_LISTED_BATCH); size++) {
            factors.addObject().put("key", String.valueOf(size)).put("value", batching.durationFactor(size));
        }
        List<Batching.Rule> rules = new ArrayList<>(batching.rules());
        Distribution size = batching.size();
        if (size != null) {
            rules.add(Batching.Rule.ofSize((int) Math.max(1, Math.round(size.mean()))));
        }
        if (size != null && !(size instanceof Distribution.Fixed)) {
            losses.add("random batch sizes (their mean is used)");
        }
        ArrayNode firing = entry.putArray("firing_rules");
        rules.forEach(rule -> batchRule(rule, firing.addArray()));
        return entry;
    }

    private void batchRule(Batching.Rule rule, ArrayNode terms) {
        terms.add(term("size", rule.minSize() == rule.maxSize() ? "=" : ">=").put("value", rule.minSize()));
        if (rule.oldestWait() > 0) {
            terms.add(term("large_wt", ">=").put("value", rule.oldestWait() / 1000));
        }
        if (rule.newestWait() > 0) {
            terms.add(term("ready_wt", ">=").put("value", rule.newestWait() / 1000));
        }
        if (!rule.during().equals(WorkCalendar.ALWAYS)
                || rule.maxSize() != rule.minSize() && rule.maxSize() < Integer.MAX_VALUE) {
            losses.add("the hours and greatest sizes of batching rules");
        }
    }

    private static Optional<List<List<ObjectNode>>> alternatives(Term formula) {
        if (formula instanceof Term.Constant constant && constant.value().equals(0.0)) {
            return Optional.of(List.of());
        }
        if (!(formula instanceof Term.Call call) || call.operands().size() != 2) {
            return Optional.empty();
        }
        Term left = call.operands().get(0);
        Term right = call.operands().get(1);
        if (call.name().equals("or") || call.name().equals("and")) {
            return alternatives(left)
                    .flatMap(first -> alternatives(right)
                            .filter(second -> first.size() * second.size() <= MOST_ALTERNATIVES)
                            .map(second -> call.name().equals("or") ? joined(first, second) : product(first, second)));
        }
        boolean comparison = List.of("==", "!=", "<", "<=", ">", ">=").contains(call.name());
        if (comparison && left instanceof Term.Variable variable && right instanceof Term.Constant constant) {
            ObjectNode term = term(variable.name(), call.name().replace("==", "="));
            return Optional.of(List.of(List.of(
                    constant.value() instanceof Double number
                            ? term.put("value", number)
                            : term.put("value", constant.value().toString()))));
        }
        return Optional.empty();
    }

    private static List<List<ObjectNode>> product(List<List<ObjectNode>> first, List<List<ObjectNode>> second) {
        return first.stream()
                .flatMap(one -> second.stream().map(other -> joined(one, other)))
                .toList();
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        List<T> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }

    private static ObjectNode term(String attribute, String comparison) {
        return NODES.objectNode().put("attribute", attribute).put("comparison", comparison);
    }

    private static double total(Attribute.Choice choice) {
        return choice.weights().values().stream()
                .mapToDouble(Double::doubleValue)
                .sum();
    }
}
