package dev.flowcast.eventlog.table;

import dev.flowcast.eventlog.table.Table.Row;
import dev.flowcast.io.Remark;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Where the header is among a file's first rows, below any title.
 *
 * @param score 0 where no names were recognised, and the header was found by its width
 * @param fittingRows how many of the rows from the header on are as wide as it
 */
record HeaderSearch(int index, int score, int width, long fittingRows) {
    static final int ROWS = 100;
    static final Remark.Kind TITLE = Remark.note("titleRows", "Rows above the header were passed over");
    static final Remark.Kind EMPTY_ROW = Remark.note("emptyRows", "Empty rows were passed over");
    static final Comparator<HeaderSearch> PLAUSIBILITY = Comparator.comparingInt(HeaderSearch::score)
            .thenComparing(found -> found.score() > 0 || found.width() > 1)
            .thenComparingLong(HeaderSearch::fittingRows)
            .thenComparingInt(HeaderSearch::width);

    /** @param rows at least one, and none empty */
    static HeaderSearch in(List<Row> rows, TableHints hints) {
        int index = 0;
        int best = 0;
        for (int i = 0; i < rows.size(); i++) {
            int score = hints.headerScore().applyAsInt(rows.get(i).cells());
            if (score > best) {
                best = score;
                index = i;
            }
        }
        if (best == 0) {
            int usual = usualWidth(rows);
            while (rows.get(index).usedWidth() < usual) {
                index++;
            }
        }
        int width = rows.get(index).cells().size();
        long fitting = rows.stream()
                .skip(index)
                .filter(row -> row.cells().size() == width)
                .count();
        return new HeaderSearch(index, best, width, fitting);
    }

    private static int usualWidth(List<Row> rows) {
        return rows.stream().collect(Collectors.groupingBy(Row::usedWidth, Collectors.counting())).entrySet().stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .orElseThrow()
                .getKey();
    }
}
