package dev.flowcast.mining.replay;

import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.mining.replay.Aligner.Alignment;
import dev.flowcast.mining.replay.ReplayedPrefix.Token;
import dev.flowcast.simulator.graph.ProcessGraph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lays cases over a process graph, in the order in which their events start. A case that does not fit gets the nearest
 * path that a bounded search finds; replay never fails. Thread-safe, and faster the more it is reused.
 */
public final class Replayer {
    private final ProcessGraph graph;
    private final TaskLabels labels;
    private final Aligner aligner;

    public Replayer(ProcessGraph graph) {
        this.graph = graph;
        labels = new TaskLabels(graph);
        aligner = new Aligner(new TokenNet(graph), labels);
    }

    public ReplayedCase replay(Trace trace) {
        return played(trace, aligner.align(activities(trace), true));
    }

    public ReplayedLog replay(EventLog log) {
        FitTally tally = new FitTally(graph, labels);
        List<ReplayedCase> cases = new ArrayList<>();
        for (Trace trace : log.traces()) {
            List<String> activities = activities(trace);
            Alignment alignment = aligner.align(activities, true);
            tally.add(activities, alignment);
            cases.add(played(trace, alignment));
        }
        return new ReplayedLog(List.copyOf(cases), tally.report());
    }

    /** For the elements whose choices are not among a replayed case's decisions. */
    public FlowCounts count(EventLog log) {
        FlowCounts counts = new FlowCounts(graph);
        log.traces().forEach(trace -> counts.add(aligner.align(activities(trace), true)));
        return counts;
    }

    /**
     * Replays an open case, which has at least one event.
     *
     * @param running events that have started and not ended; give each the present instant as its end
     */
    public ReplayedPrefix replayPrefix(String caseId, List<Event> completed, List<Event> running) {
        Trace trace = new Trace(
                caseId, Stream.concat(completed.stream(), running.stream()).toList());
        Set<Event> open = Collections.newSetFromMap(new IdentityHashMap<>());
        open.addAll(running);
        List<Integer> positions = IntStream.range(0, trace.events().size())
                .filter(position -> open.contains(trace.events().get(position)))
                .boxed()
                .toList();
        Alignment alignment = aligner.align(activities(trace), false);
        Playback playback = new Playback(trace, alignment);
        List<Token> marking = playback.tokens().stream()
                .filter(token -> token.place() < graph.flows().size())
                .map(token -> new Token(token.place(), token.cause(), positions.contains(token.cause())))
                .toList();
        return new ReplayedPrefix(trace, playback.steps(), playback.decisions(), positions, marking, alignment.fits());
    }

    private static ReplayedCase played(Trace trace, Alignment alignment) {
        Playback playback = new Playback(trace, alignment);
        return new ReplayedCase(trace, playback.steps(), playback.decisions(), alignment.fits());
    }

    private static List<String> activities(Trace trace) {
        return trace.events().stream().map(Event::activity).toList();
    }
}
