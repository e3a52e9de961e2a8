package dev.flowcast.simulator.time;

/** The time from one instant up to, but not including, another. */
public record Interval(long from, long to) {
    public Interval {
        if (to <= from) {
            throw new IllegalArgumentException("The period must end after it begins.");
        }
    }
}
