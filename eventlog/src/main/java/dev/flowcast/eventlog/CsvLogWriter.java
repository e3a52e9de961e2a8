package dev.flowcast.eventlog;

import dev.flowcast.io.CsvCells;
import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/** Writes one row per task, with names exactly as they are and case attributes as "case:NAME" columns. */
final class CsvLogWriter {
    static final String HEADER = "case_id,activity,resource,enable_time,start_time,end_time";

    static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSXXX", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private CsvLogWriter() {}

    static void write(EventLog log, Writer out) throws IOException {
        List<String> attributes = log.attributeNames();
        out.write(HEADER);
        for (String name : attributes) {
            out.write("," + CsvCells.exact("case:" + name));
        }
        out.write('\n');
        for (Trace trace : log.traces()) {
            String id = CsvCells.exact(trace.id());
            StringBuilder rest = new StringBuilder();
            attributes.forEach(name ->
                    rest.append(',').append(CsvCells.exact(trace.attributes().getOrDefault(name, ""))));
            for (Event event : trace.events()) {
                out.write(String.join(
                        ",",
                        id,
                        CsvCells.exact(event.activity()),
                        CsvCells.exact(event.resource()),
                        time(event.enabled()),
                        time(event.start()),
                        time(event.end())));
                out.append(rest).append('\n');
            }
        }
    }

    private static String time(long millis) {
        return millis == Event.UNKNOWN ? "" : TIME.format(Instant.ofEpochMilli(millis));
    }
}
