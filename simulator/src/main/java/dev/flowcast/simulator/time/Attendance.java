package dev.flowcast.simulator.time;

import static dev.flowcast.simulator.time.WeeklyPeriod.WEEK;

import dev.flowcast.simulator.random.SplitMix;
import java.util.List;

/** A probabilistic calendar as it turns out for one person. Each granule is a hash of the seed, so none is stored. */
final class Attendance implements Timetable {
    /** Somebody who stays away for this many granules in a row is taken to be gone. */
    private static final int LONGEST_SEARCH = 1_000_000;

    private final WorkCalendar calendar;
    private final ZoneClock clock;
    private final long seed;
    private final long granule;
    private final double[] chances;

    Attendance(WorkCalendar calendar, ZoneClock clock, double[] chances, long seed) {
        this.chances = chances;
        this.calendar = calendar;
        this.clock = clock;
        this.seed = seed;
        granule = calendar.granule();
    }

    /** The chance for each granule of the week; empty if nothing is left to chance. */
    static double[] chances(List<WeeklyPeriod> periods, long granule) {
        boolean certain = true;
        for (WeeklyPeriod period : periods) {
            certain &= period.probability() == 0 || period.probability() == 1;
        }
        double[] chances = new double[certain ? 0 : (int) (WEEK / granule)];
        for (WeeklyPeriod period : certain ? List.<WeeklyPeriod>of() : periods) {
            long end = period.startInWeek() + period.length();
            for (long slot = period.startInWeek() / granule; slot * granule < end; slot++) {
                int index = (int) (slot % chances.length);
                chances[index] = Math.max(chances[index], period.probability());
            }
        }
        return chances;
    }

    @Override
    public long nextOpen(long from) {
        long time = calendar.nextOpen(from);
        for (int tries = 0; tries < LONGEST_SEARCH && time < NEVER; tries++) {
            if (attends(time)) {
                return time;
            }
            time = calendar.nextOpen(granuleEnd(time));
        }
        return NEVER;
    }

    @Override
    public long nextClose(long from) {
        long close = calendar.nextClose(from);
        long time = from;
        for (int tries = 0; time < close && attends(time); tries++) {
            if (tries == LONGEST_SEARCH) {
                return close;
            }
            time = granuleEnd(time);
        }
        return Math.min(time, close);
    }

    private boolean attends(long time) {
        long local = local(time);
        double chance = chances[(int) (WeekPattern.positionInWeek(local) / granule)];
        return SplitMix.unit(SplitMix.combine(seed, Math.floorDiv(local, granule))) < chance;
    }

    private long granuleEnd(long time) {
        return Math.min(clock.at(time).to(), time + granule - Math.floorMod(local(time), granule));
    }

    private long local(long time) {
        return time + clock.at(time).offsetMillis();
    }
}
