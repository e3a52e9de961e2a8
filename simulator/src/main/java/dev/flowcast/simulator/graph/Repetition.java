package dev.flowcast.simulator.graph;

/**
 * An activity's loop or multi-instance marker.
 *
 * @param count the diagram's loop maximum or cardinality, or {@link #UNSTATED}
 * @param testBefore whether a loop may end before its first round
 * @param passedOver in words, the part of the marker that is not simulated; empty if there is none
 */
public record Repetition(Kind kind, int count, boolean testBefore, String passedOver) {
    public static final int UNSTATED = -1;
    public static final Repetition ONCE = new Repetition(Kind.ONCE, UNSTATED);

    public Repetition(Kind kind, int count) {
        this(kind, count, false, "");
    }

    public enum Kind {
        ONCE,
        LOOP,
        SEQUENTIAL,
        PARALLEL
    }
}
