package dev.flowcast.eventlog;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Cases ordered by their first start, then as given. */
public record EventLog(List<Trace> traces) {
    public EventLog {
        traces = traces.stream().sorted(Comparator.comparingLong(Trace::start)).toList();
    }

    public Stream<Event> events() {
        return traces.stream().flatMap(trace -> trace.events().stream());
    }

    public int eventCount() {
        return traces.stream().mapToInt(trace -> trace.events().size()).sum();
    }

    /** Distinct activity names, sorted. */
    public List<String> activities() {
        return events().map(Event::activity).distinct().sorted().toList();
    }

    /** Distinct resource names, sorted, without the empty one. */
    public List<String> resources() {
        return events().map(Event::resource)
                .filter(name -> !name.isEmpty())
                .distinct()
                .sorted()
                .toList();
    }

    /** The names of the cases' attributes, sorted. */
    public List<String> attributeNames() {
        return traces.stream()
                .flatMap(trace -> trace.attributes().keySet().stream())
                .distinct()
                .sorted()
                .toList();
    }

    public long firstStart() {
        return traces.get(0).start();
    }

    public long lastEnd() {
        return traces.stream().mapToLong(Trace::end).max().orElseThrow();
    }

    /** The tasks that had started and not ended just before the instant. */
    public List<RunningTask> runningBefore(long instant) {
        return traces.stream()
                .flatMap(trace -> trace.events().stream()
                        .filter(event -> event.start() < instant && event.end() >= instant)
                        .map(event -> new RunningTask(
                                trace.id(),
                                event.activity(),
                                event.resource(),
                                event.enabled(),
                                event.start(),
                                trace.attributes())))
                .toList();
    }

    /** As an export at that instant would have had it: the tasks that had ended by then. */
    public EventLog until(long instant) {
        return new EventLog(traces.stream()
                .flatMap(trace -> {
                    List<Event> ended = trace.events().stream()
                            .filter(event -> event.end() <= instant)
                            .toList();
                    return ended.isEmpty()
                            ? Stream.empty()
                            : Stream.of(new Trace(trace.id(), ended, trace.attributes()));
                })
                .toList());
    }
}
