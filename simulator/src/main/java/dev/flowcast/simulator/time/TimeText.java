package dev.flowcast.simulator.time;

import static dev.flowcast.simulator.time.WeeklyPeriod.DAY;
import static dev.flowcast.simulator.time.WeeklyPeriod.HOUR;
import static dev.flowcast.simulator.time.WeeklyPeriod.WEEK;

import dev.flowcast.io.NearestName;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Durations, clock times and instants as text. What cannot be read throws {@link IllegalArgumentException}. */
public final class TimeText {
    private static final String NUMBER = "(\\d+(?:\\.\\d*)?|\\.\\d+)";
    private static final Pattern PART = Pattern.compile("\\s*" + NUMBER + "\\s*([a-z]+)\\s*");
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,2}):([0-5]\\d)(?::([0-5]\\d(?:\\.\\d+)?))?");
    private static final long[] UNITS = {DAY, HOUR, 60_000, 1000};
    private static final String[] UNIT_NAMES = {"d", "h", "m", "s"};

    private TimeText() {}

    /** Milliseconds in "45m", "1h 30min", "2.5 days" or ISO 8601's "PT45M". A day has 24 hours. */
    public static double parseDuration(String text) {
        String lower = text.strip().toLowerCase(Locale.ROOT);
        if (lower.equals("0")) {
            return 0;
        }
        if (lower.startsWith("p")) {
            String[] dateAndTime = lower.substring(1).split("t", 2);
            String date = dateAndTime[0].replace("m", "month").replace("y", "year");
            lower = date + (dateAndTime.length > 1 ? dateAndTime[1] : "");
        }
        Matcher part = PART.matcher(lower);
        double total = 0;
        int position = 0;
        do {
            long unit = part.region(position, lower.length()).lookingAt() ? unit(part.group(2)) : 0;
            if (unit == 0) {
                throw new IllegalArgumentException(
                        "'%s' is not a duration. Write it like \"30s\", \"45m\", \"1h 30m\" or \"2d\"."
                                .formatted(text));
            }
            total += Double.parseDouble(part.group(1)) * unit;
            position = part.end();
        } while (position < lower.length());
        return total;
    }

    /** The shortest exact text that {@link #parseDuration} reads back. */
    public static String duration(double millis) {
        if (millis != Math.rint(millis) || millis % 1000 != 0) {
            return BigDecimal.valueOf(millis).stripTrailingZeros().toPlainString() + "ms";
        }
        StringBuilder text = new StringBuilder();
        long left = (long) millis;
        for (int unit = 0; unit < UNITS.length; unit++) {
            if (left >= UNITS[unit]) {
                text.append(text.isEmpty() ? "" : " ")
                        .append(left / UNITS[unit])
                        .append(UNIT_NAMES[unit]);
                left %= UNITS[unit];
            }
        }
        return text.isEmpty() ? "0s" : text.toString();
    }

    /** Milliseconds after midnight in "9:00", "17:30:15.5" or "24:00". */
    public static long parseClock(String text) {
        Matcher clock = CLOCK.matcher(text.strip());
        if (clock.matches()) {
            double seconds = clock.group(3) == null ? 0 : Double.parseDouble(clock.group(3));
            long millis = Long.parseLong(clock.group(1)) * HOUR
                    + Long.parseLong(clock.group(2)) * 60_000
                    + Math.round(seconds * 1000);
            if (millis <= DAY) {
                return millis;
            }
        }
        throw new IllegalArgumentException(
                "'%s' is not a time of day. Write it like \"09:00\" or \"24:00\".".formatted(text));
    }

    public static String clock(long millisOfDay) {
        return millisOfDay == DAY
                ? "24:00"
                : LocalTime.ofNanoOfDay(millisOfDay * 1_000_000).toString();
    }

    /** An ISO date, or a date and time; read in the zone if it has no offset. */
    public static long parseInstant(String text, ZoneId zone) {
        String iso = text.strip().replace(' ', 'T');
        try {
            OffsetDateTime time;
            if (iso.indexOf('T') < 0) {
                time = LocalDate.parse(iso).atStartOfDay(zone).toOffsetDateTime();
            } else if (iso.endsWith("Z") || iso.indexOf('+') > 0 || iso.lastIndexOf('-') > iso.indexOf('T')) {
                time = OffsetDateTime.parse(iso);
            } else {
                time = LocalDateTime.parse(iso).atZone(zone).toOffsetDateTime();
            }
            if (time.getYear() < 1 || time.getYear() > 9999) {
                throw new DateTimeException("year out of range");
            }
            return time.toInstant().toEpochMilli();
        } catch (DateTimeException unreadable) {
            throw new IllegalArgumentException(
                    "'%s' is not a date or instant. Write it like 2025-03-01 or 2025-03-01T09:00:00+01:00."
                            .formatted(text),
                    unreadable);
        }
    }

    /** The offset that ends an instant, if any. */
    public static Optional<ZoneOffset> offsetIn(String instant) {
        try {
            return Optional.of(
                    OffsetDateTime.parse(instant.strip().replace(' ', 'T')).getOffset());
        } catch (DateTimeException none) {
            return Optional.empty();
        }
    }

    public static ZoneId parseZone(String name) {
        try {
            return ZoneId.of(name.strip());
        } catch (DateTimeException unknown) {
            throw new IllegalArgumentException(
                    "'%s' is not a time zone.%s Use a name such as Europe/Rome, or an offset such as +01:00."
                            .formatted(name, NearestName.hint(name, new TreeSet<>(ZoneId.getAvailableZoneIds()))),
                    unknown);
        }
    }

    private static long unit(String name) {
        return switch (name) {
            case "ms" -> 1;
            case "s", "sec", "secs", "second", "seconds" -> 1000;
            case "m", "min", "mins", "minute", "minutes" -> 60_000;
            case "h", "hr", "hrs", "hour", "hours" -> HOUR;
            case "d", "day", "days" -> DAY;
            case "w", "week", "weeks" -> WEEK;
            case "month", "months" -> 30 * DAY;
            case "year", "years" -> 365 * DAY;
            default -> 0;
        };
    }
}
