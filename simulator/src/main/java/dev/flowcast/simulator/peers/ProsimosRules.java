package dev.flowcast.simulator.peers;

import dev.flowcast.simulator.expression.Expression;
import dev.flowcast.simulator.json.Json;
import dev.flowcast.simulator.parameters.Attribute;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads Prosimos's attributes and conditions. */
final class ProsimosRules {

    private ProsimosRules() {}

    static Map<String, Attribute> attributes(Json list) {
        Map<String, Attribute> attributes = new LinkedHashMap<>();
        for (Json attribute : list.items()) {
            attributes.put(attribute.get("name").text(), attribute.as(ProsimosRules::attribute));
        }
        return attributes;
    }

    /** An OR of ANDs. A term on an attribute that nothing sets is false. */
    static Expression condition(Json rules, Set<String> attributes) {
        List<String> alternatives =
                rules.list(terms -> String.join(" and ", terms.list(term -> term(term, attributes))));
        alternatives.removeIf(String::isEmpty);
        return rules.as(json -> Expression.parse(alternatives.isEmpty() ? "false" : String.join(" or ", alternatives)));
    }

    private static Attribute attribute(Json json) {
        Json values = json.get("values");
        return switch (json.get("type").text()) {
            case "continuous" -> new Attribute.Numeric(ProsimosDistributions.read(values, 1));
            case "discrete" -> {
                if (values.node().isObject()) {
                    yield new Attribute.Transitions(values.map(row -> new Attribute.Choice(row.map(Json::number))));
                }
                Map<String, Double> weights = new LinkedHashMap<>();
                values.items()
                        .forEach(item -> weights.put(
                                item.get("key").text(), item.get("value").number()));
                yield new Attribute.Choice(weights);
            }
            case "expression" ->
                new Attribute.Formula(new PythonReader(json.get("name").text()).expression(values));
            case "dtree" ->
                new Attribute.Formula(new PythonReader(json.get("name").text()).tree(values));
            default -> throw json.get("type").notAmong(List.of("discrete", "continuous", "expression", "dtree"));
        };
    }

    private static String term(Json term, Set<String> attributes) {
        String attribute = term.get("attribute").text();
        if (!attributes.contains(attribute)) {
            return "false";
        }
        String name = Expression.nameText(attribute);
        String comparison = term.get("comparison").text();
        if (!comparison.equals("in")) {
            boolean ordering = List.of("<", "<=", ">", ">=", "!=").contains(comparison);
            return name + " " + (ordering ? comparison : "==") + " "
                    + (ordering && !comparison.equals("!=") && isInfinite(term.get("value"))
                            ? bound(term.get("value"))
                            : value(term.get("value")));
        }
        List<Json> range = term.get("value").items();
        if (range.size() != 2) {
            throw term.error("'in' takes a lowest and a highest value.");
        }
        return name + " >= " + bound(range.get(0)) + " and " + name + " <= " + bound(range.get(1));
    }

    private static boolean isInfinite(Json value) {
        return value.text().matches("(?i)[-+]?inf(inity)?");
    }

    private static String bound(Json value) {
        return isInfinite(value) ? PythonReader.number(PythonNumbers.read(value)) : value(value);
    }

    private static String value(Json value) {
        return Expression.valueText(value.text().matches("-?\\d+(\\.\\d+)?") ? (Object) value.number() : value.text());
    }
}
