package dev.flowcast.simulator.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.flowcast.io.InputException;
import dev.flowcast.io.NearestName;
import dev.flowcast.io.TextFiles;
import dev.flowcast.simulator.time.TimeText;
import dev.flowcast.simulator.time.Timetable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A value in a user's JSON file, which knows its place there. Null mostly counts as absent. */
public final class Json {
    private static final Pattern PERCENT = Pattern.compile("\\h*(\\d*\\.?\\d+)\\h*%\\h*");

    /** Takes what people type and what Python writes, wherever it can mean only one thing. */
    private static final JsonFactory LENIENT = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_YAML_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_SINGLE_QUOTES,
                    JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES,
                    JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private final JsonNode node;
    private final String source;
    private final String path;

    private Json(JsonNode node, String source, String path) {
        this.node = node;
        this.source = source;
        this.path = path;
    }

    public static Json read(Path file) {
        return parse(TextFiles.read(file), file.toString());
    }

    /** The source names the text in messages. */
    public static Json parse(String text, String source) {
        // The streaming parser, because an ObjectMapper takes longer to start than most simulations take to run.
        try (JsonParser parser = LENIENT.createParser(text.startsWith("\uFEFF") ? text.substring(1) : text)) {
            parser.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
            if (parser.nextToken() == null) {
                throw new InputException(source + " is empty. It should hold a JSON object.");
            }
            JsonNode root = tree(parser);
            if (parser.nextToken() != null) {
                throw new InputException("%s, line %d: more follows the end of the JSON. Check the brackets."
                        .formatted(source, parser.currentLocation().getLineNr()));
            }
            return of(root, source);
        } catch (JsonProcessingException broken) {
            JsonLocation place = broken.getLocation();
            throw new InputException(
                    "%s%s is not valid JSON: %s."
                            .formatted(
                                    source,
                                    place == null ? "" : ", line " + place.getLineNr() + ",",
                                    SyntaxSlips.inWords(broken.getOriginalMessage())),
                    broken);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    public static Json of(JsonNode tree, String source) {
        return new Json(tree, source, "");
    }

    private static JsonNode tree(JsonParser parser) throws IOException {
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            ObjectNode object = nodes.objectNode();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String name = parser.currentName();
                parser.nextToken();
                object.set(name, tree(parser));
            }
            return object;
        }
        if (token == JsonToken.START_ARRAY) {
            ArrayNode array = nodes.arrayNode();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                array.add(tree(parser));
            }
            return array;
        }
        if (token == JsonToken.VALUE_NUMBER_INT) {
            return nodes.numberNode(parser.getBigIntegerValue());
        }
        if (token.isNumeric()) {
            return nodes.numberNode(parser.getDoubleValue());
        }
        if (token.isBoolean()) {
            return nodes.booleanNode(parser.getBooleanValue());
        }
        return token == JsonToken.VALUE_NULL ? nodes.nullNode() : nodes.textNode(parser.getText());
    }

    public JsonNode node() {
        return node;
    }

    public String source() {
        return source;
    }

    public boolean exists() {
        return !node.isMissingNode() && !node.isNull();
    }

    public boolean has(String key) {
        return node.hasNonNull(key);
    }

    public Json get(String key) {
        if (exists() && !node.isObject()) {
            throw expected("an object in { }");
        }
        return new Json(node.path(key), source, path.isEmpty() ? key : path + "." + key);
    }

    /** Refuses any other key, so that a misspelt setting is not ignored. */
    public Json allowing(List<String> keys) {
        for (Map.Entry<String, Json> field : fields().entrySet()) {
            if (!keys.contains(field.getKey())) {
                throw error("'%s' is not a setting here.%s The settings are: %s."
                        .formatted(field.getKey(), NearestName.hint(field.getKey(), keys), String.join(", ", keys)));
            }
        }
        return this;
    }

    public Json allowing(String... keys) {
        return allowing(List.of(keys));
    }

    /** In the file's order; none if absent. */
    public Map<String, Json> fields() {
        if (exists() && !node.isObject()) {
            throw expected("an object in { }");
        }
        Map<String, Json> fields = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> field : node.properties()) {
            fields.put(field.getKey(), get(field.getKey()));
        }
        return fields;
    }

    public <T> Map<String, T> map(Function<Json, T> reader) {
        Map<String, T> values = new LinkedHashMap<>();
        fields().forEach((key, value) -> values.put(key, value.as(reader)));
        return values;
    }

    /** None if absent; a lone value counts as a list of one. */
    public List<Json> items() {
        if (!node.isArray()) {
            return exists() ? List.of(this) : List.of();
        }
        List<Json> items = new ArrayList<>();
        for (JsonNode item : node) {
            items.add(new Json(item, source, path + "[" + items.size() + "]"));
        }
        return items;
    }

    public <T> List<T> list(Function<Json, T> reader) {
        List<T> values = new ArrayList<>();
        items().forEach(item -> values.add(item.as(reader)));
        return values;
    }

    /** Runs a reader, and puts this place on any {@link IllegalArgumentException} that it throws. */
    public <T> T as(Function<Json, T> reader) {
        try {
            return reader.apply(this);
        } catch (IllegalArgumentException invalid) {
            throw error(String.valueOf(invalid.getMessage()));
        }
    }

    /** The key's value: as before if the key is absent, and none if it is null. */
    public <T> @Nullable T changed(String key, @Nullable T before, Function<Json, T> reader) {
        if (!node.has(key)) {
            return before;
        }
        return has(key) ? get(key).as(reader) : null;
    }

    public String text() {
        if (!node.isTextual() && !node.isNumber()) {
            throw expected("text in quotes");
        }
        return node.asText();
    }

    public String text(String fallback) {
        return exists() ? text() : fallback;
    }

    public double number() {
        boolean quoted = node.isTextual() && node.asText().strip().matches("[-+]?\\d*\\.?\\d+([eE][-+]?\\d+)?");
        if (!(node.isNumber() || quoted) || !Double.isFinite(node.asDouble())) {
            throw expected("a number");
        }
        return node.asDouble();
    }

    public double number(double fallback) {
        return exists() ? number() : fallback;
    }

    /** From 0 to 1, written so or as text such as "10 %". */
    public double share() {
        Matcher percent = PERCENT.matcher(node.isTextual() ? node.asText() : "");
        double value = percent.matches() ? Double.parseDouble(percent.group(1)) / 100 : number();
        if (value < 0 || value > 1) {
            throw expected("a share from 0 to 1, such as 0.1 or \"10%\"");
        }
        return value;
    }

    public int integer(int min, int max) {
        double value = number();
        if (value != Math.rint(value) || value < min || value > max) {
            throw expected("a whole number from %d to %d".formatted(min, max));
        }
        return (int) value;
    }

    public int integer(int min, int max, int fallback) {
        return exists() ? integer(min, max) : fallback;
    }

    public boolean flag(boolean fallback) {
        if (exists() && !node.isBoolean()) {
            throw expected("true or false");
        }
        return node.isBoolean() ? node.booleanValue() : fallback;
    }

    /** Milliseconds in text such as "45m", or in a number of seconds. */
    public double duration() {
        double millis = node.isTextual() ? as(json -> TimeText.parseDuration(json.text())) : number() * 1000;
        if (millis < 0 || millis > Timetable.END_OF_TIME) {
            throw expected("a duration from zero to a few thousand years");
        }
        return millis;
    }

    public long millis() {
        return Math.round(duration());
    }

    /** A constant, written in lower case with hyphens. */
    public <E extends Enum<E>> E constant(E fallback) {
        if (!exists()) {
            return fallback;
        }
        List<String> names = new ArrayList<>();
        for (E constant : fallback.getDeclaringClass().getEnumConstants()) {
            if (nameOf(constant).equalsIgnoreCase(text())) {
                return constant;
            }
            names.add(nameOf(constant));
        }
        throw notAmong(names);
    }

    public static String nameOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public InputException notAmong(List<String> choices) {
        return error("'%s' is not one of: %s.%s"
                .formatted(text(), String.join(", ", choices), NearestName.hint(text(), choices)));
    }

    public InputException error(String problem) {
        return new InputException(place() + ": " + problem);
    }

    /** For messages: the file, and the keys that lead here. */
    public String place() {
        return source + (path.isEmpty() ? "" : ", at " + path);
    }

    private InputException expected(String what) {
        if (!exists()) {
            return error("this is missing. Give " + what + ".");
        }
        String found = node.isContainerNode() ? (node.isArray() ? "a list" : "an object") : "'" + node.asText() + "'";
        return error("expected %s, but found %s.".formatted(what, found));
    }
}
