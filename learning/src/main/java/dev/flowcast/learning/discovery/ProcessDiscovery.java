package dev.flowcast.learning.discovery;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.io.InputException;
import dev.flowcast.simulator.graph.ProcessGraph;
import java.util.List;

/** Discovers control flow. */
public final class ProcessDiscovery {
    private ProcessDiscovery() {}

    /** A sound graph with one task for each activity, which replays every case. The same log gives the same graph. */
    public static ProcessGraph discover(EventLog log) {
        if (log.traces().isEmpty()) {
            throw new InputException(
                    "The log has no cases, so there is no process to discover. Use a log with events.");
        }
        List<String> activities = log.activities();
        List<Sequence> variants = Sequence.variantsOf(log, activities);
        BlockGraph machine = new BlockMiner(activities.size(), Sequence.closing(variants)).mine(variants);
        return GraphBuilder.build(machine, activities);
    }
}
