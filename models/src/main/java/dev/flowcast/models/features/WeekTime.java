package dev.flowcast.models.features;

import dev.flowcast.simulator.time.ZoneClock;
import java.time.ZoneId;

/** Reads instants on a zone's wall clock. */
public final class WeekTime {
    public static final long HOUR = 3_600_000;
    public static final long DAY = 24 * HOUR;
    public static final long WEEK = 7 * DAY;

    /** The epoch fell on a Thursday. */
    private static final long MONDAY_TO_EPOCH = 3 * DAY;

    private final ZoneClock clock;

    public WeekTime(ZoneId zone) {
        clock = new ZoneClock(zone);
    }

    /** Wall-clock milliseconds since the Monday before the epoch. */
    public long local(long instant) {
        return instant + clock.at(instant).offsetMillis() + MONDAY_TO_EPOCH;
    }

    /** Milliseconds since Monday 00:00. */
    public long intoWeek(long instant) {
        return Math.floorMod(local(instant), WEEK);
    }
}
