package dev.flowcast.eventlog;

import java.util.Map;

/**
 * A task that has started and not ended. Its case may have no finished task yet, and so no {@link Trace}.
 *
 * @param enabled epoch milliseconds, or {@link Event#UNKNOWN}
 */
public record RunningTask(
        String caseId,
        String activity,
        String resource,
        long enabled,
        long start,
        Map<String, String> caseAttributes) {}
