package dev.flowcast.eventlog;

import dev.flowcast.io.Remark;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a model remembers of its log's file.
 *
 * @param readAs how it was read, for {@link ReadOptions#orAsBefore}
 * @param health what the health check found, worst first
 */
public record LogOrigin(Map<String, String> readAs, List<Remark> health) {
    public static final LogOrigin UNKNOWN = new LogOrigin(Map.of(), List.of());

    public LogOrigin {
        readAs = Collections.unmodifiableMap(new TreeMap<>(readAs));
        health = List.copyOf(health);
    }
}
