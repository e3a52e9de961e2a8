package dev.flowcast.experiments.distance;

import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.Trace;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All that the distances need of a log. Each event counts twice, at its start and at its end.
 *
 * @param hours whole hours since the epoch
 * @param hoursByWeekday hours of the day in UTC, for each day of the week
 * @param ages whole hours since the case's start
 * @param cycleTimes in milliseconds
 */
record LogProfile(
        Map<Trigram, Integer> trigrams,
        Histogram hours,
        List<Histogram> hoursByWeekday,
        Histogram ages,
        Histogram arrivalHours,
        Histogram cycleTimes) {
    static final long HOUR = 3_600_000;

    /** Null pads a case at both ends. */
    record Trigram(
            @Nullable String first,
            @Nullable String second,
            @Nullable String third) {}

    static LogProfile of(EventLog log) {
        if (log.traces().isEmpty()) {
            throw new IllegalArgumentException("A log without cases has no distance to another");
        }
        double[] hours = new double[2 * log.eventCount()];
        double[] ages = new double[hours.length];
        int at = 0;
        for (Trace trace : log.traces()) {
            for (Event event : trace.events()) {
                for (long time : new long[] {event.start(), event.end()}) {
                    hours[at] = (double) Math.floorDiv(time, HOUR);
                    ages[at++] = (double) Math.floorDiv(time - trace.start(), HOUR);
                }
            }
        }
        List<Histogram> byWeekday =
                IntStream.range(0, 7).mapToObj(day -> hoursOn(day, hours)).toList();
        double[] arrivals = log.traces().stream()
                .mapToDouble(trace -> Math.floorDiv(trace.start(), HOUR))
                .toArray();
        return new LogProfile(
                trigrams(log),
                new Histogram(hours),
                byWeekday,
                new Histogram(ages),
                new Histogram(arrivals),
                new Histogram(
                        log.traces().stream().mapToDouble(Trace::cycleTime).toArray()));
    }

    private static Histogram hoursOn(int weekday, double[] hours) {
        return new Histogram(Arrays.stream(hours)
                .filter(hour -> Math.floorMod((long) hour, 7 * 24) / 24 == weekday)
                .map(hour -> Math.floorMod((long) hour, 24))
                .toArray());
    }

    private static Map<Trigram, Integer> trigrams(EventLog log) {
        Map<Trigram, Integer> counts = new HashMap<>();
        for (Trace trace : log.traces()) {
            List<Event> events = trace.events();
            Trigram gram = new Trigram(null, null, null);
            for (int i = 0; i < events.size() + 2; i++) {
                gram = new Trigram(
                        gram.second(),
                        gram.third(),
                        i < events.size() ? events.get(i).activity() : null);
                counts.merge(gram, 1, Integer::sum);
            }
        }
        return counts;
    }
}
