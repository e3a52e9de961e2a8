package dev.flowcast.eventlog;

import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * One case: at least one event, ordered by start, then by end, then as given.
 *
 * @param attributes what the log says about the case as a whole, as text
 */
public record Trace(String id, List<Event> events, Map<String, String> attributes) {
    private static final Comparator<Event> ORDER =
            Comparator.comparingLong(Event::start).thenComparingLong(Event::end);

    public Trace {
        if (events.isEmpty()) {
            throw new IllegalArgumentException("Case '%s' has no events".formatted(id));
        }
        events = events.stream().sorted(ORDER).toList();
        attributes = Map.copyOf(attributes);
    }

    public Trace(String id, List<Event> events) {
        this(id, events, Map.of());
    }

    public long start() {
        return events.get(0).start();
    }

    public long end() {
        long end = Long.MIN_VALUE;
        for (Event event : events) {
            end = Math.max(end, event.end());
        }
        return end;
    }

    /** Last end minus first start, in milliseconds. */
    public long cycleTime() {
        return end() - start();
    }
}
