package dev.flowcast.eventlog.health;

import dev.flowcast.eventlog.rows.CaseRows;
import dev.flowcast.eventlog.rows.Entry;
import dev.flowcast.io.Remark;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongPredicate;

/**
 * Dates that a system writes where it has none, such as 1970-01-01. They count only years away from the rest, because a
 * simulated log may really begin on such a day.
 */
final class Placeholders {
    private static final int PARTING_DAYS = 60;
    private static final int FAR_DAYS = 3 * 365;
    private static final int LATEST_DAY_ZERO_YEAR = 2001;
    private static final int FEWEST_SHARING_CASES = 3;
    /** The limits of 32-bit seconds, of SQL Server's short dates and of 64-bit nanoseconds. */
    private static final List<LocalDate> TYPE_LIMITS = List.of(
            LocalDate.of(1901, 12, 13),
            LocalDate.of(2038, 1, 19),
            LocalDate.of(2079, 6, 6),
            LocalDate.of(1677, 9, 21),
            LocalDate.of(2262, 4, 11));

    private Placeholders() {}

    static Optional<Remark> check(Cases cases, boolean repair) {
        List<Period> periods = Period.of(cases, PARTING_DAYS);
        if (periods.isEmpty()) {
            return Optional.empty();
        }
        Period body = periods.stream()
                .max(Comparator.comparing((Period period) -> !isRound(period.first()) || !isRound(period.last()))
                        .thenComparingInt(Period::days)
                        .thenComparingLong(Period::stamps))
                .orElseThrow();
        List<Period> lived = periods.stream()
                .filter(period -> period == body || period.days() > 3)
                .toList();
        if (lived.size() == periods.size()) {
            return Optional.empty();
        }
        LongPredicate far = time -> isFar(Cases.dayOf(time), lived);
        Set<Long> shared = body.days() > 3 ? sharedByCases(cases, far) : Set.of();
        LongPredicate placeholder =
                time -> far.test(time) && (shared.contains(time) || isDayZeroOrLast(Cases.dayOf(time), body));
        Tally found = cases.change(row -> row.retimed(time -> placeholder.test(time) ? Entry.NONE : time), repair);
        if (repair) {
            cases.all().forEach(one -> one.rows().removeIf(row -> row.time() == Entry.NONE));
        }
        return found.remark(first -> repair
                ? HealthCheck.placeholdersReadAsEmpty(first.writtenDate().toString())
                : Remark.serious(
                        "placeholderDates",
                        "Dates such as %s look like placeholders, and distort cycle times. Empty those cells, or leave out --no-repairs"
                                .formatted(first.writtenDate())));
    }

    private static boolean isFar(long day, List<Period> periods) {
        for (Period period : periods) {
            if (period.distanceTo(day) < FAR_DAYS) {
                return false;
            }
        }
        return true;
    }

    /** Unrelated cases hardly share a mistyped time to the millisecond. */
    private static Set<Long> sharedByCases(Cases cases, LongPredicate among) {
        Map<Long, Set<String>> casesByTime = new HashMap<>();
        for (CaseRows one : cases.all()) {
            one.rows()
                    .forEach(row -> row.forEachTime(time -> {
                        if (among.test(time)) {
                            casesByTime
                                    .computeIfAbsent(time, none -> new HashSet<>())
                                    .add(one.id());
                        }
                    }));
        }
        casesByTime.values().removeIf(ids -> ids.size() < FEWEST_SHARING_CASES);
        return casesByTime.keySet();
    }

    private static boolean isDayZeroOrLast(long day, Period body) {
        return isRound(day) && (day > body.last() || LocalDate.ofEpochDay(day).getYear() <= LATEST_DAY_ZERO_YEAR);
    }

    /** Around a new year or a type's limit, with a day's room for time zones. */
    private static boolean isRound(long day) {
        LocalDate date = LocalDate.ofEpochDay(day);
        return date.plusDays(3).getDayOfYear() <= 5
                || TYPE_LIMITS.stream().anyMatch(limit -> Math.abs(limit.toEpochDay() - day) <= 1);
    }
}
