package dev.flowcast.mining.replay;

import dev.flowcast.eventlog.Trace;
import java.util.List;

/**
 * An open case laid over a process graph. Tokens have moved no further than its events force: they stand right after
 * their task, on a parallel branch that has not begun, or before a join.
 *
 * @param trace the completed and running events together; events are known by their position in it
 * @param running the positions of the running events
 * @param marking the tokens on sequence flows; empty if no event has a place in the model, or if the case has ended
 * @param fits whether some case of the model begins exactly like this
 */
public record ReplayedPrefix(
        Trace trace,
        List<ReplayedCase.Step> steps,
        List<ReplayedCase.Decision> decisions,
        List<Integer> running,
        List<Token> marking,
        boolean fits) {

    /**
     * @param cause the event that produced it, or {@link ReplayedCase#ARRIVAL}
     * @param pending whether that event is still running, so that the token appears only when it ends. A running event
     *     with no pending token sends nothing on: the case has already moved past it.
     */
    public record Token(int flow, int cause, boolean pending) {}
}
