package dev.flowcast.simulator.peers;

import dev.flowcast.simulator.expression.Expression;
import dev.flowcast.simulator.json.CalendarJson;
import dev.flowcast.simulator.json.Json;
import dev.flowcast.simulator.parameters.Attribute;
import dev.flowcast.simulator.parameters.Batching;
import dev.flowcast.simulator.random.Distribution;
import dev.flowcast.simulator.time.WeeklyPeriod;
import dev.flowcast.simulator.time.WorkCalendar;
import java.time.DayOfWeek;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads Prosimos's attributes, conditions and batching rules. */
final class ProsimosRules {
    private static final List<String> BATCH_ATTRIBUTES =
            List.of("size", "large_wt", "ready_wt", "daily_hour", "week_day");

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

    static Batching batching(Json json, ZoneId zone) {
        String type = json.get("type").text();
        if (!List.of("Parallel", "Concurrent", "Sequential").contains(type)) {
            throw json.get("type").notAmong(List.of("Parallel", "Sequential"));
        }
        List<Batching.Rule> rules = json.get("firing_rules").list(terms -> batchRule(terms, zone));
        NavigableMap<Integer, Double> sizes = bySize(json.get("size_distrib"));
        List<Distribution.Mixture.Part> parts = new ArrayList<>();
        sizes.forEach((size, weight) -> parts.add(new Distribution.Mixture.Part(weight, new Distribution.Fixed(size))));
        return new Batching(
                type.equals("Sequential"),
                rules,
                rules.isEmpty() ? new Distribution.Mixture(parts) : null,
                fromNearest(bySize(json.get("duration_distrib"))),
                rules.isEmpty() ? 0 : sizes.getOrDefault(1, 0.0));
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
            case "expression" -> new Attribute.Formula(Expression.parse(python(values)));
            case "dtree" -> new Attribute.Formula(Expression.parse(tree(values.items())));
            default -> throw json.get("type").notAmong(List.of("discrete", "continuous", "expression", "dtree"));
        };
    }

    private static String tree(List<Json> leaves) {
        StringBuilder formula = new StringBuilder();
        for (Json leaf : leaves) {
            List<Json> pair = leaf.items();
            if (pair.size() != 2) {
                throw leaf.error("give a list of conditions and an expression.");
            }
            List<String> conditions =
                    pair.get(0).list(part -> part.node().isBoolean() ? "true" : "(" + python(part) + ")");
            formula.append("if(%s, %s, "
                    .formatted(conditions.isEmpty() ? "true" : String.join(" and ", conditions), python(pair.get(1))));
        }
        return formula + "0" + ")".repeat(leaves.size());
    }

    private static String python(Json formula) {
        return formula.text()
                .replace("math.", "")
                .replaceAll("\\bnorm\\(", "normal(")
                .replaceAll("\\bexpon\\(", "exponential(");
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
            return name + " " + (ordering ? comparison : "==") + " " + value(term.get("value"));
        }
        List<Json> range = term.get("value").items();
        if (range.size() != 2) {
            throw term.error("'in' takes a lowest and a highest value.");
        }
        String atLeast = name + " >= " + value(range.get(0));
        return range.get(1).text().equals("inf") ? atLeast : atLeast + " and " + name + " <= " + value(range.get(1));
    }

    private static String value(Json value) {
        return Expression.valueText(value.text().matches("-?\\d+(\\.\\d+)?") ? (Object) value.number() : value.text());
    }

    private static Batching.Rule batchRule(Json terms, ZoneId zone) {
        Map<String, Bounds> bounds = new LinkedHashMap<>();
        List<DayOfWeek> days = List.of(DayOfWeek.values());
        for (Json term : terms.items()) {
            String attribute = term.get("attribute").text();
            if (!BATCH_ATTRIBUTES.contains(attribute)) {
                throw term.get("attribute").notAmong(BATCH_ATTRIBUTES);
            } else if (attribute.equals("week_day")) {
                days = CalendarJson.days(
                        term.get("value").text(), term.get("value").text());
            } else {
                bounds.put(
                        attribute, bounds.getOrDefault(attribute, Bounds.NONE).and(term));
            }
        }
        Bounds size = bounds.getOrDefault("size", Bounds.NONE);
        Bounds hours = bounds.getOrDefault("daily_hour", Bounds.NONE);
        List<WeeklyPeriod> periods = days.stream()
                .map(day -> new WeeklyPeriod(
                        day, hours.lowOr(0) * WeeklyPeriod.HOUR, (hours.highOr(23) + 1L) * WeeklyPeriod.HOUR))
                .toList();
        boolean anyTime = hours == Bounds.NONE && days.size() > 1;
        return new Batching.Rule(
                Math.max(1, size.lowOr(bounds.size() == 1 && anyTime ? size.highOr(1) : 1)),
                size.highOr(Integer.MAX_VALUE),
                bounds.getOrDefault("large_wt", Bounds.NONE).waitMillis(),
                bounds.getOrDefault("ready_wt", Bounds.NONE).waitMillis(),
                anyTime ? WorkCalendar.ALWAYS : WorkCalendar.of(zone, periods));
    }

    private static NavigableMap<Integer, Double> bySize(Json list) {
        NavigableMap<Integer, Double> values = new TreeMap<>();
        list.items()
                .forEach(item -> values.put(
                        item.get("key").integer(1, 1_000_000), item.get("value").number()));
        return values;
    }

    /** Prosimos gives a size the factor of the nearest key, where we give it that of the key below. */
    private static NavigableMap<Integer, Double> fromNearest(NavigableMap<Integer, Double> factors) {
        NavigableMap<Integer, Double> steps = new TreeMap<>();
        int previous = 1;
        for (Map.Entry<Integer, Double> entry : factors.entrySet()) {
            steps.put(entry.getKey() == 1 ? 2 : (previous + entry.getKey()) / 2 + 1, entry.getValue());
            previous = entry.getKey();
        }
        return steps;
    }

    /** The whole numbers that some terms allow, both ends included. */
    private record Bounds(@Nullable Integer low, @Nullable Integer high) {
        static final Bounds NONE = new Bounds(null, null);

        Bounds and(Json term) {
            int value = term.get("value").integer(0, Integer.MAX_VALUE - 1);
            return switch (term.get("comparison").text()) {
                case ">" -> new Bounds(value + 1, high);
                case ">=" -> new Bounds(value, high);
                case "<" -> new Bounds(low, value - 1);
                case "<=" -> new Bounds(low, value);
                case "=" -> new Bounds(value, value);
                default -> throw term.get("comparison").notAmong(List.of("<", "<=", "=", ">=", ">"));
            };
        }

        int lowOr(int fallback) {
            return low != null ? low : fallback;
        }

        int highOr(int fallback) {
            return high != null ? high : fallback;
        }

        /** A wait with only an upper bound lasts as long as that allows. */
        long waitMillis() {
            return 1000L * lowOr(highOr(0));
        }
    }
}
