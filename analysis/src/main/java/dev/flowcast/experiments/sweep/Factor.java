package dev.flowcast.experiments.sweep;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.flowcast.simulator.json.Json;
import dev.flowcast.simulator.time.TimeText;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One thing that a sweep varies.
 *
 * @param path the keys that lead to the setting; none if each value is a piece of a scenario
 * @param ordered whether values that are next to each other are alike
 */
record Factor(Json place, String name, List<String> path, List<String> labels, List<JsonNode> values, boolean ordered) {
    private static final int MOST_VALUES = 1000;
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    static Factor read(Json json) {
        json.allowing("name", "setting", "from", "to", "step", "values");
        boolean range = json.has("from") || json.has("to") || json.has("step");
        if (range == json.has("values")) {
            throw json.error("give either \"from\" and \"to\", or \"values\".");
        }
        List<String> path = range || json.has("setting") ? path(json.get("setting")) : List.of();
        Map<String, JsonNode> options = range ? range(json) : listed(json.get("values"));
        List<JsonNode> values = List.copyOf(options.values());
        if (path.isEmpty() && !(json.has("name") && values.stream().allMatch(JsonNode::isObject))) {
            throw json.error(
                    "name the \"setting\" to vary, or give a \"name\" and values that are pieces of a scenario.");
        }
        return new Factor(
                json,
                json.get("name").text(String.join(".", path)),
                path,
                List.copyOf(options.keySet()),
                values,
                range || isRising(values));
    }

    int size() {
        return values.size();
    }

    /** A role's name before a number would read like a person's name, as in "Engineer 4". */
    String describe(int choice) {
        String label = labels.get(choice);
        return path.equals(List.of("roles", name, "size")) && label.matches("\\d+")
                ? "%s %s in %s".formatted(label, label.equals("1") ? "person" : "people", name)
                : name + " " + label;
    }

    /** Whether this is an end of a range that could be longer. One from 0 or 1 is taken to start as low as it can. */
    boolean goesOnBeyond(int choice) {
        return ordered && (choice == 0 ? !labels.get(0).matches("0|1|0s") : choice == size() - 1);
    }

    boolean overlaps(Factor other) {
        int shared = Math.min(path.size(), other.path.size());
        return shared > 0 && path.subList(0, shared).equals(other.path.subList(0, shared));
    }

    void applyTo(ObjectNode scenario, int choice) {
        JsonNode value = values.get(choice).deepCopy();
        if (path.isEmpty()) {
            merge(scenario, value);
            return;
        }
        JsonNode parent = scenario;
        for (String key : path.subList(0, path.size() - 1)) {
            parent = parent instanceof ArrayNode list
                    ? list.get(index(list, key))
                    : object(parent, key).get(key);
        }
        String last = path.get(path.size() - 1);
        if (parent instanceof ArrayNode list) {
            list.set(index(list, last), value);
        } else {
            object(parent, last).set(last, value);
        }
    }

    /** The parent as an object that has the key. */
    private ObjectNode object(JsonNode parent, String key) {
        if (!(parent instanceof ObjectNode object)) {
            throw place.error("the base has the plain value %s where '%s' should go. Vary that value as a whole."
                    .formatted(parent, key));
        }
        if (!object.hasNonNull(key)) {
            object.putObject(key);
        }
        return object;
    }

    private int index(ArrayNode list, String key) {
        if (!key.matches("\\d{1,9}") || Integer.parseInt(key) >= list.size()) {
            throw place.error("the base has no entry '%s' in that list of %d. Entries are counted from 0."
                    .formatted(key, list.size()));
        }
        return Integer.parseInt(key);
    }

    /** Lists are joined, so that two pieces can each add people. */
    private static void merge(ObjectNode target, JsonNode piece) {
        for (Map.Entry<String, JsonNode> field : piece.properties()) {
            JsonNode before = target.path(field.getKey());
            if (before instanceof ObjectNode object && field.getValue().isObject()) {
                merge(object, field.getValue());
            } else if (before instanceof ArrayNode list && field.getValue() instanceof ArrayNode more) {
                list.addAll(more);
            } else {
                target.set(field.getKey(), field.getValue());
            }
        }
    }

    private static List<String> path(Json setting) {
        List<String> keys = setting.node().isArray()
                ? setting.list(Json::text)
                : List.of(setting.text().replaceAll("\\[(\\d+)]", ".$1").split("\\.", -1));
        if (keys.isEmpty() || keys.contains("")) {
            throw setting.error("write a path such as \"roles.Clerk.size\", or a list of keys if a name has a dot.");
        }
        return keys;
    }

    private static Map<String, JsonNode> range(Json json) {
        boolean times = isDuration(json.get("from")) || isDuration(json.get("to"));
        BigDecimal from = amount(json.get("from"), times);
        BigDecimal to = amount(json.get("to"), times);
        if (!json.has("step") && (times || !isWhole(from) || !isWhole(to))) {
            throw json.error("give a \"step\": only a range of whole numbers can do without.");
        }
        BigDecimal step = json.has("step") ? amount(json.get("step"), times) : BigDecimal.ONE;
        if (step.signum() <= 0 || from.compareTo(to) > 0) {
            throw json.error("a range must rise: \"from\" at most \"to\", in steps above zero.");
        }
        Map<String, JsonNode> values = new LinkedHashMap<>();
        for (BigDecimal value = from; value.compareTo(to) <= 0; value = value.add(step)) {
            JsonNode node = times
                    ? NODES.textNode(TimeText.duration(value.doubleValue()))
                    : isWhole(value) ? NODES.numberNode(value.toBigInteger()) : NODES.numberNode(value.doubleValue());
            if (values.put(node.asText(), node) != null || values.size() > MOST_VALUES) {
                throw json.error("the range has more than %d values. Take a larger step.".formatted(MOST_VALUES));
            }
        }
        return values;
    }

    private static Map<String, JsonNode> listed(Json json) {
        Map<String, JsonNode> values = new LinkedHashMap<>();
        if (json.node().isObject()) {
            json.fields().forEach((label, value) -> values.put(label, value.node()));
        } else {
            for (Json value : json.items()) {
                JsonNode node = value.node();
                if (values.put(node.isContainerNode() ? node.toString() : node.asText(), node) != null) {
                    throw value.error("this value is listed twice. Remove one.");
                }
            }
        }
        if (values.isEmpty() || values.size() > MOST_VALUES) {
            throw json.error("give from 1 to %d values.".formatted(MOST_VALUES));
        }
        return values;
    }

    private static boolean isDuration(Json json) {
        return json.node().isTextual() && json.text().chars().anyMatch(Character::isLetter);
    }

    private static BigDecimal amount(Json json, boolean time) {
        return BigDecimal.valueOf(time ? json.duration() : json.number());
    }

    private static boolean isWhole(BigDecimal value) {
        return value.stripTrailingZeros().scale() <= 0;
    }

    private static boolean isRising(List<JsonNode> values) {
        List<Double> numbers = new ArrayList<>();
        values.forEach(value -> numbers.add(value.isNumber() ? value.doubleValue() : Double.NaN));
        return IntStream.range(1, numbers.size()).allMatch(next -> numbers.get(next) > numbers.get(next - 1));
    }
}
