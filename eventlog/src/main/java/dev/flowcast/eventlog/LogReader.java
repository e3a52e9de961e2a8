package dev.flowcast.eventlog;

import dev.flowcast.eventlog.health.HealthCheck;
import dev.flowcast.eventlog.rows.CaseRows;
import dev.flowcast.eventlog.rows.Entry;
import dev.flowcast.eventlog.rows.LifecycleStep;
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
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a table's rows in one pass, checks each, and groups them by case. */
final class LogReader {
    static final int SAMPLE_ROWS = 500;

    private static final int MAX_ROWS = 100_000_000;
    private static final Remark.Kind REPEATED_HEADER =
            Remark.note("repeatedHeaders", "Rows that repeat the header were passed over");
    private static final Remark.Kind ODD_TRANSITION = Remark.warning(
            "unknownLifecycle", "Rows with a lifecycle value outside the XES standard were read as completed tasks");
    private static final Remark.Kind ODD_SORTING = Remark.warning(
            "unreadableSorting", "Rows whose sorting value is no number come last among those of the same time");

    private record Collected(List<Entry> entries, CaseAttributes.Values attributes) {}

    private final Path file;
    private final TableFile table;
    private final ReadOptions options;
    private final boolean expectsOpenCases;
    private final Remarks remarks;
    private final Layout layout;
    private final Timestamps timestamps;
    private final RowTimes times;
    private final HealthCheck health;
    private final Footer footer;
    private final BadRows badRows;
    private final CaseAttributes attributes;
    private final JobTitles jobTitles;
    private final Names activities;
    private final Names resources;
    private final Map<String, Collected> cases = new LinkedHashMap<>();
    private final Deque<RowTimes.Parsed> held = new ArrayDeque<>();
    private boolean anyStart;

    LogReader(Path file, TableFile table, ReadOptions options, boolean expectsOpenCases, Remarks remarks) {
        this.file = file;
        this.table = table;
        this.options = options;
        this.expectsOpenCases = expectsOpenCases;
        this.remarks = remarks;
        List<Row> sample = table.peek(SAMPLE_ROWS);
        layout = new Layout(table.header(), sample, options);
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
        jobTitles = new JobTitles(layout);
        activities = new Names(remarks);
        resources = new Names(remarks);
        health = new HealthCheck(options.repairs(), expectsOpenCases);
        times = new RowTimes(layout, timestamps, health);
        footer = new Footer(layout, (caseId, activity) -> cases.containsKey(caseId) || activities.knows(activity));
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
        footer.finish(remarks);
        layout.requireNamedColumns(file);
        timestamps.decide();
        releaseHeld();
        timestamps.finish();
        layout.remarkOnAlternatives(remarks, !anyStart);
        if (!options.isSimulated()) {
            examine();
        }
        rejectBackwardTasks();
        return assemble();
    }

