package dev.flowcast.learning.profiles;

import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.simulator.parameters.Arrivals;
import dev.flowcast.simulator.parameters.Defaults;
import dev.flowcast.simulator.random.Distribution;
import dev.flowcast.simulator.time.Interval;
import dev.flowcast.simulator.time.WorkCalendar;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Arrivals as classic simulators have them: a weekly calendar, and a distribution of open time between cases. */
public final class FittedArrivals {
    private FittedArrivals() {}

    public static Arrivals of(EventLog log, ProfileOptions options, ZoneId zone) {
        return of(log, options, zone, List.of());
    }

    /** @param unlogged intervals between two cases that say nothing of demand */
    public static Arrivals of(EventLog log, ProfileOptions options, ZoneId zone, List<Interval> unlogged) {
        long[] starts = log.traces().stream().mapToLong(Trace::start).toArray();
        WorkCalendar calendar = new CalendarMiner(options, zone)
                .of(Arrays.stream(starts)
                        .mapToObj(start -> new Event("", "", start, start))
                        .toList());
        double[] gaps = IntStream.range(1, starts.length)
                .filter(i -> unlogged.stream().noneMatch(gap -> starts[i - 1] <= gap.from() && starts[i] >= gap.to()))
                .mapToDouble(i -> calendar.workingTime(starts[i - 1], starts[i]))
                .toArray();
        Distribution interval = Fitting.interval(gaps);
        // Cases that all came at once say nothing of when the next will.
        return Arrivals.DEFAULT
                .withCalendar(calendar)
                .withInterval(interval.mean() > 0 ? interval : Defaults.ARRIVAL_INTERVAL);
    }
}
