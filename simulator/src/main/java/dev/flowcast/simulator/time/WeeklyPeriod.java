package dev.flowcast.simulator.time;

import java.time.DayOfWeek;
import java.time.LocalTime;

/**
 * A shift on the local clock. One that ends at or before its beginning runs on into the next day.
 *
 * @param from milliseconds after midnight
 * @param to milliseconds after midnight, at most {@link #DAY}
 * @param probability the chance of being there, drawn for each of the calendar's granules
 */
public record WeeklyPeriod(DayOfWeek day, long from, long to, double probability) {
    public static final long HOUR = 3_600_000;
    public static final long DAY = 24 * HOUR;
    public static final long WEEK = 7 * DAY;

    public WeeklyPeriod {
        if (from < 0 || from >= DAY || to < 0 || to > DAY) {
            throw new IllegalArgumentException("A shift begins from 00:00 to 23:59, and ends by 24:00.");
        }
        if (!(probability >= 0 && probability <= 1)) {
            throw new IllegalArgumentException("A probability lies between 0 and 1, not at " + probability + ".");
        }
    }

    public WeeklyPeriod(DayOfWeek day, long from, long to) {
        this(day, from, to, 1);
    }

    public static WeeklyPeriod of(DayOfWeek day, LocalTime from, LocalTime to) {
        return new WeeklyPeriod(day, from.toNanoOfDay() / 1_000_000, to.toNanoOfDay() / 1_000_000);
    }

    /** Milliseconds after Monday 00:00. */
    public long startInWeek() {
        return day.ordinal() * DAY + from;
    }

    public long length() {
        return to > from ? to - from : to + DAY - from;
    }
}
