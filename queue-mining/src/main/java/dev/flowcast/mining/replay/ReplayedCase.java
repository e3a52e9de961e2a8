package dev.flowcast.mining.replay;

import dev.flowcast.eventlog.Trace;
import java.util.List;

/**
 * A case laid over a process graph. Events are known by their position in the trace.
 *
 * @param steps one for each event, in the trace's order
 * @param decisions every pass through an exclusive gateway with several ways out, in causal order
 * @param fits whether the model produces exactly this case
 */
public record ReplayedCase(Trace trace, List<Step> steps, List<Decision> decisions, boolean fits) {
    /** Stands for the case's arrival where an event's position is expected. */
    public static final int ARRIVAL = -1;

    /** Stands for the node of an event that the model has no place for. */
    public static final int NO_NODE = -1;

    /**
     * @param cause the earlier event whose end enabled this one (the last to end, at a join), or {@link #ARRIVAL}
     * @param enabled never after the event's start
     */
    public record Step(int node, int cause, long enabled) {}

    /**
     * @param branch position among the gateway's outgoing flows
     * @param cause the event whose end sent the token here, or {@link #ARRIVAL}
     */
    public record Decision(int gateway, int branch, int cause) {}
}
