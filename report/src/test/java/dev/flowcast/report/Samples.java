package dev.flowcast.report;

import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.EventLogs;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.learning.TrainingOptions;
import java.nio.file.Path;

/** Small inputs, with markup wherever a user chooses a name. */
public final class Samples {
    public static final String MARKUP = "<script>alert(1)</script>";
    public static final String PERSON = "\"><img src=x onerror=alert(2)>";
    public static final Path DATA = Path.of(System.getProperty("flowcast.root"), "data");
    public static final TrainingOptions QUICK =
            TrainingOptions.defaults().withSteps(5).withWidth(8);

    private Samples() {}

    public static EventLog log() {
        return new EventLog(EventLogs.read(DATA.resolve("permits.csv.gz")).traces().stream()
                .limit(300)
                .map(trace -> new Trace(
                        trace.id(),
                        trace.events().stream().map(Samples::renamed).toList()))
                .toList());
    }

    private static Event renamed(Event event) {
        return new Event(
                event.activity().equals("Check documents") ? MARKUP : event.activity(),
                event.resource().equals("Clerk 1") ? PERSON : event.resource(),
                event.start(),
                event.end());
    }
}
