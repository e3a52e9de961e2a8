package dev.flowcast.learning.weights;

import dev.flowcast.eventlog.EventLog;

/** A discount that is 1 at a log's end, and halves {@code halvings} times on the way back to its start. */
public record Recency(long from, long until, double halvings) {
    public static Recency over(EventLog log, double halvings) {
        return new Recency(log.firstStart(), log.lastEnd(), halvings);
    }

    public double at(long instant) {
        return Math.pow(0.5, halvings * (until - instant) / Math.max(1, until - from));
    }
}
