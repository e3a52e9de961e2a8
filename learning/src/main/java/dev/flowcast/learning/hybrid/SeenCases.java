package dev.flowcast.learning.hybrid;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.learning.parts.ControlFlow;
import dev.flowcast.mining.open.Export;
import dev.flowcast.mining.open.OpenCases;
import dev.flowcast.mining.replay.ReplayedCase;
import dev.flowcast.mining.replay.ReplayedPrefix;
import dev.flowcast.mining.replay.Replayer;
import java.util.ArrayList;
import java.util.List;

/**
 * The log's cases on the diagram, each as far as the log shows it.
 *
 * @param tokens by case: where one that may be open stands; empty for the others
 */
record SeenCases(OpenCases open, List<ReplayedCase> cases, List<List<ReplayedPrefix.Token>> tokens) {
    static SeenCases of(ControlFlow flow, OpenCases whole, Export export) {
        EventLog log = flow.known(whole.log());
        OpenCases open = log.eventCount() == whole.log().eventCount()
                ? whole
                : OpenCases.inPart(log, whole.any() ? export : Export.UNKNOWN);
        Replayer replayer = new Replayer(flow.graph());
        SeenCases seen = new SeenCases(open, new ArrayList<>(), new ArrayList<>());
        for (Trace trace : open.log().traces()) {
            if (open.chance(seen.cases.size()) > 0) {
                ReplayedPrefix prefix = replayer.replayPrefix(trace.id(), trace.events(), List.of());
                seen.cases.add(new ReplayedCase(trace, prefix.steps(), prefix.decisions(), prefix.fits()));
                seen.tokens.add(prefix.marking());
            } else {
                seen.cases.add(replayer.replay(trace));
                seen.tokens.add(List.of());
            }
        }
        return seen;
    }
}
