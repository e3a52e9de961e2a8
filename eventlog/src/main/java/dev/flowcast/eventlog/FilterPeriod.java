package dev.flowcast.eventlog;

import dev.flowcast.io.InputException;
import dev.flowcast.io.Printable;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;

/** A filter's period in epoch milliseconds, up to but without {@code until}. */
record FilterPeriod(long from, long until) {
    static FilterPeriod of(LogFilter filter, ZoneId zone) {
        String from = filter.from();
        String until = filter.until();
        FilterPeriod period = new FilterPeriod(
                from == null ? Long.MIN_VALUE : instant("--from", from, 0, zone),
                until == null ? Long.MAX_VALUE : instant("--until", until, 1, zone));
        if (period.until <= period.from) {
            throw new InputException("--until (%s) is not after --from (%s). Swap them.".formatted(until, from));
        }
        return period;
    }

    /** Only the order year, month, day is taken: 01/02/2025 would be a guess. */
    private static long instant(String flag, String text, int daysAfterBareDate, ZoneId zone) {
        String iso = text.strip().replaceFirst(" ", "T");
        try {
            if (!iso.contains("T")) {
                return millis(LocalDate.parse(iso).plusDays(daysAfterBareDate).atStartOfDay(zone));
            }
            TemporalAccessor time =
                    DateTimeFormatter.ISO_DATE_TIME.parseBest(iso, ZonedDateTime::from, LocalDateTime::from);
            return millis(time instanceof LocalDateTime local ? local.atZone(zone) : ZonedDateTime.from(time));
        } catch (DateTimeException | ArithmeticException unreadable) {
            throw new InputException(
                    "%s: %s is not a date. Write it as 2025-03-31, or with a time as 2025-03-31T12:00."
                            .formatted(flag, Printable.quoted(text)),
                    unreadable);
        }
    }

    private static long millis(ZonedDateTime time) {
        return time.toInstant().toEpochMilli();
    }
}
