package dev.flowcast.mining.load;

import dev.flowcast.eventlog.Event;
import dev.flowcast.mining.replay.ReplayedCase;
import java.util.List;

/** The order in which a simulation would have seen a case's tasks end, and how many had ended at each moment. */
public final class CompletionOrder {
    private final ReplayedCase replayed;
    private final long[] ends;
    private final int[] order;
    private final int[] rank;

    public CompletionOrder(ReplayedCase replayed) {
        this.replayed = replayed;
        List<Event> events = replayed.trace().events();
        ends = new long[events.size()];
        for (int event = 0; event < ends.length; event++) {
            int cause = replayed.steps().get(event).cause();
            // Real tasks overlap where the model has them in sequence; a cause still has to come first.
            ends[event] = Math.max(events.get(event).end(), cause < 0 ? Long.MIN_VALUE : ends[cause]);
        }
        order = Order.by(ends);
        rank = new int[ends.length];
        for (int i = 0; i < order.length; i++) {
            rank[order[i]] = i;
        }
    }

    /** The event that ended in this place. */
    public int eventAt(int place) {
        return order[place];
    }

    /** How many had ended once this one had; 0 for the case's arrival. */
    public int endedAfter(int cause) {
        return cause == ReplayedCase.ARRIVAL ? 0 : rank[cause] + 1;
    }

    public int endedAtEnablement(int event) {
        return endedBy(event, replayed.steps().get(event).enabled() - 1);
    }

    public int endedAtStart(int event) {
        return endedBy(event, replayed.trace().events().get(event).start());
    }

    private int endedBy(int event, long instant) {
        int ended = Math.min(rank[event], endedAfter(replayed.steps().get(event).cause()));
        while (ended < rank[event] && ends[order[ended]] <= instant) {
            ended++;
        }
        return ended;
    }
}
