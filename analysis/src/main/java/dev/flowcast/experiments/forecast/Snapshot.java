package dev.flowcast.experiments.forecast;

import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.RunningTask;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.io.InputException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The open cases as they stood at one instant.
 *
 * @param later how many rows started after it, and were left out
 */
public record Snapshot(long at, List<Case> cases, int later) {
    /** @param running with the instant as their end */
    public record Case(String id, List<Event> completed, List<Event> running, Map<String, String> attributes) {}

    /** Nothing after {@code at} is used: a task that ends later counts as running. */
    public static Snapshot of(EventLog finished, List<RunningTask> running, long at) {
        Map<String, Case> cases = new LinkedHashMap<>();
        int later = 0;
        for (Trace trace : finished.traces()) {
            for (Event event : trace.events()) {
                later += add(cases, trace.id(), trace.attributes(), event, at) ? 0 : 1;
            }
        }
        for (RunningTask task : running) {
            Event endless = new Event(task.activity(), task.resource(), task.start(), Long.MAX_VALUE);
            later += add(cases, task.caseId(), task.caseAttributes(), endless, at) ? 0 : 1;
        }
        if (cases.isEmpty()) {
            throw new InputException(
                    "No case had started by %s. Check --at and its time zone.".formatted(Instant.ofEpochMilli(at)));
        }
        return new Snapshot(at, List.copyOf(cases.values()), later);
    }

    private static boolean add(
            Map<String, Case> cases, String id, Map<String, String> attributes, Event event, long at) {
        if (event.start() > at) {
            return false;
        }
        Case open = cases.computeIfAbsent(id, key -> new Case(id, new ArrayList<>(), new ArrayList<>(), attributes));
        (event.end() > at ? open.running() : open.completed())
                .add(new Event(event.activity(), event.resource(), event.start(), Math.min(at, event.end())));
        return true;
    }
}
