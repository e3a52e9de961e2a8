package dev.flowcast.eventlog.time;

import java.util.Locale;

/** How to read a date such as 01/02/03. Dates that begin with a four-digit year or name their month ignore it. */
public enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST,
    YEAR_FIRST;

    /** As on the command line: "day-first". */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
