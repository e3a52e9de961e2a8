package dev.flowcast.simulator.time;

import static dev.flowcast.simulator.time.WeeklyPeriod.DAY;
import static dev.flowcast.simulator.time.WeeklyPeriod.WEEK;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Weekly periods merged and summed, so that any question takes one binary search. Works on the local clock. */
final class WeekPattern {
    /** The epoch fell on a Thursday. */
    private static final long MONDAY_SHIFT = 3 * DAY;

    private final long[] opens;
    private final long[] closes;
    private final long[] openBefore;
    private final long total;

    WeekPattern(List<WeeklyPeriod> periods) {
        List<Interval> merged = merged(pieces(periods));
        opens = new long[merged.size()];
        closes = new long[merged.size()];
        openBefore = new long[merged.size()];
        long sum = 0;
        for (int i = 0; i < opens.length; i++) {
            opens[i] = merged.get(i).from();
            closes[i] = merged.get(i).to();
            openBefore[i] = sum;
            sum += closes[i] - opens[i];
        }
        total = sum;
    }

    static List<Interval> merged(List<Interval> intervals) {
        List<Interval> sorted = new ArrayList<>(intervals);
        sorted.sort(Comparator.comparingLong(Interval::from));
        List<Interval> merged = new ArrayList<>();
        for (Interval next : sorted) {
            int last = merged.size() - 1;
            if (last >= 0 && next.from() <= merged.get(last).to()) {
                Interval before = merged.get(last);
                merged.set(last, new Interval(before.from(), Math.max(before.to(), next.to())));
            } else {
                merged.add(next);
            }
        }
        return merged;
    }

    static long positionInWeek(long local) {
        return Math.floorMod(local + MONDAY_SHIFT, WEEK);
    }

    /** The index of the last value at or below the key, or -1. */
    static int floorIndex(long[] sorted, long key) {
        // Halving by arithmetic, since a processor cannot predict which half it will be.
        int below = 0;
        for (int left = sorted.length; left > 1; left -= left >> 1) {
            below += left >> 1 & (int) ~(key - sorted[below + (left >> 1)] >> 63);
        }
        return sorted.length > 0 && sorted[below] <= key ? below : -1;
    }

    long total() {
        return total;
    }

    long nextOpen(long local) {
        long position = positionInWeek(local);
        int period = floorIndex(opens, position);
        if (period >= 0 && position < closes[period]) {
            return local;
        }
        return local - position + (period + 1 < opens.length ? opens[period + 1] : WEEK + opens[0]);
    }

    long nextClose(long local) {
        if (total == WEEK) {
            return Timetable.NEVER;
        }
        long position = positionInWeek(local);
        int period = floorIndex(opens, position);
        if (period < 0 || position >= closes[period]) {
            return local;
        }
        boolean runsIntoMonday = closes[period] == WEEK && opens[0] == 0;
        return local - position + (runsIntoMonday ? WEEK + closes[0] : closes[period]);
    }

    /** Open time from a fixed origin up to the instant. */
    long openUntil(long local) {
        long weeks = Math.floorDiv(local + MONDAY_SHIFT, WEEK);
        long position = local + MONDAY_SHIFT - weeks * WEEK;
        int period = floorIndex(opens, position);
        long within = period < 0 ? 0 : openBefore[period] + Math.min(position, closes[period]) - opens[period];
        return weeks * total + within;
    }

    /** The earliest instant at which {@link #openUntil} reaches the amount. */
    long reaching(long amount) {
        long weeks = Math.floorDiv(amount - 1, total);
        long rest = amount - weeks * total;
        int period = floorIndex(openBefore, rest - 1);
        return weeks * WEEK + opens[period] + rest - openBefore[period] - MONDAY_SHIFT;
    }

    private static List<Interval> pieces(List<WeeklyPeriod> periods) {
        List<Interval> pieces = new ArrayList<>();
        for (WeeklyPeriod period : periods) {
            if (period.probability() > 0) {
                long end = period.startInWeek() + period.length();
                pieces.add(new Interval(period.startInWeek(), Math.min(end, WEEK)));
                if (end > WEEK) {
                    pieces.add(new Interval(0, end - WEEK));
                }
            }
        }
        return pieces;
    }
}
