package dev.flowcast.eventlog;

import dev.flowcast.io.InputException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Which part of a log a model is to learn from. Whatever is null or empty keeps everything.
 *
 * @param from a date or a time; cases that began earlier are dropped
 * @param until a date, which counts in full, or a time; the log is cut off there
 * @param where for each attribute, the values of which a case must have one; the empty value stands for none
 * @param whereNot for each attribute, the values that a case must not have
 */
public record LogFilter(
        @Nullable String from,
        @Nullable String until,
        Map<String, List<String>> where,
        Map<String, List<String>> whereNot,
        List<String> startsWith,
        List<String> endsWith,
        List<String> withoutActivities) {
    public static final LogFilter NONE = new LogFilter(null, null, Map.of(), Map.of(), List.of(), List.of(), List.of());

    /** A filter that comes from JSON may lack any part. */
    public LogFilter {
        where = tidied(where);
        whereNot = tidied(whereNot);
        startsWith = tidied(startsWith);
        endsWith = tidied(endsWith);
        withoutActivities = tidied(withoutActivities);
    }

    private static Map<String, List<String>> tidied(@Nullable Map<String, List<String>> given) {
        Map<String, List<String>> rules = new TreeMap<>();
        if (given != null) {
            given.forEach((name, values) -> rules.put(name, tidied(values)));
        }
        rules.values().removeIf(List::isEmpty);
        return Collections.unmodifiableMap(rules);
    }

    private static List<String> tidied(@Nullable List<String> given) {
        if (given != null && given.stream().anyMatch(Objects::isNull)) {
            throw new InputException("A filter lists null. Give each name and value as text.");
        }
        return given == null ? List.of() : given.stream().distinct().toList();
    }
}
