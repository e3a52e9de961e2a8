package dev.flowcast.eventlog.table;

import dev.flowcast.io.InputException;
import java.nio.file.Path;
import java.util.Locale;

/** Bounds far above real logs, past which a file is refused before it can exhaust time or memory. */
final class Limits {
    static final long BYTES = 32L << 30;
    static final int EXPANSION = 400;
    /** Small files compress unusually well, so expansion is judged only past this size. */
    static final long EXPANSION_FREE_BYTES = 16L << 20;

    static final int RECORD_CHARS = 4_000_000;
    static final int COLUMNS = 4_096;
    static final int XML_DEPTH = 100;

    private Limits() {}

    /** Refuses a file that has unpacked to too many bytes, or to too many for its size. */
    static void requireModest(Path file, long unpacked, long packed) {
        if (unpacked > BYTES) {
            throw exceeded(file, "GB of text", BYTES >> 30);
        }
        if (unpacked > EXPANSION_FREE_BYTES && unpacked / EXPANSION > packed) {
            throw new InputException(
                    "%s expands past the limit of %d times its size. If you trust it, unpack it or save it as CSV first."
                            .formatted(file, EXPANSION));
        }
    }

    static InputException exceeded(Object place, String what, long limit) {
        return new InputException(String.format(
                Locale.ROOT,
                "%s: past the limit of %,d %s. Check that this is the right file, and export the log again.",
                place,
                limit,
                what));
    }
}
