package dev.flowcast.studio;

import dev.flowcast.eventlog.Column;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.EventLogs;
import dev.flowcast.eventlog.LogPreview;
import dev.flowcast.eventlog.LogReading;
import dev.flowcast.eventlog.ReadOptions;
import dev.flowcast.eventlog.time.DateOrder;
import dev.flowcast.io.InputException;
import dev.flowcast.io.Remark;
import dev.flowcast.report.page.Words;
import dev.flowcast.simulator.time.TimeText;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the user says about a log's file, as the command line's flags would. Whatever is absent is detected. */
record LogSettings(
        @Nullable Map<Column, String> columns,
        @Nullable String zone,
        @Nullable DateOrder dateOrder,
        @Nullable String timeFormat,
        @Nullable String encoding,
        @Nullable String sheet,
        boolean skipBadRows,
        boolean dropOpenCases,
        boolean noRepairs) {
    static final LogSettings DETECTED = new LogSettings(null, null, null, null, null, null, false, false, false);

    private static final int PREVIEW_ROWS = 6;

    /** How the whole file was understood, in sentences. The remarks include those of the health check. */
    record Description(String summary, List<String> remarks, List<Problem> health) {}

    record Problem(Remark.Severity severity, String message) {}

    LogPreview preview(Path log) {
        return EventLogs.preview(log, options(), PREVIEW_ROWS);
    }

    LogReading read(Path log) {
        return EventLogs.read(log, options());
    }

    Description describe(Path file) {
        LogReading reading = read(file);
        EventLog log = reading.log();
        return new Description(
                "%s and %s, from %s to %s. Activities: %d. People: %d."
                        .formatted(
                                Words.count(log.traces().size(), "case"), Words.count(log.eventCount(), "task"),
                                Words.date(log.firstStart(), zoneId()), Words.date(log.lastEnd(), zoneId()),
                                log.activities().size(), log.resources().size()),
                reading.remarks().stream().map(Remark::message).toList(),
                reading.origin().health().stream()
                        .map(found -> new Problem(found.kind().severity(), found.message()))
                        .toList());
    }

    ZoneId zoneId() {
        try {
            return zone == null ? ZoneOffset.UTC : TimeText.parseZone(zone).normalized();
        } catch (IllegalArgumentException unknown) {
            throw new InputException("Time zone: " + unknown.getMessage(), unknown);
        }
    }

    private ReadOptions options() {
        ReadOptions options = ReadOptions.DEFAULT
                .withZone(zoneId())
                .withDateOrder(dateOrder)
                .withTimeFormat(timeFormat)
                .withEncoding(charset())
                .withSheet(sheet)
                .withSkipBadRows(skipBadRows)
                .withRepairs(!noRepairs)
                .withDropOpenCases(dropOpenCases);
        for (Column column : Column.values()) {
            options = options.withColumn(column, columns == null ? null : columns.get(column));
        }
        return options;
    }

    private @Nullable Charset charset() {
        try {
            return encoding == null ? null : Charset.forName(encoding);
        } catch (IllegalArgumentException unknown) {
            throw new InputException(
                    "The encoding '%s' is unknown. Give one such as UTF-8 or windows-1252.".formatted(encoding),
                    unknown);
        }
    }
}
