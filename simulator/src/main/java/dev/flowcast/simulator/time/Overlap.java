package dev.flowcast.simulator.time;

import java.util.List;

/** The time that several timetables share. */
record Overlap(List<Timetable> parts) implements Timetable {
    private static final long SEARCH_SPAN = 3_660 * WeeklyPeriod.DAY;

    @Override
    public long nextOpen(long time) {
        for (long candidate = time; candidate - time < SEARCH_SPAN; ) {
            long latest = candidate;
            for (Timetable part : parts) {
                latest = part.nextOpen(latest);
            }
            if (latest == candidate) {
                return candidate;
            }
            candidate = latest;
        }
        return NEVER;
    }

    @Override
    public long nextClose(long time) {
        long earliest = NEVER;
        for (Timetable part : parts) {
            earliest = Math.min(earliest, part.nextClose(time));
        }
        return earliest;
    }
}
