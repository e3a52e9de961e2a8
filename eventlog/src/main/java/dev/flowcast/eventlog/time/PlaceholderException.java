package dev.flowcast.eventlog.time;

import java.time.DateTimeException;

/** The text is what a system writes for no date, such as 0000-00-00. */
public final class PlaceholderException extends DateTimeException {
    private static final long serialVersionUID = 1L;

    PlaceholderException() {
        super("looks like a placeholder. Fill in the true time, or remove the row");
    }

    /** A log may hold millions, and none is ever shown with its stack. */
    @Override
    public synchronized Throwable fillInStackTrace() {
        return this;
    }
}
