package dev.flowcast.eventlog.health;

import dev.flowcast.eventlog.rows.Entry;
import dev.flowcast.io.Remark;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;

/**
 * A program that expects the other date order swaps day and month where it can, on days 1 to 12, and leaves the other
 * dates alone. The swap scatters those days over the year, so swapping back shortens cases and closes gaps.
 */
final class SwappedDates {
    /** A swap moves a date by at least four weeks. */
    private static final long CLEAR_CHANGE = 20 * Cases.DAY;

    private static final int FEWEST_SIGNS = 5;
    private static final int LONG_WEEKEND_DAYS = 5;
    static final String ID = "swappedDayAndMonth";

    private SwappedDates() {}

    /** @param halfConverted whether just the dates that could be swapped are spelt differently from the rest */
    static Optional<Remark> check(Cases cases, boolean halfConverted, boolean repair) {
        Cases written = cases.sample();
        Cases swapped = written.trying(SwappedDates::swapped);
        long[] before = written.spans();
        long[] after = swapped.spans();
        int shorter = 0;
        int longer = 0;
        for (int i = 0; i < before.length; i++) {
            shorter += before[i] - after[i] > CLEAR_CHANGE ? 1 : 0;
            longer += after[i] - before[i] > CLEAR_CHANGE ? 1 : 0;
        }
        List<Period> periodsBefore = Period.of(written, LONG_WEEKEND_DAYS);
        int gapsBefore = periodsBefore.size() - 1;
        int gapsAfter = Period.of(swapped, LONG_WEEKEND_DAYS).size() - 1;
        boolean casesShowIt = shorter >= FEWEST_SIGNS && shorter >= 4 * longer && gapsAfter <= gapsBefore;
        boolean calendarShowsIt = gapsBefore >= FEWEST_SIGNS
                && 4 * gapsAfter <= gapsBefore
                && longer == 0
                && before.length >= 3 * periodsBefore.size()
                && periodsBefore.stream().anyMatch(period -> period.days() > 2);
        boolean cellsShowIt = halfConverted && longer <= shorter && gapsAfter <= gapsBefore;
        if (!casesShowIt && !calendarShowsIt && !cellsShowIt) {
            return Optional.empty();
        }
        boolean certain = cellsShowIt
                ? shorter > longer || gapsAfter < gapsBefore
                : casesShowIt && shorter >= 10 * longer && swapped.disorder() <= written.disorder();
        boolean repaired = certain && repair;
        String sign = halfConverted
                ? ", as when a spreadsheet makes date cells of some dates and leaves the rest as text"
                : "";
        return cases.change(SwappedDates::swapped, repaired)
                .remark(first -> repaired
                        ? Remark.warning(
                                ID,
                                "Day and month were swapped on days 1 to 12%s. They were swapped back, so that %s is read as %s; --no-repairs keeps them as written"
                                        .formatted(sign, first.writtenDate(), first.meantDate()))
                        : Remark.serious(
                                ID,
                                "Day and month seem to be swapped on days 1 to 12%s: %s would fit better as %s. Check --date-order, or export the log again with dates written like 2024-05-16"
                                        .formatted(sign, first.writtenDate(), first.meantDate())));
    }

    private static Entry swapped(Entry row) {
        return row.rewritten(time -> time.getDayOfMonth() > 12
                ? time
                : LocalDateTime.of(time.getYear(), time.getDayOfMonth(), time.getMonthValue(), 0, 0)
                        .with(time.toLocalTime()));
    }
}
