package dev.flowcast.io;

import java.util.Locale;

/**
 * Something that was skipped, repaired or assumed while a file was read.
 *
 * @param count how often, or 0 for a remark on the whole file
 * @param firstLine where it first happened, or 0
 */
public record Remark(Kind kind, long count, long firstLine) {
    /**
     * @param id a stable name for programs
     * @param warning whether results may differ from what the user expects
     */
    public record Kind(String id, boolean warning, String text) {}

    public static Kind note(String id, String text) {
        return new Kind(id, false, text);
    }

    public static Kind warning(String id, String text) {
        return new Kind(id, true, text);
    }

    public String message() {
        if (count == 0) {
            return kind.text();
        }
        String place = firstLine == 0 ? "" : (count == 1 ? ", at line " : ", first at line ") + firstLine;
        return String.format(Locale.ROOT, "%s (%,d%s)", kind.text(), count, place);
    }
}
