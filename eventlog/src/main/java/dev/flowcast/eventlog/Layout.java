package dev.flowcast.eventlog;

import dev.flowcast.eventlog.rows.LifecycleStep;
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
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which column of a table means what: as the user says, and otherwise by its name and first values. */
final class Layout {
    private static final int ABSENT = -1;
    private static final int LISTED_COLUMNS = 30;
    private static final int JUDGED_VALUES = 100;
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d{1,18}([.,]\\d{1,18})?");
    private static final Pattern SOME_TIME = Pattern.compile("\\d.{3,}\\d");

    private final Map<Column, String> named;
    private final List<Row> sample;
    private final List<String> header = new ArrayList<>();
    private final List<String> simple = new ArrayList<>();
    private final int[] indexes = new int[Column.values().length];
    private final Map<Column, SplitTime> splits = new EnumMap<>(Column.class);

    Layout(List<String> header, List<Row> sample, ReadOptions options) {
        this.sample = sample;
        named = new EnumMap<>(Column.class);
        List<String> names = header.stream().map(ColumnNames::simplified).toList();
        options.habits().columns().forEach((column, name) -> {
            boolean fits = name.isEmpty() || names.contains(ColumnNames.simplified(name));
            if (fits && (name.isEmpty() || !options.columns().containsValue(name))) {
                named.put(column, name);
            }
        });
        named.putAll(options.columns());
        Arrays.fill(indexes, ABSENT);
        extend(header);
        if (!named.containsKey(Column.START) && !has(Column.START) && !has(Column.LIFECYCLE)) {
            assign(Column.START, has(Column.END) && !isPlainTime(index(Column.END)) ? ColumnNames.TIME : List.of());
        }
        for (Column column : List.of(Column.START, Column.END, Column.ENABLED)) {
            if (has(column)) {
                SplitTime.around(index(column), simple, this::firstValues, index -> !isUsed(index))
                        .ifPresent(split -> splits.put(column, split));
            }
        }
        dropTimeOfDayAsSecondTimestamp();
        assign(
                Column.SORTING,
                ColumnNames.SORTING.stream().filter(this::numbersTheSteps).toList());
    }

    /** In "Start date, Time", the second column is no end but the first one's other half. */
    private void dropTimeOfDayAsSecondTimestamp() {
        SplitTime end = splits.get(Column.END);
        if (end != null
                && has(Column.START)
                && !splits.containsKey(Column.START)
                && end.dateIndex() == index(Column.START)) {
            indexes[Column.START.ordinal()] = ABSENT;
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

    /** A number that is the same throughout a case describes the case instead. */
    private boolean numbersTheSteps(String name) {
        int index = simple.indexOf(name);
        if (index == ABSENT || !values(index).allMatch(NUMBER.asMatchPredicate())) {
            return false;
        }
        long cases = values(index(Column.CASE)).distinct().count();
        boolean eachCaseOnce = cases == sample.size();
        return eachCaseOnce
                || sample.stream()
                                .map(row -> List.of(value(row, Column.CASE), row.cell(index)))
                                .distinct()
                                .count()
                        > cases;
    }

    /** Infinite where the row has none, and nothing where it has one that is no number. */
    OptionalDouble sorting(Row row) {
        String value = value(row, Column.SORTING);
        if (Timestamps.isMissing(value)) {
            return OptionalDouble.of(Double.POSITIVE_INFINITY);
        }
        return NUMBER.matcher(value).matches()
                ? OptionalDouble.of(Double.parseDouble(value.replace(',', '.')))
                : OptionalDouble.empty();
    }

    private List<String> firstValues(int index) {
        return values(index)
                .filter(value -> !Timestamps.isMissing(value))
                .limit(JUDGED_VALUES)
                .toList();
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
        return Arrays.stream(indexes).anyMatch(used -> used == index)
                || splits.values().stream().anyMatch(split -> split.dateIndex() == index || split.timeIndex() == index);
    }

    Optional<SplitTime> split(Column column) {
        return Optional.ofNullable(splits.get(column));
    }

    /** Whether a start and an end take their dates from the same column. */
    boolean sharesDate() {
        return splits.values().stream().map(SplitTime::dateIndex).distinct().count() < splits.size();
    }

    /** Which columns were joined, in words that can follow a comma. */
    List<String> joins() {
        return splits.values().stream()
                .map(split -> "%s joined with %s"
                        .formatted(
                                Printable.quoted(header.get(split.dateIndex())),
                                Printable.quoted(header.get(split.timeIndex()))))
                .toList();
    }

    String name(Column column) {
        return header.get(index(column));
    }

    /** The row's value; empty where the table has no such column. */
    String value(Row row, Column column) {
        return row.cell(index(column));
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
