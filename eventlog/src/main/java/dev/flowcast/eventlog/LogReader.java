package dev.flowcast.eventlog;

import dev.flowcast.eventlog.table.Table.Row;
import dev.flowcast.eventlog.table.TableFile;
import dev.flowcast.eventlog.time.Stamp;
import dev.flowcast.eventlog.time.Timestamps;
import dev.flowcast.io.InputException;
import dev.flowcast.io.Printable;
import dev.flowcast.io.Remark;
import dev.flowcast.io.Remarks;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a table's rows in one pass, checks each, and groups them by case. */
final class LogReader {
    static final int SAMPLE_ROWS = 500;

    private static final int MAX_ROWS = 100_000_000;
    private static final Remark.Kind REPEATED_HEADER =
            Remark.note("repeatedHeaders", "Rows that repeat the header were passed over");
    private static final Remark.Kind ODD_TRANSITION = Remark.warning(
            "unknownLifecycle", "Rows with a lifecycle value outside the XES standard were read as completed tasks");

    private record CaseRows(List<Entry> entries, CaseAttributes.Values attributes) {}

    /** A row whose timestamps may still await the file's date order. */
    private record Parsed(
            Row row,
            @Nullable Stamp enabled,
            @Nullable Stamp start,
            @Nullable Stamp end) {}

    private final Path file;
    private final TableFile table;
    private final ReadOptions options;
    private final boolean expectsOpenCases;
    private final Remarks remarks;
    private final Layout layout;
    private final Timestamps timestamps;
    private final BadRows badRows;
    private final CaseAttributes attributes;
    private final Names activities;
    private final Names resources;
    private final Map<String, CaseRows> cases = new LinkedHashMap<>();
    private final Deque<Parsed> held = new ArrayDeque<>();
    private boolean anyStart;

    LogReader(Path file, TableFile table, ReadOptions options, boolean expectsOpenCases, Remarks remarks) {
        this.file = file;
        this.table = table;
        this.options = options;
        this.expectsOpenCases = expectsOpenCases;
        this.remarks = remarks;
        List<Row> sample = table.peek(SAMPLE_ROWS);
        layout = new Layout(table.header(), sample, options.columns());
        if (sample.isEmpty() && !(expectsOpenCases && layout.missing().isEmpty())) {
            throw new InputException("%s holds no events. Export the log again, with its rows.".formatted(file));
        }
        layout.requireEssentials(file);
        if (table.hasFixedWidth()) {
            layout.requireNamedColumns(file);
        }
        timestamps = options.timestamps(file, remarks);
        badRows = new BadRows(file, options.skipBadRows(), remarks);
        attributes = new CaseAttributes(layout);
        activities = new Names(remarks);
        resources = new Names(remarks);
    }

    LogReading read() {
        int rows = 0;
        for (Row row = table.next(); row != null; row = table.next()) {
            if (++rows > MAX_ROWS) {
                throw new InputException(
                        "%s is past the limit of 100 million rows. Export a shorter period.".formatted(file));
            }
            if (table.header().size() > layout.width()) {
                layout.extend(table.header());
            }
            if (isSound(row)) {
                parse(row);
            }
            releaseHeld();
        }
        layout.requireNamedColumns(file);
        timestamps.decide();
        releaseHeld();
        timestamps.finish();
        layout.remarkOnAlternatives(remarks, !anyStart);
        return assemble();
    }

    private boolean isSound(Row row) {
        if (layout.value(row, Column.CASE).equals(layout.name(Column.CASE))
                && row.cells().equals(table.header())) {
            remarks.count(REPEATED_HEADER, row.line());
            return false;
        }
        if (table.hasFixedWidth() && !fitsHeader(row)) {
            badRows.reject(
                    BadRows.WRONG_WIDTH,
                    row.line(),
                    "the row has %d value(s) where the header has %d. Complete it, and quote values that hold the separator"
                            .formatted(row.cells().size(), layout.width()));
            return false;
        }
        for (Column column : List.of(Column.CASE, Column.ACTIVITY)) {
            if (layout.value(row, column).isEmpty()) {
                badRows.reject(
                        BadRows.NO_NAME,
                        row.line(),
                        "the %s (%s) is empty. Fill it in".formatted(column, Printable.quoted(layout.name(column))));
                return false;
            }
        }
        return true;
    }

    /** Some exporters drop empty cells at the end of a row; but a row that stops before its times was cut off. */
    private boolean fitsHeader(Row row) {
        int lastNeeded = Math.max(layout.index(Column.START), expectsOpenCases ? 0 : layout.index(Column.END));
        return row.usedWidth() <= layout.width() && row.cells().size() > lastNeeded;
    }

