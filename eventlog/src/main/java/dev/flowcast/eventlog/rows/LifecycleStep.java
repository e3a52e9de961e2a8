package dev.flowcast.eventlog.rows;

import java.util.Locale;

/** What a lifecycle value means for a task's start and end. */
public enum LifecycleStep {
    SCHEDULE,
    START,
    SUSPEND,
    RESUME,
    /** Changes neither the start nor the end: assigning. */
    INTERIM,
    COMPLETE,
    /** Ends a task that had started, and cancels one that had not. */
    ABORT,
    UNKNOWN;

    public static LifecycleStep of(String value) {
        return switch (value.strip().toLowerCase(Locale.ROOT)) {
            case "", "complete", "completed", "end", "ended", "finish", "finished" -> COMPLETE;
            case "start", "started", "begin" -> START;
            case "schedule", "scheduled", "enable", "enabled" -> SCHEDULE;
            case "suspend", "suspended", "pause", "paused", "hold", "on hold", "on_hold", "interrupt", "interrupted" ->
                SUSPEND;
            case "resume", "resumed", "continue", "continued", "unpause", "unpaused" -> RESUME;
            case "assign", "assigned", "reassign", "reassigned" -> INTERIM;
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
