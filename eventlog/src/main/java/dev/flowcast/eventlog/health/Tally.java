package dev.flowcast.eventlog.health;

import dev.flowcast.eventlog.rows.CaseRows;
import dev.flowcast.eventlog.rows.Entry;
import dev.flowcast.io.Printable;
import dev.flowcast.io.Remark;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Function;

/** The rows that have one fault: how many, and the first in the file as an example. */
final class Tally {
    /** @param meant the row as repaired, or without the time that is at fault */
    record Example(String caseId, Entry written, Entry meant) {
        String quotedCase() {
            return Printable.quoted(caseId);
        }

        LocalDate writtenDate() {
            return written.onClock(changedTimeOf(written)).toLocalDate();
        }

        LocalDate meantDate() {
            return meant.onClock(changedTimeOf(meant)).toLocalDate();
        }

        private long changedTimeOf(Entry row) {
            if (written.start() != meant.start()) {
                return row.start();
            }
            return written.end() != meant.end() ? row.end() : row.enabled();
        }
    }

    private long count;
    private Optional<Example> first = Optional.empty();

    void add(CaseRows inCase, Entry written, Entry meant) {
        count++;
        if (first.isEmpty() || written.line() < first.get().written().line()) {
            first = Optional.of(new Example(inCase.id(), written, meant));
        }
    }

    /** Nothing if no row was added. */
    Optional<Remark> remark(Function<Example, Remark.Kind> wording) {
        return first.map(example ->
                new Remark(wording.apply(example), count, example.written().line()));
    }
}