    private void parse(Row row) {
        Parsed parsed;
        try {
            Stamp start = stamp(row, Column.START);
            parsed = layout.has(Column.END)
                    ? new Parsed(row, stamp(row, Column.ENABLED), start, stamp(row, Column.END))
                    : new Parsed(row, stamp(row, Column.ENABLED), null, start);
        } catch (DateTimeException unreadable) {
            badRows.reject(BadRows.BAD_TIME, row.line(), String.valueOf(unreadable.getMessage()));
            return;
        }
        Stamp start = parsed.start();
        Stamp end = parsed.end();
        boolean mayBeWaiting = parsed.enabled() != null || expectsOpenCases;
        if (start == null && end == null && !mayBeWaiting) {
            badRows.reject(BadRows.BAD_TIME, row.line(), "the event has no timestamp. Fill it in");
            return;
        }
        if (timestamps.isUndecided() && start != null && end != null) {
            timestamps.weighInterval(start, end);
        }
        held.add(parsed);
    }

    private @Nullable Stamp stamp(Row row, Column column) {
        String text = layout.value(row, column);
        try {
            return timestamps.parse(text, row.line());
        } catch (DateTimeException failure) {
            throw new DateTimeException(
                    "%s in %s %s"
                            .formatted(
                                    Printable.quoted(text),
                                    Printable.quoted(layout.name(column)),
                                    failure.getMessage()),
                    failure);
        }
    }

    private void releaseHeld() {
        while (!held.isEmpty() && !timestamps.isUndecided()) {
            add(held.remove());
        }
    }

    private void add(Parsed parsed) {
        Row row = parsed.row();
        long line = row.line();
        long start = millis(parsed.start(), line);
        long end = millis(parsed.end(), line);
        Stamp endStamp = parsed.end();
        int secondPass = endStamp == null ? 0 : timestamps.secondPassMillis(endStamp);
        String activity = activities.shared(layout.value(row, Column.ACTIVITY), line);
        if (endStamp != null && end < start) {
            if (end + secondPass < start) {
                badRows.reject(
                        BadRows.BACKWARDS,
                        line,
                        "%s ends (%s) before it starts (%s). Correct the times"
                                .formatted(
                                        Printable.quoted(activity),
                                        Instant.ofEpochMilli(end),
                                        Instant.ofEpochMilli(start)));
                return;
            }
            end += secondPass;
            secondPass = 0;
        }
        LifecycleStep transition = LifecycleStep.of(layout.value(row, Column.LIFECYCLE));
        if (transition == LifecycleStep.UNKNOWN) {
            remarks.count(ODD_TRANSITION, line);
            transition = LifecycleStep.COMPLETE;
        }
        anyStart |= start != Event.UNKNOWN || transition == LifecycleStep.START;
        CaseRows rows = cases.computeIfAbsent(
                layout.value(row, Column.CASE), id -> new CaseRows(new ArrayList<>(), new CaseAttributes.Values()));
        rows.entries()
                .add(new Entry(
                        line,
                        activity,
                        resources.shared(layout.value(row, Column.RESOURCE), line),
                        transition,
                        layout.value(row, Column.INSTANCE),
                        millis(parsed.enabled(), line),
                        start,
                        end,
                        secondPass));
        attributes.collect(
                table.header(),
                row,
                start != Event.UNKNOWN ? start : end != Event.UNKNOWN ? end : Long.MAX_VALUE,
                rows.attributes());
    }

    private long millis(@Nullable Stamp stamp, long line) {
        return stamp == null ? Event.UNKNOWN : timestamps.millis(stamp, line);
    }

    private LogReading assemble() {
        // A forecast may use what a case has come to know, such as its deadline. Training may not.
        List<String> late = expectsOpenCases
                ? List.of()
                : attributes.dropThoseFilledLate(cases.values().stream().map(CaseRows::attributes));
        if (!late.isEmpty()) {
            remarks.state(Remark.note(
                    "lateAttributes",
                    "Columns that are filled in only after a case has begun are not taken as its attributes: "
                            + late.stream().map(Printable::quoted).collect(Collectors.joining(", "))));
        }
        LogAssembler assembler = new LogAssembler(badRows, anyStart, expectsOpenCases, options.dropOpenCases());
        // Each case's rows are let go as its events are made, so that the log is never in memory twice.
        for (Iterator<Map.Entry<String, CaseRows>> it = cases.entrySet().iterator(); it.hasNext(); it.remove()) {
            Map.Entry<String, CaseRows> next = it.next();
            CaseRows rows = next.getValue();
            rows.entries()
                    .replaceAll(
                            row -> row.renamed(activities.settled(row.activity()), resources.settled(row.resource())));
            assembler.addCase(next.getKey(), rows.entries(), attributes.of(rows.attributes()));
        }
        EventLog log = assembler.finish();
        if (log.traces().isEmpty() && !expectsOpenCases) {
            throw new InputException("%s holds no finished task: %s. Check its end times, or name them with %s."
                    .formatted(
                            file,
                            remarks.list().stream().map(Remark::message).collect(Collectors.joining(". ")),
                            Column.END.flag()));
        }
        return new LogReading(
                log, assembler.running(), table.format(), timestamps.description(), layout.names(), remarks.list());
    }
}
