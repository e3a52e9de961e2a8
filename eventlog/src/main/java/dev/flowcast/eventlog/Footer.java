package dev.flowcast.eventlog;

import dev.flowcast.eventlog.table.Table.Row;
import dev.flowcast.eventlog.time.Timestamps;
import dev.flowcast.io.Printable;
import dev.flowcast.io.Remark;
import dev.flowcast.io.Remarks;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells the totals and signatures under a table from damaged rows. A bad row waits here if it is nothing like an event,
 * and is rejected after all if an event follows it. A row that was cut off still begins like an event.
 */
final class Footer {
    private static final int MOST_ROWS = 30;
    private static final Pattern LABEL =
            Pattern.compile("(?<![\\p{L}\\d])\\p{L}{2,}(?![\\p{L}\\d_])|^[-=*_#`]{3,}|^\\p{Cntrl}$");
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    private record Held(Row row, Runnable rejection) {}

    private final Layout layout;
    private final BiPredicate<String, String> knowsCaseOrActivity;
    private final List<Held> held = new ArrayList<>();
    private @Nullable Row lastEvent;

    Footer(Layout layout, BiPredicate<String, String> knowsCaseOrActivity) {
        this.layout = layout;
        this.knowsCaseOrActivity = knowsCaseOrActivity;
    }

    void event(Row row) {
        rejectHeld();
        lastEvent = row;
    }

    void badRow(Row row, Runnable rejection) {
        held.add(new Held(row, rejection));
        if (held.size() > MOST_ROWS || lastEvent == null || resembles(row, lastEvent)) {
            rejectHeld();
        }
    }

    /** Call after the last row. */
    void finish(Remarks remarks) {
        if (!held.isEmpty()) {
            Remark.Kind kind = Remark.note(
                    "footerRows",
                    "Rows under the table, beginning with %s, were passed over"
                            .formatted(
                                    Printable.quoted(filled(held.get(0).row()).get(0))));
            held.forEach(one -> remarks.count(kind, one.row().line()));
        }
    }

    private void rejectHeld() {
        held.forEach(one -> one.rejection().run());
        held.clear();
    }

    private boolean resembles(Row row, Row event) {
        String caseId = layout.value(row, Column.CASE);
        String activity = layout.value(row, Column.ACTIVITY);
        List<String> filled = filled(row);
        boolean hasTime = !(layout.value(row, Column.START) + layout.value(row, Column.END)).isEmpty();
        boolean named = !caseId.isEmpty() && !activity.isEmpty();
        if (filled.isEmpty()
                || knowsCaseOrActivity.test(caseId, activity)
                || named && hasTime
                || hasTime && filled.size() > 2 && filled.stream().anyMatch(Timestamps::looksLikeOne)) {
            return true;
        }
        String opening = row.cell(0);
        if (opening.isEmpty()) {
            // Sums stand under their columns, with no case beside them.
            return !caseId.isEmpty() && shape(caseId).equals(shape(layout.value(event, Column.CASE)));
        }
        return shape(event.cell(0)).startsWith(shape(opening))
                || !LABEL.matcher(opening).find();
    }

    private static String shape(String value) {
        return DIGITS.matcher(value).replaceAll("0");
    }

    private static List<String> filled(Row row) {
        return row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
    }
}
