package dev.flowcast.eventlog.health;

import dev.flowcast.eventlog.rows.CaseRows;
import dev.flowcast.eventlog.rows.Entry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongConsumer;

/**
 * A run of days with timestamps, in epoch days.
 *
 * @param days how many of its days have any
 */
record Period(long first, long last, int days, long stamps) {
    /** The log's periods in order, parted wherever more than so many days lie between two timestamps. */
    static List<Period> of(Cases cases, int longestGap) {
        Map<Long, long[]> stampsByDay = new HashMap<>();
        LongConsumer count = time -> stampsByDay.computeIfAbsent(Cases.dayOf(time), day -> new long[1])[0]++;
        for (CaseRows one : cases.all()) {
            for (Entry row : one.rows()) {
                row.forEachTime(count);
            }
        }
        List<Period> periods = new ArrayList<>();
        new TreeMap<>(stampsByDay).forEach((day, stamps) -> {
            Period next = new Period(day, day, 1, stamps[0]);
            int latest = periods.size() - 1;
            if (latest >= 0 && day - periods.get(latest).last() <= longestGap) {
                periods.set(latest, periods.get(latest).through(next));
            } else {
                periods.add(next);
            }
        });
        return periods;
    }

    Period through(Period later) {
        return new Period(first, later.last, days + later.days, stamps + later.stamps);
    }

    /** In days; 0 within the period. */
    long distanceTo(long day) {
        return Math.max(0, Math.max(first - day, day - last));
    }
}
