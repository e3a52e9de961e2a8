package dev.flowcast.simulator.output;

import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.simulator.expression.Expression;
import dev.flowcast.simulator.spi.CaseView;
import dev.flowcast.simulator.spi.RunContext;
import dev.flowcast.simulator.spi.TaskView;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Keeps one replication as an event log in memory. */
public final class LogCollector extends TaskRows {
    private final RunContext context;
    private final Map<Long, List<Event>> open = new HashMap<>();
    private final Map<Long, Trace> ended = new TreeMap<>();

    public LogCollector(RunContext context) {
        this.context = context;
    }

    /** The recorded cases that have ended with at least one task. */
    public EventLog log() {
        return new EventLog(List.copyOf(ended.values()));
    }

    @Override
    void row(TaskView task, long end) {
        open.computeIfAbsent(task.owner().id(), id -> new ArrayList<>()).add(event(context, task, end));
    }

    @Override
    public void caseEnded(CaseView current, long now) {
        List<Event> events = open.remove(current.id());
        if (events != null) {
            ended.put(current.id(), trace(caseName(current), current, events));
        }
    }

    static Event event(RunContext context, TaskView task, long end) {
        return new Event(
                context.graph().node(task.node()).name(),
                context.resourceName(task.resource()),
                task.loggedAsInstant() ? end : task.enabled(),
                task.loggedAsInstant() ? end : task.started(),
                end);
    }

    static Trace trace(String id, CaseView current, List<Event> events) {
        Map<String, String> attributes = new HashMap<>();
        current.attributes().forEach((name, value) -> attributes.put(name, Expression.plain(value)));
        attributes.values().removeIf(String::isEmpty);
        return new Trace(id, events, attributes);
    }
}
