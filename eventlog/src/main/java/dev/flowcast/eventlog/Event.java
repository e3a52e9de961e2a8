package dev.flowcast.eventlog;

/**
 * One activity instance. Times are epoch milliseconds.
 *
 * @param resource empty where the log names nobody
 * @param enabled when the task could first have started, or {@link #UNKNOWN}
 */
public record Event(String activity, String resource, long enabled, long start, long end) {
    public static final long UNKNOWN = Long.MIN_VALUE;

    public Event {
        if (end < start) {
            throw new IllegalArgumentException("'%s' ends before it starts".formatted(activity));
        }
    }

    public Event(String activity, String resource, long start, long end) {
        this(activity, resource, UNKNOWN, start, end);
    }
}
