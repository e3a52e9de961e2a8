package dev.flowcast.eventlog;

import dev.flowcast.eventlog.table.Table.Row;
import dev.flowcast.eventlog.time.Timestamps;
import dev.flowcast.io.InputException;
import dev.flowcast.io.NearestName;
import dev.flowcast.io.Printable;
import dev.flowcast.io.Remark;
import dev.flowcast.io.Remarks;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which column of a table means what: as the user says, and otherwise by its name and first values. */
final class Layout {
    private static final int ABSENT = -1;
    private static final int LISTED_COLUMNS = 30;
    private static final Pattern TIME_OF_DAY = Pattern.compile("\\d\\d?:\\d\\d[\\d:.,]*(?i:.?[ap]m)?");
    private static final Pattern SOME_TIME = Pattern.compile("\\d.{3,}\\d");

    private final Map<Column, String> named;
    private final List<Row> sample;
    private final List<String> header = new ArrayList<>();
    private final List<String> simple = new ArrayList<>();
    private final int[] indexes = new int[Column.values().length];
    /** For a time column that holds only the time of day, the column with its date. */
    private final int[] dateIndexes = new int[Column.values().length];

    Layout(List<String> header, List<Row> sample, Map<Column, String> named) {
        this.named = named;
        this.sample = sample;
        Arrays.fill(indexes, ABSENT);
        Arrays.fill(dateIndexes, ABSENT);
        extend(header);
        if (!named.containsKey(Column.START) && !has(Column.START) && !has(Column.LIFECYCLE)) {
            assign(Column.START, has(Column.END) && !isPlainTime(index(Column.END)) ? ColumnNames.TIME : List.of());
        }
        for (Column column : List.of(Column.ENABLED, Column.START, Column.END)) {
            findDateColumn(column);
        }
    }

    /** Takes in the columns that the header has gained, for meanings that have none yet. */
    void extend(List<String> grown) {
        for (String name : grown.subList(header.size(), grown.size())) {
            header.add(name);
            simple.add(ColumnNames.simplified(name));
        }
        named.forEach((column, name) -> indexes[column.ordinal()] = indexOfNamed(name));
        assign(Column.CASE, ColumnNames.CASE);
        assign(Column.ACTIVITY, ColumnNames.ACTIVITY);
        assign(Column.RESOURCE, ColumnNames.RESOURCE);
        assign(Column.ENABLED, ColumnNames.ENABLED);
        assign(Column.START, ColumnNames.START);
        assign(Column.END, ColumnNames.END);
        if (!simple.contains(ColumnNames.XES_TIME)) {
            assign(Column.START, believable(ColumnNames.LOOSE_START));
            assign(Column.END, believable(ColumnNames.LOOSE_END));
        }
        assign(Column.END, ColumnNames.TIME);
        assign(Column.END, has(Column.START) ? List.of() : ColumnNames.DATE);
        assign(Column.LIFECYCLE, ColumnNames.LIFECYCLE);
        if (!has(Column.START)) {
            assign(
                    Column.LIFECYCLE,
                    ColumnNames.LOOSE_LIFECYCLE.stream()
                            .filter(this::holdsTransitions)
                            .toList());
        }
        assign(Column.INSTANCE, has(Column.LIFECYCLE) ? ColumnNames.INSTANCE : List.of());
    }

    private int indexOfNamed(String name) {
        String simplified = ColumnNames.simplified(name);
        if (!name.isEmpty() && header.contains(name)) {
            return header.indexOf(name);
        }
        return simplified.isEmpty() ? ABSENT : simple.indexOf(simplified);
    }

    private void assign(Column column, List<String> names) {
        for (int i = 0; i < names.size() && !has(column) && !named.containsKey(column); i++) {
            int index = simple.indexOf(names.get(i));
            if (index != ABSENT && !isUsed(index)) {
                indexes[column.ordinal()] = index;
            }
        }
    }

    /** Beside a timestamp column, a "start date" is more likely the case's, and "completed" may be a yes or no. */
    private List<String> believable(List<String> looseNames) {
        if (ColumnNames.TIME.stream().noneMatch(simple::contains)) {
            return looseNames;
        }
        return looseNames.stream()
                .filter(name -> !name.endsWith("date"))
                .filter(name -> values(simple.indexOf(name)).anyMatch(SOME_TIME.asPredicate()))
                .toList();
    }

