package dev.flowcast.mining.replay;

import java.util.List;

/**
 * One place where an open case may be. A log does not show which task a case is waiting for.
 *
 * @param decisions those taken on the way here from where the log leaves its tokens
 * @param waiting the tasks that are enabled
 * @param parked flows whose tokens only the engine can move on, such as those at a join
 */
public record Way(List<ReplayedCase.Decision> decisions, List<Waiting> waiting, List<Integer> parked, double chance) {
    /** @param cause the event whose end enabled it, or {@link ReplayedCase#ARRIVAL} */
    public record Waiting(int node, int cause) {}

    public boolean ended() {
        return waiting.isEmpty() && parked.isEmpty();
    }
}
