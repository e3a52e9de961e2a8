package dev.flowcast.simulator.time;

import java.time.Instant;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import org.jspecify.annotations.Nullable;

/** A zone's offset from UTC, remembered between changes of the clock. Safe to share between threads. */
public final class ZoneClock {
    /** A stretch of time with one offset. */
    public record Stretch(long from, long to, int offsetMillis) {}

    private final ZoneRules rules;

    // Threads may overwrite each other's entry: it is immutable, and checked before use.
    private @Nullable Stretch recent;

    public ZoneClock(ZoneId zone) {
        rules = zone.getRules();
    }

    public Stretch at(long time) {
        Stretch stretch = recent;
        if (stretch == null || time < stretch.from || time >= stretch.to) {
            Instant instant = Instant.ofEpochMilli(time);
            ZoneOffsetTransition before = rules.previousTransition(instant.plusMillis(1));
            ZoneOffsetTransition after = rules.nextTransition(instant);
            stretch = new Stretch(
                    before == null ? Long.MIN_VALUE : before.toEpochSecond() * 1000,
                    after == null ? Long.MAX_VALUE : after.toEpochSecond() * 1000,
                    rules.getOffset(instant).getTotalSeconds() * 1000);
            recent = stretch;
        }
        return stretch;
    }
}