    private boolean isPlainTime(int index) {
        return ColumnNames.TIME.contains(simple.get(index))
                || ColumnNames.DATE.contains(simple.get(index))
                || named.containsKey(Column.END);
    }

    private boolean holdsTransitions(String name) {
        List<LifecycleStep> values =
                values(simple.indexOf(name)).map(LifecycleStep::of).toList();
        return values.contains(LifecycleStep.START)
                && values.contains(LifecycleStep.COMPLETE)
                && !values.contains(LifecycleStep.UNKNOWN);
    }

    private void findDateColumn(Column column) {
        if (has(column) && values(index(column)).limit(1).anyMatch(TIME_OF_DAY.asMatchPredicate())) {
            String own = simple.get(index(column));
            dateIndexes[column.ordinal()] = Stream.of(own.replace("time", "date"), own + "date", "date")
                    .filter(name -> !name.equals(own) && simple.contains(name))
                    .map(simple::indexOf)
                    .findFirst()
                    .orElse(ABSENT);
        }
    }

    private Stream<String> values(int index) {
        return sample.stream().map(row -> row.cell(index)).filter(value -> !value.isEmpty());
    }

    int width() {
        return header.size();
    }

    boolean has(Column column) {
        return index(column) != ABSENT;
    }

    int index(Column column) {
        return indexes[column.ordinal()];
    }

    boolean isUsed(int index) {
        for (int i = 0; i < indexes.length; i++) {
            if (indexes[i] == index || dateIndexes[i] == index) {
                return true;
            }
        }
        return false;
    }

    String name(Column column) {
        return header.get(index(column));
    }

    /** The row's value; empty where the table has no such column. */
    String value(Row row, Column column) {
        String value = row.cell(index(column));
        int dateIndex = dateIndexes[column.ordinal()];
        if (dateIndex == ABSENT || Timestamps.isMissing(value)) {
            return value;
        }
        return row.cell(dateIndex).replaceFirst("[T ]00:00:00$", "") + " " + value;
    }

    Map<Column, String> names() {
        Map<Column, String> names = new EnumMap<>(Column.class);
        Arrays.stream(Column.values()).filter(this::has).forEach(column -> names.put(column, name(column)));
        return Collections.unmodifiableMap(names);
    }

    /** The meanings without which there is no log. */
    List<Column> missing() {
        return Stream.of(Column.CASE, Column.ACTIVITY, Column.END)
                .filter(column -> !has(column) && !(column == Column.END && has(Column.START)))
                .toList();
    }

    void requireNamedColumns(Path file) {
        named.forEach((column, name) -> {
            if (!name.isEmpty() && !has(column)) {
                throw new InputException("%s has no column '%s' (%s). %s%s"
                        .formatted(
                                file,
                                name,
                                column.flag(),
                                listing(header),
                                Printable.of(NearestName.hint(name, header))));
            }
        });
    }

    void requireEssentials(Path file) {
        List<Column> missing = missing();
        if (missing.isEmpty()) {
            return;
        }
        requireNamedColumns(file);
        throw new InputException("%s: no column was recognised as the %s. %s Name the right %s with %s."
                .formatted(
                        file,
                        missing.stream()
                                .map(column -> column == Column.END ? "end time or timestamp" : column.toString())
                                .collect(Collectors.joining(", or the ")),
                        listing(header),
                        missing.size() == 1 ? "one" : "ones",
                        missing.stream().map(Column::flag).collect(Collectors.joining(", "))));
    }

    static String listing(List<String> header) {
        return "Its columns are "
                + header.stream().limit(LISTED_COLUMNS).map(Printable::quoted).collect(Collectors.joining(", "))
                + (header.size() > LISTED_COLUMNS ? " and more." : ".");
    }

    /** Points out columns that the user may have meant instead. */
    void remarkOnAlternatives(Remarks remarks, boolean oneTimestamp) {
        for (int i = 0; i < header.size(); i++) {
            String name = Printable.quoted(header.get(i));
            if (isUsed(i) && header.lastIndexOf(header.get(i)) != i) {
                remarks.state(Remark.warning(
                        "repeatedColumn", "Several columns are named %s; the first was used".formatted(name)));
            } else if (oneTimestamp && !isUsed(i) && values(i).limit(3).anyMatch(Timestamps::looksLikeOne)) {
                remarks.state(Remark.warning(
                        "unusedTimestamps",
                        "The column %s also holds timestamps; --start-column or --end-column would use it"
                                .formatted(name)));
            }
        }
    }
}
