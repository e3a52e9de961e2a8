package dev.flowcast.experiments.whatif;

import dev.flowcast.simulator.Doubts;
import org.jspecify.annotations.Nullable;

/**
 * Where a change probably lies in reality, given chance in simulation and all that the log leaves open.
 *
 * @param doubt the reading that moves the answer most; null where none matters beside chance in simulation
 * @param undecided whether that reading moves it by more than its own size
 */
public record LikelyRange(double low, double high, Doubts.@Nullable Reading doubt, boolean undecided) {
    /** What the log cannot tell and what would settle it; empty if nothing needs saying. */
    public String explanation() {
        return doubt == null ? "" : doubt.doubt() + " " + doubt.remedy();
    }
}
