package dev.flowcast.eventlog;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import dev.flowcast.io.InputException;
import dev.flowcast.io.NearestName;
import dev.flowcast.io.Printable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a filter can name in a log, the commonest first. */
public record FilterChoices(
        Map<String, List<Choice>> attributes, List<Choice> starts, List<Choice> ends, List<Choice> activities) {
    private static final int LISTED = 8;

    /** @param count of cases, or for an activity of tasks */
    public record Choice(String name, long count) {}

    public static FilterChoices of(EventLog log) {
        Map<String, List<Choice>> attributes = new LinkedHashMap<>();
        for (String name : log.attributeNames()) {
            attributes.put(
                    name,
                    counted(log.traces().stream()
                            .map(trace -> trace.attributes().getOrDefault(name, ""))));
        }
        return new FilterChoices(
                attributes,
                counted(log.traces().stream().map(trace -> trace.events().get(0).activity())),
                counted(log.traces().stream().map(LogPart::lastActivity)),
                counted(log.events().map(Event::activity)));
    }

    /** A misspelt name would keep nothing, or silently drop nothing. */
    void requireAllOf(LogFilter filter) {
        filter.where().forEach((name, values) -> requireValues("--where", name, values));
        filter.whereNot().forEach((name, values) -> requireValues("--where-not", name, values));
        require(filter.startsWith(), names(starts), "--starts-with: no case starts with");
        require(filter.endsWith(), names(ends), "--ends-with: no case ends with");
        require(filter.withoutActivities(), names(activities), "--without-activity: the log has no activity");
    }

    private void requireValues(String flag, String attribute, List<String> values) {
        List<Choice> known = attributes.get(attribute);
        if (known == null) {
            throw new InputException(
                    "%s: %s is not a case attribute, which is a column with one value in each case from its start.%s"
                            .formatted(
                                    flag,
                                    Printable.quoted(attribute),
                                    attributes.isEmpty()
                                            ? " This log has none."
                                            : advice(attribute, List.copyOf(attributes.keySet()))));
        }
        require(values, names(known), "%s: no case's %s is".formatted(flag, Printable.quoted(attribute)));
    }

    private static void require(List<String> asked, List<String> known, String complaint) {
        for (String name : asked) {
            if (!known.contains(name)) {
                throw new InputException("%s %s.%s".formatted(complaint, Printable.quoted(name), advice(name, known)));
            }
        }
    }

    private static String advice(String name, List<String> known) {
        return NearestName.among(name, known)
                .map(nearest -> " Did you mean %s?".formatted(Printable.quoted(nearest)))
                .orElseGet(() -> known.stream()
                        .limit(LISTED)
                        .map(Printable::quoted)
                        .collect(
                                Collectors.joining(", ", " The log has ", known.size() > LISTED ? " and more." : ".")));
    }

    private static List<String> names(List<Choice> choices) {
        return choices.stream().map(Choice::name).toList();
    }

    private static List<Choice> counted(Stream<String> names) {
        return names.collect(groupingBy(name -> name, TreeMap::new, counting())).entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .map(entry -> new Choice(entry.getKey(), entry.getValue()))
                .toList();
    }
}
