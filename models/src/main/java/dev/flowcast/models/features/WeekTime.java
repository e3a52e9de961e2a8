package dev.flowcast.models.features;

import java.time.Instant;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;

/** Reads instants on a zone's wall clock. Keeps the latest offset, so each thread needs its own. */
public final class WeekTime {
    public static final long HOUR = 3_600_000;
    public static final long DAY = 24 * HOUR;
    public static final long WEEK = 7 * DAY;

    /** The epoch fell on a Thursday. */
    private static final long MONDAY_TO_EPOCH = 3 * DAY;

    private final ZoneRules rules;
    private long offset;
    private long validFrom = Long.MAX_VALUE;
    private long validUntil;

    public WeekTime(ZoneId zone) {
        rules = zone.getRules();
    }

    /** Wall-clock milliseconds since the Monday before the epoch. */
    public long local(long instant) {
        if (instant < validFrom || instant >= validUntil) {
            Instant moment = Instant.ofEpochMilli(instant);
            offset = rules.getOffset(moment).getTotalSeconds() * 1000L;
            ZoneOffsetTransition before = rules.previousTransition(moment.plusMillis(1));
            ZoneOffsetTransition after = rules.nextTransition(moment);
            validFrom = before == null ? Long.MIN_VALUE : before.getInstant().toEpochMilli();
            validUntil = after == null ? Long.MAX_VALUE : after.getInstant().toEpochMilli();
        }
        return instant + offset + MONDAY_TO_EPOCH;
    }

    /** Milliseconds since Monday 00:00. */
    public long intoWeek(long instant) {
        return Math.floorMod(local(instant), WEEK);
    }
}
