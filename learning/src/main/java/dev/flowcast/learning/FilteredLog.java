package dev.flowcast.learning;

import dev.flowcast.eventlog.AppliedFilter;
import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.LogFilter;
import dev.flowcast.eventlog.LogReading;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.eventlog.TrainingFilter;
import dev.flowcast.io.InputException;
import dev.flowcast.io.Printable;
import dev.flowcast.mining.open.Export;
import dev.flowcast.mining.open.OpenCases;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The part of a log that a filter keeps, and what is known of the open cases in that part. */
public record FilteredLog(LogReading reading, Export export) {
    /** Fixed, so that a filter keeps the same cases in a preview and in every training. */
    private static final long SEED = 1;

    /** @param export of the whole log */
    public static FilteredLog of(LogReading whole, LogFilter filter, Export export, ZoneId zone) {
        for (String name : filter.withoutActivities()) {
            if (export.endActivities().contains(name)) {
                throw new InputException(
                        "%s cannot be both an --end-activity and left out: finished cases would look open. Name the activity before it as the end."
                                .formatted(Printable.quoted(name)));
            }
        }
        LogReading part = TrainingFilter.apply(
                whole,
                filter,
                zone,
                (log, running, takenAt) -> outlook(
                        log, new Export(endsIn(log, export), takenAt != null ? takenAt : export.takenAt(), running)));
        AppliedFilter applied = part.origin().filter();
        return applied == null
                ? new FilteredLog(whole, export)
                : new FilteredLog(part, new Export(endsIn(part.log(), export), applied.takenAt(), part.running()));
    }

    private static Set<String> endsIn(EventLog log, Export export) {
        return log.activities().stream()
                .filter(export.endActivities()::contains)
                .collect(Collectors.toSet());
    }

    private static TrainingFilter.Outlook outlook(EventLog log, Export export) {
        OpenCases open = OpenCases.inPart(log, export);
        EventLog completed = open.completed(SEED);
        Map<String, Trace> carriedOn = new HashMap<>();
        Set<String> withoutPrecedent = new HashSet<>();
        for (int index = 0; index < log.traces().size(); index++) {
            Trace trace = completed.traces().get(index);
            if (open.isCertain()
                    && trace.events().stream().map(Event::activity).noneMatch(export.endActivities()::contains)) {
                withoutPrecedent.add(trace.id());
            } else if (trace.events().size() > log.traces().get(index).events().size()) {
                carriedOn.put(trace.id(), trace);
            }
        }
        return new TrainingFilter.Outlook(
                open.any() ? Long.valueOf(open.takenAt()) : export.takenAt(), carriedOn, withoutPrecedent);
    }
}
