package dev.flowcast.eventlog;

import dev.flowcast.eventlog.table.Table.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the columns that describe whole cases: those marked so, and those with one value within every case. */
final class CaseAttributes {
    private static final Pattern MARK = Pattern.compile("(?i)^(case:|\\(case\\) )");
    /** Added by exporters. A variant tells how the case will go on, which no model may know. */
    private static final Set<String> BOOKKEEPING = Set.of("", "variant", "variantindex", "creator", "unnamed0");

    /** A few cases that lack a value at first are untidy records; more are the way of working. */
    private static final double MOST_FILLED_LATE = 0.1;

    private static final int POOL_SIZE = 100_000;

    /** One case's values, by the position of their column among the candidates. */
    static final class Values {
        private @Nullable String[] cells = new String[0];

        /** When each value was first seen, and the case itself. */
        private long[] since = {};

        private long began = Long.MAX_VALUE;
    }

    private static final class Candidate {
        final int index;
        final String name;
        final boolean marked;
        boolean varies;
        int filled;
        int filledLate;

        Candidate(int index, String name, boolean marked) {
            this.index = index;
            this.name = name;
            this.marked = marked;
        }
    }

    private final Layout layout;
    private final List<Candidate> candidates = new ArrayList<>();
    private final Map<String, String> pool = new HashMap<>();
    private int columnsSeen;

    CaseAttributes(Layout layout) {
        this.layout = layout;
    }

    static String unmarked(String column) {
        return MARK.matcher(column).replaceFirst("");
    }

    void collect(List<String> header, Row row, long time, Values values) {
        values.began = Math.min(values.began, time);
        for (; columnsSeen < header.size(); columnsSeen++) {
            String name = unmarked(header.get(columnsSeen));
            boolean marked = !name.equals(header.get(columnsSeen));
            if (!layout.isUsed(columnsSeen) && !BOOKKEEPING.contains(ColumnNames.simplified(name))) {
                candidates.add(new Candidate(columnsSeen, name, marked));
            }
        }
        for (int i = 0; i < candidates.size(); i++) {
            Candidate column = candidates.get(i);
            String value = column.varies ? "" : row.cell(column.index);
            if (value.isEmpty()) {
                continue;
            }
            if (values.cells.length <= i) {
                values.cells = Arrays.copyOf(values.cells, candidates.size());
                values.since = Arrays.copyOf(values.since, candidates.size());
            }
            values.since[i] = values.cells[i] == null ? time : Math.min(time, values.since[i]);
            if (values.cells[i] == null) {
                values.cells[i] = shared(value);
            } else if (!column.marked && !value.equals(values.cells[i])) {
                column.varies = true;
            }
        }
    }

    /** Drops the columns that cases have no value in when they begin, and names them. Call after the last row. */
    List<String> dropThoseFilledLate(Stream<Values> cases) {
        cases.forEach(values -> {
            for (int i = 0; i < values.cells.length; i++) {
                if (values.cells[i] != null) {
                    candidates.get(i).filled++;
                    candidates.get(i).filledLate += values.since[i] > values.began ? 1 : 0;
                }
            }
        });
        List<Candidate> late = candidates.stream()
                .filter(column ->
                        !column.varies && column.filledLate > MOST_FILLED_LATE * column.filled && !column.marked)
                .toList();
        late.forEach(column -> column.varies = true);
        return late.stream().map(column -> column.name).toList();
    }

    /** Call after the last row. */
    Map<String, String> of(Values values) {
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < values.cells.length; i++) {
            Candidate column = candidates.get(i);
            String value = values.cells[i];
            if (value != null && !column.varies && (column.marked || !attributes.containsKey(column.name))) {
                attributes.put(column.name, value);
            }
        }
        return Map.copyOf(attributes);
    }

    private String shared(String value) {
        return pool.size() < POOL_SIZE ? pool.computeIfAbsent(value, same -> same) : pool.getOrDefault(value, value);
    }
}
