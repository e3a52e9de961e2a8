package dev.flowcast.simulator.graph;

/** A sequence flow or a message flow, between node ids. */
public record Flow(String id, String name, String source, String target, Kind kind) {
    public enum Kind {
        PLAIN,
        CONDITIONAL,
        DEFAULT,
        MESSAGE
    }

    public static Flow of(String id, String source, String target) {
        return new Flow(id, "", source, target, Kind.PLAIN);
    }
}
