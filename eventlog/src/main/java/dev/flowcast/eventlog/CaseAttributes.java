package dev.flowcast.eventlog;

import dev.flowcast.eventlog.table.Table.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the columns that describe whole cases: those marked so, and those with one value within every case. */
final class CaseAttributes {
    private static final Pattern MARK = Pattern.compile("(?i)^(case:|\\(case\\) )");
    /** Added by exporters. A variant tells how the case will go on, which no model may know. */
    private static final Set<String> BOOKKEEPING = Set.of("", "variant", "variantindex", "creator", "unnamed0");

    private static final int POOL_SIZE = 100_000;

    /** One case's values, by the position of their column among the candidates. */
    static final class Values {
        private @Nullable String[] cells = new String[0];
    }

    private static final class Candidate {
        final int index;
        final String name;
        final boolean marked;
        boolean varies;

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

    void collect(List<String> header, Row row, Values values) {
        for (; columnsSeen < header.size(); columnsSeen++) {
            String name = MARK.matcher(header.get(columnsSeen)).replaceFirst("");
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
            }
            if (values.cells[i] == null) {
                values.cells[i] = shared(value);
            } else if (!column.marked && !value.equals(values.cells[i])) {
                column.varies = true;
            }
        }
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
