package dev.flowcast.eventlog.time;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What a number in a time column counts. The plausible ranges do not overlap, so a number's size tells its unit. */
enum NumberUnit {
    SPREADSHEET_DAYS("86400000", 2e4, 8e4),
    EPOCH_SECONDS("1000", 1e8, 1e10),
    EPOCH_MILLIS("1", 1e11, 1e13),
    EPOCH_MICROS("0.001", 1e14, 1e16),
    EPOCH_NANOS("0.000001", 1e17, 1e19);

    private static final long SPREADSHEET_DAY_ZERO = -25_569 * 86_400_000L;

    private final String millis;
    private final double least;
    private final double most;

    NumberUnit(String millis, double least, double most) {
        this.millis = millis;
        this.least = least;
        this.most = most;
    }

    static Optional<NumberUnit> bySize(double value) {
        return Arrays.stream(values())
                .filter(unit -> value >= unit.least && value < unit.most)
                .findFirst();
    }

    static Optional<NumberUnit> named(String name) {
        return Arrays.stream(values())
                .filter(unit -> unit.toString().equals(name))
                .findFirst();
    }

    Stamp stamp(BigDecimal value) {
        BigDecimal count = value.multiply(new BigDecimal(millis)).setScale(0, RoundingMode.HALF_UP);
        if (Math.abs(count.doubleValue()) > 1e15) {
            throw new DateTimeException("is too large for " + this + ". Check --time-format");
        }
        boolean local = this == SPREADSHEET_DAYS;
        Instant instant = Instant.ofEpochMilli(count.longValue() + (local ? SPREADSHEET_DAY_ZERO : 0));
        return Stamp.of(
                LocalDateTime.ofInstant(instant, ZoneOffset.UTC),
                local ? Stamp.Clock.PLAIN : Stamp.Clock.CERTAIN,
                local ? null : ZoneOffset.UTC);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