    private boolean isSound(Row row) {
        if (layout.value(row, Column.CASE).equals(layout.name(Column.CASE))
                && row.cells().equals(table.header())) {
            remarks.count(REPEATED_HEADER, row.line());
            return false;
        }
        if (table.hasFixedWidth() && !fitsHeader(row)) {
            reject(
                    BadRows.WRONG_WIDTH,
                    row,
                    "the row has %d value(s) where the header has %d. Complete it, and quote values that hold the separator"
                            .formatted(row.cells().size(), layout.width()));
            return false;
        }
        for (Column column : List.of(Column.CASE, Column.ACTIVITY)) {
            if (layout.value(row, column).isEmpty()) {
                reject(
                        BadRows.NO_NAME,
                        row,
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

    private void reject(Remark.Kind kind, Row row, String problem) {
        footer.badRow(row, () -> badRows.reject(kind, row.line(), problem));
    }

    private void parse(Row row) {
        RowTimes.Parsed parsed;
        try {
            parsed = times.parse(row);
        } catch (DateTimeException unreadable) {
            reject(BadRows.BAD_TIME, row, String.valueOf(unreadable.getMessage()));
            return;
        }
        Stamp start = parsed.start();
        Stamp end = parsed.end();
        boolean mayBeWaiting = parsed.enabled() != null || expectsOpenCases;
        if (start == null && end == null && !mayBeWaiting) {
            if (!parsed.hadPlaceholder()) {
                reject(BadRows.BAD_TIME, row, "the event has no timestamp. Fill it in");
            }
            return;
        }
        if (timestamps.isUndecided() && start != null && end != null) {
            timestamps.weighInterval(start, end);
        }
        footer.event(row);
        held.add(parsed);
    }

    private void releaseHeld() {
        while (!held.isEmpty() && !timestamps.isUndecided()) {
            add(held.remove());
        }
    }

    private void add(RowTimes.Parsed parsed) {
        Row row = parsed.row();
        long line = row.line();
        long start = millis(parsed.start(), line);
        long end = millis(parsed.end(), line);
        Stamp endStamp = parsed.end();
        int secondPass = endStamp == null ? 0 : timestamps.secondPassMillis(endStamp);
        String activity = activities.shared(layout.value(row, Column.ACTIVITY), line);
        if (endStamp != null && end < start && end + secondPass >= start) {
            end += secondPass;
            secondPass = 0;
        }
        OptionalDouble sorting = layout.sorting(row);
        if (sorting.isEmpty()) {
            remarks.count(ODD_SORTING, line);
        }
        LifecycleStep transition = LifecycleStep.of(layout.value(row, Column.LIFECYCLE));
        if (transition == LifecycleStep.UNKNOWN) {
            remarks.count(ODD_TRANSITION, line);
            transition = LifecycleStep.COMPLETE;
        }
        anyStart |= start != Event.UNKNOWN || transition == LifecycleStep.START;
        String resource = resources.shared(layout.value(row, Column.RESOURCE), line);
        jobTitles.collect(table.header(), row, resource);
        Collected rows = cases.computeIfAbsent(
                layout.value(row, Column.CASE), id -> new Collected(new ArrayList<>(), new CaseAttributes.Values()));
        rows.entries()
                .add(new Entry(
                        line,
                        activity,
                        resource,
                        transition,
                        layout.value(row, Column.INSTANCE),
                        sorting.orElse(Double.POSITIVE_INFINITY),
                        millis(parsed.enabled(), line),
                        start,
                        end,
                        secondPass,
                        timestamps.zoneOf(endStamp != null ? endStamp : parsed.start()),
                        parsed.lacksTimeOfDay()));
        attributes.collect(
                table.header(),
                row,
                start != Event.UNKNOWN ? start : end != Event.UNKNOWN ? end : Long.MAX_VALUE,
                rows.attributes());
    }

    private long millis(@Nullable Stamp stamp, long line) {
        return stamp == null ? Event.UNKNOWN : timestamps.millis(stamp, line);
    }

    private void examine() {
        HealthCheck.Clock clock = timestamps.clockIsCertain()
                ? HealthCheck.Clock.CERTAIN
                : options.habits().twelveHourClock() ? HealthCheck.Clock.TWELVE_HOUR_BEFORE : HealthCheck.Clock.UNKNOWN;
        health.examine(
                cases.entrySet().stream()
                        .map(one -> new CaseRows(one.getKey(), one.getValue().entries()))
                        .toList(),
                clock,
                timestamps.isHalfConverted(),
                timestamps.orderIsGiven());
    }

    /** Only now, because a repair may have turned them around. */
    private void rejectBackwardTasks() {
        String remedy =
                health.causeOfBackwardTasks().map(cause -> cause.kind().text()).orElse("Correct the times");
        cases.values().stream()
                .flatMap(rows -> rows.entries().stream())
                .filter(Entry::runsBackwards)
                .sorted(Comparator.comparingLong(Entry::line))
                .forEach(row -> badRows.reject(
                        BadRows.BACKWARDS,
                        row.line(),
                        "%s ends (%s) before it starts (%s). %s"
                                .formatted(
                                        Printable.quoted(row.activity()),
                                        Instant.ofEpochMilli(row.end()),
                                        Instant.ofEpochMilli(row.start()),
                                        remedy)));
        cases.values().forEach(rows -> rows.entries().removeIf(Entry::runsBackwards));
    }

    private LogReading assemble() {
        // A forecast may use what a case has come to know, such as its deadline. Training may not.
        List<String> late = expectsOpenCases
                ? List.of()
                : attributes.dropThoseFilledLate(cases.values().stream().map(Collected::attributes));
        if (!late.isEmpty()) {
            remarks.state(Remark.note(
                    "lateAttributes",
                    "Columns that are filled in only after a case has begun are not taken as its attributes: "
                            + late.stream().map(Printable::quoted).collect(Collectors.joining(", "))));
        }
        LogAssembler assembler = new LogAssembler(badRows, anyStart, expectsOpenCases, options.dropOpenCases());
        // Each case's rows are let go as its events are made, so that the log is never in memory twice.
        for (Iterator<Map.Entry<String, Collected>> it = cases.entrySet().iterator(); it.hasNext(); it.remove()) {
            Map.Entry<String, Collected> next = it.next();
            Collected rows = next.getValue();
            rows.entries()
                    .replaceAll(
                            row -> row.renamed(activities.settled(row.activity()), resources.settled(row.resource())));
            assembler.addCase(next.getKey(), rows.entries(), attributes.of(rows.attributes()));
        }
        EventLog log = assembler.finish();
        if (!options.isSimulated()) {
            log.events().forEach(event -> health.countTask(event.resource(), event.start(), event.end()));
        }
        List<Remark> findings = health.findings();
        List<Remark> all = Stream.concat(findings.stream(), remarks.list().stream())
                .sorted(Remark.WORST_FIRST)
                .toList();
        if (log.traces().isEmpty() && !expectsOpenCases) {
            throw new InputException("%s holds no finished task: %s. Check its end times, or name them with %s."
                    .formatted(
                            file,
                            all.stream().map(Remark::message).collect(Collectors.joining(". ")),
                            Column.END.flag()));
        }
        return new LogReading(
                log,
                assembler.running(),
                table.format(),
                Stream.concat(layout.joins().stream(), Stream.of(timestamps.description()))
                        .collect(Collectors.joining(", ")),
                layout.names(),
                all,
                new LogOrigin(
                        options.asHabits(timestamps.order(), health.repairedTwelveHourClock())
                                .stored(),
                        findings,
                        jobTitles.byPerson(resources::settled)));
    }
}
