package dev.flowcast.learning.parts;

import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.io.InputException;
import dev.flowcast.learning.discovery.BpmnWriter;
import dev.flowcast.learning.discovery.ProcessDiscovery;
import dev.flowcast.mining.replay.FitReport;
import dev.flowcast.mining.replay.ReplayedCase;
import dev.flowcast.mining.replay.ReplayedLog;
import dev.flowcast.mining.replay.Replayer;
import dev.flowcast.models.LogSpelling;
import dev.flowcast.simulator.bpmn.BpmnReader;
import dev.flowcast.simulator.graph.ProcessGraph;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A process model, discovered or the user's, with the log laid over it. */
public record ControlFlow(
        Supplier<String> diagram, ProcessGraph graph, EventLog log, List<ReplayedCase> cases, List<String> notes) {
    public static ControlFlow of(EventLog log, @Nullable Path bpmn) {
        return bpmn == null ? discovered(log) : given(bpmn, log);
    }

    private static ControlFlow discovered(EventLog log) {
        ProcessGraph graph = ProcessDiscovery.discover(log);
        return new ControlFlow(
                Background.start(() -> BpmnWriter.write(graph)),
                graph,
                log,
                new Replayer(graph).replay(log).cases(),
                List.of());
    }

    private static ControlFlow given(Path file, EventLog log) {
        ProcessGraph drawn = BpmnReader.read(file);
        ReplayedLog replayed = new Replayer(drawn).replay(log);
        FitReport fit = replayed.fit();
        if (fit.missingFromModel().size() == log.activities().size()) {
            throw new InputException(
                    "No task in %s is named like an activity of the log, such as '%s'. Check that the two belong together, or leave out --bpmn."
                            .formatted(file, log.activities().get(0)));
        }
        List<String> notes = new ArrayList<>(fit.sentences());
        if (!fit.missingFromModel().isEmpty()) {
            notes.add("Activities without a task are not simulated; their time counts as waiting for the next task.");
        }
        if (!fit.neverSeen().isEmpty()) {
            notes.add("Tasks that never happen take no time and need nobody, until the parameters say otherwise.");
        }
        ProcessGraph graph = LogSpelling.applied(drawn, log.activities());
        EventLog known = without(Set.copyOf(fit.missingFromModel()), log);
        List<ReplayedCase> cases = fit.missingFromModel().isEmpty()
                ? replayed.cases()
                : new Replayer(graph).replay(known).cases();
        String copy = BpmnCopy.of(file);
        return new ControlFlow(() -> copy, graph, known, cases, notes);
    }

    /** The diagram as XML. A discovered one is laid out while training goes on. */
    public String bpmn() {
        return diagram.get();
    }

    /** A log without the activities that have no task here. */
    public EventLog known(EventLog whole) {
        Set<String> unknown = new HashSet<>(whole.activities());
        log.activities().forEach(unknown::remove);
        return unknown.isEmpty() ? whole : without(unknown, whole);
    }

    private static EventLog without(Set<String> activities, EventLog log) {
        List<Trace> traces = new ArrayList<>();
        for (Trace trace : log.traces()) {
            List<Event> kept = trace.events().stream()
                    .filter(event -> !activities.contains(event.activity()))
                    .toList();
            if (!kept.isEmpty()) {
                traces.add(new Trace(trace.id(), kept, trace.attributes()));
            }
        }
        return new EventLog(traces);
    }
}
