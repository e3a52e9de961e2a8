package dev.flowcast.eventlog;

import dev.flowcast.io.Remark;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * What a model remembers of its log's file.
 *
 * @param readAs how it was read, for {@link ReadOptions#orAsBefore}
 * @param health what the health check found, worst first
 * @param jobTitles by person, where the log has a role column
 */
public record LogOrigin(Map<String, String> readAs, List<Remark> health, Map<String, String> jobTitles) {
    public static final LogOrigin UNKNOWN = new LogOrigin(Map.of(), List.of(), Map.of());

    public LogOrigin {
        readAs = Collections.unmodifiableMap(new TreeMap<>(readAs));
        health = List.copyOf(health);
        jobTitles = Collections.unmodifiableMap(new TreeMap<>(Objects.requireNonNullElse(jobTitles, Map.of())));
    }
}
