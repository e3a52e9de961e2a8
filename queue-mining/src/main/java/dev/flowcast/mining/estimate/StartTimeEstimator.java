package dev.flowcast.mining.estimate;

import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.Trace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Gives start times to tasks that have only an end. A task cannot have started before it was enabled, nor before its
 * resource finished other work. The gap since then counts as work only while it is plausible for the activity;
 * otherwise the task gets the activity's typical duration, and the rest is waiting.
 *
 * <p>Nothing tells when a case arrived, so its first task keeps no duration. Arrivals, ends and cycle times therefore
 * stay as read, and results can be compared with the original log.
 */
public final class StartTimeEstimator {
    /** Not all, so that a few stray start times do not hide that the rest lack one. */
    private static final double INSTANT_SHARE = 0.99;

    /** A working day. */
    private static final long LONGEST_TASK = 8 * 3_600_000L;
    /** Gaps are durations plus idle time, so the typical duration lies below their median. */
    private static final double TYPICAL_QUANTILE = 0.4;

    /** Chosen on the public logs: see "Estimated start times" in docs/accuracy.md. */
    private static final int PLAUSIBLE_MULTIPLE = 10;
    /** How many concurrent tasks to look past for the one that enabled a task. */
    private static final int LOOK_BACK = 50;

    private final ParallelActivities concurrency;
    private final Nights nights;
    private final Map<String, long[]> endsByResource = new HashMap<>();
    private final Map<String, Long> typicalDurations = new HashMap<>();
    private final long overallTypical;

    private StartTimeEstimator(EventLog log) {
        concurrency = new ParallelActivities(log);
        nights = new Nights(log);
        log.events()
                .filter(event -> !event.resource().isEmpty())
                .collect(Collectors.groupingBy(Event::resource))
                .forEach((resource, events) -> endsByResource.put(
                        resource, events.stream().mapToLong(Event::end).sorted().toArray()));
        Map<String, List<Long>> gaps = new HashMap<>();
        for (Trace trace : log.traces()) {
            for (int i = 1; i < trace.events().size(); i++) {
                Event event = trace.events().get(i);
                long earliest = earliestStart(trace, i);
                if (earliest >= nights.lastMorning(event.end()) && event.end() - earliest <= LONGEST_TASK) {
                    gaps.computeIfAbsent(event.activity(), none -> new ArrayList<>())
                            .add(event.end() - earliest);
                }
            }
        }
        gaps.forEach((activity, ofActivity) -> typicalDurations.put(activity, typical(ofActivity)));
        overallTypical = typical(gaps.values().stream().flatMap(List::stream).toList());
    }

    /** Whether next to none of the log's tasks has a duration. */
    public static boolean isNeeded(EventLog log) {
        long instant =
                log.events().filter(event -> event.start() == event.end()).count();
        return instant > 0 && instant >= INSTANT_SHARE * log.eventCount();
    }

    /** The same log with estimated starts. Tasks that have a duration keep it. */
    public static EventLog estimate(EventLog log) {
        StartTimeEstimator estimator = new StartTimeEstimator(log);
        return new EventLog(log.traces().stream().map(estimator::withStarts).toList());
    }

    /**
     * For a log in which one event stands in several cases. Of the tasks of one activity that a resource ends at one
     * instant, only the one that was ready last gets a duration, so that their work counts once.
     */
    public static EventLog estimateShared(EventLog log) {
        EventLog timed = estimate(log);
        Function<Event, List<Object>> occurrence = event -> List.of(event.activity(), event.resource(), event.end());
        Map<List<Object>, Long> starts =
                timed.events().collect(Collectors.toMap(occurrence, Event::start, Math::max, HashMap::new));
        List<Trace> traces = new ArrayList<>();
        for (Trace trace : timed.traces()) {
            List<Event> events = new ArrayList<>();
            for (Event event : trace.events()) {
                boolean bearsWork = starts.remove(occurrence.apply(event), event.start());
                events.add(
                        bearsWork
                                ? event
                                : new Event(
                                        event.activity(), event.resource(), event.enabled(), event.end(), event.end()));
            }
            traces.add(new Trace(trace.id(), events, trace.attributes()));
        }
        return new EventLog(traces);
    }

    /** For a log whose one timestamp is each task's start: the same reasoning, with time running backwards. */
    public static EventLog estimateEnds(EventLog log, boolean shared) {
        return mirrored(shared ? estimateShared(mirrored(log)) : estimate(mirrored(log)));
    }

    private static EventLog mirrored(EventLog log) {
        List<Trace> traces = new ArrayList<>();
        for (Trace trace : log.traces()) {
            List<Event> events = new ArrayList<>();
            trace.events()
                    .forEach(event ->
                            events.add(new Event(event.activity(), event.resource(), -event.end(), -event.start())));
            Collections.reverse(events);
            traces.add(new Trace(trace.id(), events, trace.attributes()));
        }
        return new EventLog(traces);
    }

    private Trace withStarts(Trace trace) {
        List<Event> events = new ArrayList<>(trace.events());
        for (int i = 1; i < events.size(); i++) {
            Event event = events.get(i);
            if (event.start() == event.end()) {
                // Cases are ordered by start, so an earlier one would show an order that the log does not.
                long start = Math.max(
                        start(event, earliestStart(trace, i)), events.get(i - 1).start());
                events.set(i, new Event(event.activity(), event.resource(), event.enabled(), start, event.end()));
            }
        }
        return new Trace(trace.id(), events, trace.attributes());
    }

    private long start(Event event, long earliest) {
        long typical = typicalDurations.getOrDefault(event.activity(), overallTypical);
        long morning = nights.lastMorning(event.end());
        boolean plausible =
                earliest >= morning && event.end() - earliest <= Math.min(PLAUSIBLE_MULTIPLE * typical, LONGEST_TASK);
        return plausible ? earliest : Math.max(Math.max(earliest, morning), event.end() - typical);
    }

    private long earliestStart(Trace trace, int index) {
        Event event = trace.events().get(index);
        long enabled = event.enabled() != Event.UNKNOWN ? event.enabled() : enablement(trace.events(), index);
        return Math.min(event.end(), Math.max(Math.max(trace.start(), enabled), lastEndOfResource(event)));
    }

    private long enablement(List<Event> events, int index) {
        String activity = events.get(index).activity();
        int before = index - 1;
        while (before > Math.max(0, index - LOOK_BACK)
                && concurrency.holds(events.get(before).activity(), activity)) {
            before--;
        }
        return events.get(before).end();
    }

    private long lastEndOfResource(Event event) {
        long[] ends = endsByResource.get(event.resource());
        if (ends == null) {
            return Long.MIN_VALUE;
        }
        // Strictly earlier, so that tasks which one person ends together share their start.
        int found = Arrays.binarySearch(ends, event.end() - 1);
        int last = found >= 0 ? found : -found - 2;
        return last < 0 ? Long.MIN_VALUE : ends[last];
    }

    private static long typical(List<Long> gaps) {
        long[] sorted = gaps.stream().mapToLong(Long::longValue).sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[(int) (sorted.length * TYPICAL_QUANTILE)];
    }
}
