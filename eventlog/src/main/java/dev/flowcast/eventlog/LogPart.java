package dev.flowcast.eventlog;

import dev.flowcast.io.Remark;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finished and running tasks, which a filter must keep or drop together. */
record LogPart(EventLog log, List<RunningTask> running) {
    /** What is known of a case once it has begun. */
    record Beginning(String id, long start, String activity, Map<String, String> attributes) {
        String value(String attribute) {
            return attributes.getOrDefault(attribute, "");
        }
    }

    /** The task that ended last; of several, the last in the log. */
    static String lastActivity(Trace trace) {
        return trace.events().stream()
                .reduce((one, next) -> next.end() >= one.end() ? next : one)
                .orElseThrow()
                .activity();
    }

    /** With those that have only a running task. */
    Collection<Beginning> cases() {
        Map<String, Beginning> cases = new LinkedHashMap<>();
        for (Trace trace : log.traces()) {
            String first = trace.events().get(0).activity();
            cases.put(trace.id(), new Beginning(trace.id(), trace.start(), first, trace.attributes()));
        }
        for (RunningTask task : running) {
            cases.merge(
                    task.caseId(),
                    new Beginning(task.caseId(), task.start(), task.activity(), task.caseAttributes()),
                    (known, other) -> other.start() < known.start() ? other : known);
        }
        return cases.values();
    }

    LogPart keeping(Predicate<Beginning> rule) {
        Set<String> kept = cases().stream().filter(rule).map(Beginning::id).collect(Collectors.toSet());
        return new LogPart(
                new EventLog(log.traces().stream()
                        .filter(trace -> kept.contains(trace.id()))
                        .toList()),
                running.stream().filter(task -> kept.contains(task.caseId())).toList());
    }

    LogPart without(List<String> activities) {
        List<Trace> traces = new ArrayList<>();
        for (Trace trace : log.traces()) {
            List<Event> events = trace.events().stream()
                    .filter(event -> !activities.contains(event.activity()))
                    .toList();
            if (!events.isEmpty()) {
                traces.add(new Trace(trace.id(), events, trace.attributes()));
            }
        }
        return new LogPart(
                new EventLog(traces),
                running.stream()
                        .filter(task -> !activities.contains(task.activity()))
                        .toList());
    }

    /** As an export just before the instant would have had it. */
    LogPart before(long instant) {
        return new LogPart(
                log.until(instant - 1),
                Stream.concat(running.stream(), log.runningBefore(instant).stream())
                        .filter(task -> task.start() < instant)
                        .sorted(Comparator.comparingLong(RunningTask::start))
                        .toList());
    }

    /** The reading with these tasks instead of its own. */
    LogReading inPlaceOf(LogReading whole, List<Remark> added, LogOrigin origin) {
        return new LogReading(
                log,
                running,
                whole.format(),
                whole.timestamps(),
                whole.columns(),
                Stream.concat(whole.remarks().stream(), added.stream())
                        .sorted(Remark.WORST_FIRST)
                        .toList(),
                origin);
    }
}
