package dev.flowcast.eventlog;

import dev.flowcast.io.InputException;
import dev.flowcast.io.Remark;
import dev.flowcast.io.Remarks;
import java.nio.file.Path;

/** Refuses an impossible row, or counts it where the user has asked to skip such rows. */
record BadRows(Path file, boolean skip, Remarks remarks) {
    static final Remark.Kind BACKWARDS = skipped("endBeforeStart", "end before they start");
    static final Remark.Kind BAD_TIME = skipped("badTimestamp", "have a missing or unreadable timestamp");
    static final Remark.Kind NO_NAME = skipped("noCaseOrActivity", "have no case or no activity");
    static final Remark.Kind WRONG_WIDTH = skipped("wrongWidth", "do not fit the header");

    /** @param problem what is wrong and how to mend it, without a full stop */
    void reject(Remark.Kind kind, long line, String problem) {
        if (!skip) {
            throw new InputException(
                    "%s, line %d: %s; or leave such rows out with --skip-bad-rows.".formatted(file, line, problem));
        }
        remarks.count(kind, line);
    }

    private static Remark.Kind skipped(String id, String fault) {
        return Remark.warning(id, "Rows that " + fault + " were skipped");
    }
}
