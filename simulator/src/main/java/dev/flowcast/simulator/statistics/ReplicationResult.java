package dev.flowcast.simulator.statistics;

import java.util.Collections;
import java.util.List;
import java.util.Map;

/** The figures of one replication. Activities, resources and roles are keyed by name, in the model's order. */
public record ReplicationResult(
        int replication,
        Figures process,
        Map<String, Figures> activities,
        Map<String, Figures> resources,
        Map<String, Figures> roles,
        List<String> growingQueues,
        List<String> warnings) {
    public ReplicationResult {
        activities = Collections.unmodifiableMap(activities);
        resources = Collections.unmodifiableMap(resources);
        roles = Collections.unmodifiableMap(roles);
        growingQueues = List.copyOf(growingQueues);
        warnings = List.copyOf(warnings);
    }
}
