package dev.flowcast.simulator.graph;

/**
 * An activity's loop or multi-instance marker.
 *
 * @param count the diagram's loop maximum or cardinality; 0 where it gives none
 */
public record Repetition(Kind kind, int count) {
    public static final Repetition ONCE = new Repetition(Kind.ONCE, 0);

    public enum Kind {
        ONCE,
        LOOP,
        SEQUENTIAL,
        PARALLEL
    }
}
