package dev.flowcast.eventlog;

import java.util.Locale;

/** What a lifecycle value means for a task's start and end. */
enum LifecycleStep {
    SCHEDULE,
    START,
    RESUME,
    /** Changes neither the start nor the end: assigning, suspending. */
    INTERIM,
    COMPLETE,
    /** Ends a task that had started, and cancels one that had not. */
    ABORT,
    UNKNOWN;

    static LifecycleStep of(String value) {
        return switch (value.strip().toLowerCase(Locale.ROOT)) {
            case "", "complete", "completed", "end", "ended", "finish", "finished" -> COMPLETE;
            case "start", "started", "begin" -> START;
            case "schedule", "scheduled", "enable", "enabled" -> SCHEDULE;
            case "resume", "resumed" -> RESUME;
            case "suspend", "suspended", "assign", "assigned", "reassign", "reassigned" -> INTERIM;
            case "ate_abort",
                    "pi_abort",
                    "abort_activity",
                    "abort_case",
                    "abort",
                    "aborted",
                    "withdraw",
                    "withdrawn",
                    "autoskip",
                    "manualskip" -> ABORT;
            default -> UNKNOWN;
        };
    }
}
