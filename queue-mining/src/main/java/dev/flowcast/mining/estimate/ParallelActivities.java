package dev.flowcast.mining.estimate;

import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.Trace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Which activities run side by side, judged from order alone: each often follows the other, and not as a loop. */
final class ParallelActivities {
    /** With the next: the rarer order must be more than a slip in recording. */
    private static final int LEAST_EVIDENCE = 3;

    private static final double LEAST_SHARE = 0.1;

    private record Pair(String first, String second) {}

    private final Map<Pair, Integer> follows = new HashMap<>();

    ParallelActivities(EventLog log) {
        for (Trace trace : log.traces()) {
            List<Event> events = trace.events();
            Map<String, Integer> occurrences = new HashMap<>();
            events.forEach(event -> occurrences.merge(event.activity(), 1, Integer::sum));
            for (int i = 1; i < events.size(); i++) {
                Pair pair = new Pair(events.get(i - 1).activity(), events.get(i).activity());
                // A loop also shows both orders, but only in cases that repeat its activities.
                if (occurrences.getOrDefault(pair.first(), 0) + occurrences.getOrDefault(pair.second(), 0) == 2
                        && !pair.first().equals(pair.second())) {
                    follows.merge(pair, 1, Integer::sum);
                }
            }
        }
    }

    boolean holds(String a, String b) {
        int forth = follows.getOrDefault(new Pair(a, b), 0);
        int back = follows.getOrDefault(new Pair(b, a), 0);
        return Math.min(forth, back) >= Math.max(LEAST_EVIDENCE, LEAST_SHARE * (forth + back));
    }
}
