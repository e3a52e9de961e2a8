package dev.flowcast.learning.arrivals;

import static dev.flowcast.models.arrivals.Seasons.DAY_MILLIS;
import static dev.flowcast.models.arrivals.Seasons.SLOT_MILLIS;

import dev.flowcast.models.arrivals.Seasons;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;

/**
 * Arrivals in local milliseconds, watched from the first up to the last. The last closes the watch and is not counted:
 * n arrivals span n - 1 gaps.
 */
final class History {
    private static final long[] GRIDS = {DAY_MILLIS, 3_600_000, 1_800_000, SLOT_MILLIS, 600_000, 300_000, 60_000, 1000};

    /** Receives a quarter of an hour with the share of its arrivals that the log can show. */
    @FunctionalInterface
    interface SlotVisitor {
        void visit(int day, int weekSlot, double visible);
    }

    private final long[] arrivals;
    private final long logEnd;
    private final Completeness completeness;
    private final long grid;

    History(long[] instants, long logEnd, ZoneId zone, Completeness completeness) {
        arrivals = Arrays.stream(instants)
                .map(instant -> local(instant, zone))
                .sorted()
                .toArray();
        this.logEnd = local(logEnd, zone);
        this.completeness = completeness;
        grid = Arrays.stream(GRIDS)
                .filter(step -> Arrays.stream(arrivals).allMatch(arrival -> arrival % step == 0))
                .findFirst()
                .orElse(1);
    }

    static long local(long instant, ZoneId zone) {
        return instant
                + zone.getRules().getOffset(Instant.ofEpochMilli(instant)).getTotalSeconds() * 1000L;
    }

    long first() {
        return arrivals[0];
    }

    long last() {
        return arrivals[arrivals.length - 1];
    }

    /** The coarsest round unit of which every arrival is a multiple. */
    long grid() {
        return grid;
    }

    long firstDay() {
        return Math.floorDiv(first(), DAY_MILLIS);
    }

    int days() {
        return dayOf(last()) + 1;
    }

    int dayOf(long time) {
        return (int) (Math.floorDiv(time, DAY_MILLIS) - firstDay());
    }

    /** From the first instant, inclusive, to the second, exclusive. */
    long[] between(long from, long to) {
        return Arrays.copyOfRange(
                arrivals, Completeness.countBelow(arrivals, from), Completeness.countBelow(arrivals, to));
    }

    void visit(long from, long to, SlotVisitor visitor) {
        for (long start = from; start < to; ) {
            long end = Math.min(to, start - Math.floorMod(start, SLOT_MILLIS) + SLOT_MILLIS);
            double visible = completeness.after(logEnd - (start + end) / 2) * (end - start) / SLOT_MILLIS;
            visitor.visit(dayOf(start), Seasons.weekSlot(start), visible);
            start = end;
        }
    }

    /** The share of a day's arrivals that the log can show. */
    double completeness(int day) {
        return completeness.after(Math.max(0, logEnd - (firstDay() + day) * DAY_MILLIS - DAY_MILLIS / 2));
    }

    /** Each day's arrivals, and how many weeks' worth of demand the log shows of that day. */
    Counts daily(double[] slotShares) {
        Counts counts = new Counts(days());
        for (long arrival : between(first(), last())) {
            counts.cases()[dayOf(arrival)]++;
        }
        visit(first(), last(), (day, slot, visible) -> counts.exposure()[day] += visible * slotShares[slot]);
        return counts;
    }
}
