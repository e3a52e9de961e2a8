package dev.flowcast.simulator.time;

import java.time.Instant;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A zone's offset from UTC, remembered between changes of the clock. Safe to share between threads. */
public final class ZoneClock {
    /** A stretch of time with one offset. */
    public record Stretch(long from, long to, int offsetMillis) {}

    /** Stretches are filed by periods of about twelve days, in so many places. */
    private static final int PERIOD_BITS = 30;

    private static final int PLACES = 512;

    /** A model's calendars are many, and nearly always of one zone. */
    private static final Map<ZoneId, @Nullable Stretch[]> KNOWN = new ConcurrentHashMap<>();

    private final ZoneRules rules;

    // Threads may overwrite each other's entries: they are immutable, and checked before use.
    private final @Nullable Stretch[] known;

    public ZoneClock(ZoneId zone) {
        rules = zone.getRules();
        known = KNOWN.computeIfAbsent(zone, first -> new Stretch[2 * PLACES]);
    }

    public Stretch at(long time) {
        int place = 2 * ((int) (time >> PERIOD_BITS) & PLACES - 1);
        Stretch stretch = known[place];
        return stretch != null && time >= stretch.from && time < stretch.to ? stretch : afterAChange(time, place);
    }

    /** A period in which the clock changes has a second entry. */
    private Stretch afterAChange(long time, int place) {
        Stretch stretch = known[place + 1];
        if (stretch == null || time < stretch.from || time >= stretch.to) {
            Instant instant = Instant.ofEpochMilli(time);
            ZoneOffsetTransition before = rules.previousTransition(instant.plusMillis(1));
            ZoneOffsetTransition after = rules.nextTransition(instant);
            stretch = new Stretch(
                    before == null ? Long.MIN_VALUE : before.toEpochSecond() * 1000,
                    after == null ? Long.MAX_VALUE : after.toEpochSecond() * 1000,
                    rules.getOffset(instant).getTotalSeconds() * 1000);
            known[stretch.from <= time >> PERIOD_BITS << PERIOD_BITS ? place : place + 1] = stretch;
        }
        return stretch;
    }
}
