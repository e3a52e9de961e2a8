package dev.flowcast.eventlog;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A log in a few numbers.
 *
 * @param byActivity the most frequent first
 */
public record LogSummary(
        int cases,
        int events,
        int resources,
        Instant firstStart,
        Instant lastEnd,
        double meanCycleSeconds,
        double medianCycleSeconds,
        List<String> caseAttributes,
        List<Activity> byActivity) {
    public record Activity(String name, int events, int resources, double meanProcessingSeconds) {}

    /** @param log with at least one case */
    public static LogSummary of(EventLog log) {
        long[] cycles =
                log.traces().stream().mapToLong(Trace::cycleTime).sorted().toArray();
        Map<String, List<Event>> byName =
                log.events().collect(Collectors.groupingBy(Event::activity, TreeMap::new, Collectors.toList()));
        return new LogSummary(
                cycles.length,
                log.eventCount(),
                log.resources().size(),
                Instant.ofEpochMilli(log.firstStart()),
                Instant.ofEpochMilli(log.lastEnd()),
                log.traces().stream().mapToDouble(Trace::cycleTime).sum() / (1000.0 * cycles.length),
                (cycles[(cycles.length - 1) / 2] + cycles[cycles.length / 2]) / 2000.0,
                log.attributeNames(),
                byName.values().stream()
                        .map(LogSummary::activity)
                        .sorted(Comparator.comparingInt(Activity::events).reversed())
                        .toList());
    }

    private static Activity activity(List<Event> events) {
        long resources = events.stream()
                .map(Event::resource)
                .filter(name -> !name.isEmpty())
                .distinct()
                .count();
        double millis = events.stream()
                .mapToDouble(event -> event.end() - event.start())
                .sum();
        return new Activity(
                events.get(0).activity(), events.size(), (int) resources, millis / (1000.0 * events.size()));
    }
}
