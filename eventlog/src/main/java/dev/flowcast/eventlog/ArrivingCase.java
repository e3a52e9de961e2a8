package dev.flowcast.eventlog;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** When a case begins, in epoch milliseconds, and what is known of it then. An empty value means that it has none. */
public record ArrivingCase(long instant, Map<String, String> attributes) {
    public ArrivingCase {
        attributes = Map.copyOf(attributes);
    }

    /** The beginnings of a log's cases. */
    public static List<ArrivingCase> of(EventLog log) {
        List<String> names = log.attributeNames();
        return log.traces().stream()
                .map(trace -> new ArrivingCase(
                        trace.start(),
                        names.stream()
                                .collect(Collectors.toMap(
                                        name -> name, name -> trace.attributes().getOrDefault(name, "")))))
                .toList();
    }
}
