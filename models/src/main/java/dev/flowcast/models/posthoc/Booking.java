package dev.flowcast.models.posthoc;

import java.util.Comparator;

/**
 * One planned task. Bookings sort so that none comes before a task that it has to wait for.
 *
 * @param work as predicted, before any speed factor
 * @param number counts up in the order of planning
 */
record Booking(int resource, long start, long end, long work, long number) {
    static final Comparator<Booking> ORDER = Comparator.comparingLong(Booking::start)
            .thenComparingLong(Booking::end)
            .thenComparingLong(Booking::number);
}
