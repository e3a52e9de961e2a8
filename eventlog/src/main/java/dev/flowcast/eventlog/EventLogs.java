package dev.flowcast.eventlog;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.flowcast.io.AtomicOutput;
import dev.flowcast.io.CsvCells;
import dev.flowcast.io.TextFiles;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** Reads and writes event logs. */
public final class EventLogs {
    private EventLogs() {}

    public static EventLog read(Path file) {
        Map<String, List<Event>> cases = new LinkedHashMap<>();
        try (InputStream raw = TextFiles.open(file);
                InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
            for (NamedCsvRecord row :
                    CsvReader.builder().ofNamedCsvRecord(new InputStreamReader(in, StandardCharsets.UTF_8))) {
                String enabled = row.findField("enable_time").orElse("");
                cases.computeIfAbsent(row.getField("case_id"), id -> new ArrayList<>())
                        .add(new Event(
                                row.getField("activity").intern(),
                                row.findField("resource").orElse("").intern(),
                                enabled.isEmpty() ? Event.UNKNOWN : millis(enabled),
                                millis(row.getField("start_time")),
                                millis(row.getField("end_time"))));
            }
        } catch (IOException failure) {
            throw TextFiles.unreadable(file, failure);
        }
        return new EventLog(cases.entrySet().stream()
                .map(entry -> new Trace(entry.getKey(), entry.getValue()))
                .toList());
    }

    public static void write(EventLog log, Path file) {
        AtomicOutput.writeFile(file, AtomicOutput.REPLACE, staged -> {
            try (OutputStream raw = Files.newOutputStream(staged);
                    Writer out = new BufferedWriter(new OutputStreamWriter(
                            file.toString().endsWith(".gz") ? new GZIPOutputStream(raw) : raw,
                            StandardCharsets.UTF_8))) {
                out.write("case_id,activity,resource,enable_time,start_time,end_time\n");
                for (Trace trace : log.traces()) {
                    for (Event event : trace.events()) {
                        out.write(String.join(
                                ",",
                                CsvCells.exact(trace.id()),
                                CsvCells.exact(event.activity()),
                                CsvCells.exact(event.resource()),
                                text(event.enabled()),
                                text(event.start()),
                                text(event.end()) + "\n"));
                    }
                }
            }
        });
    }

    private static long millis(String text) {
        return OffsetDateTime.parse(text).toInstant().toEpochMilli();
    }

    private static String text(long millis) {
        return millis == Event.UNKNOWN ? "" : Instant.ofEpochMilli(millis).toString();
    }
}
