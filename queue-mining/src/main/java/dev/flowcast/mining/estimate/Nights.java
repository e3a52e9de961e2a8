package dev.flowcast.mining.estimate;

import dev.flowcast.eventlog.EventLog;

/** The longest daily stretch in which a log shows next to no work. */
final class Nights {
    private static final long HOUR = 3_600_000;
    private static final long DAY = 24 * HOUR;

    /** Longer than any lunch break. */
    private static final int SHORTEST_HOURS = 4;
    /** An hour is quiet below this share of the mean hour's events. */
    private static final double QUIET = 0.1;

    /** Milliseconds into the UTC day at which work resumes; negative if it never stops. */
    private final long morning;

    Nights(EventLog log) {
        int[] ends = new int[24];
        log.events().forEach(event -> ends[(int) (Math.floorMod(event.end(), DAY) / HOUR)]++);
        double threshold = QUIET * log.eventCount() / 24;
        int longest = SHORTEST_HOURS - 1;
        int resumes = -1;
        for (int hour = 0, quiet = 0; hour < 48; hour++) {
            quiet = ends[hour % 24] < threshold ? quiet + 1 : 0;
            if (quiet > longest) {
                longest = quiet;
                resumes = (hour + 1) % 24;
            }
        }
        morning = resumes * HOUR;
    }

    /** The last time that work resumed, at or before the instant; the distant past for work round the clock. */
    long lastMorning(long instant) {
        return morning < 0 ? Long.MIN_VALUE : instant - Math.floorMod(instant - morning, DAY);
    }
}
