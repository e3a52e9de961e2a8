package dev.flowcast.io;

import java.util.Comparator;
import java.util.Locale;

/**
 * Something that was skipped, repaired or assumed while a file was read.
 *
 * @param count how often, or 0 for a remark on the whole file
 * @param firstLine where it first happened, or 0
 */
public record Remark(Kind kind, long count, long firstLine) {
    public static final Comparator<Remark> WORST_FIRST =
            Comparator.comparing(remark -> remark.kind().severity());

    /** Worst first. */
    public enum Severity {
        /** Results are probably wrong until the user acts. */
        SERIOUS,
        /** Results may differ from what the user expects. */
        WARNING,
        NOTE
    }

    /** @param id a stable name for programs */
    public record Kind(String id, Severity severity, String text) {
        public boolean warning() {
            return severity != Severity.NOTE;
        }
    }

    public static Kind note(String id, String text) {
        return new Kind(id, Severity.NOTE, text);
    }

    public static Kind warning(String id, String text) {
        return new Kind(id, Severity.WARNING, text);
    }

    public static Kind serious(String id, String text) {
        return new Kind(id, Severity.SERIOUS, text);
    }

    public boolean leavesResultsWrong() {
        return kind.severity() == Severity.SERIOUS;
    }

    public String message() {
        if (count == 0) {
            return kind.text();
        }
        String place = firstLine == 0 ? "" : (count == 1 ? ", at line " : ", first at line ") + firstLine;
        return String.format(Locale.ROOT, "%s (%,d%s)", kind.text(), count, place);
    }
}
