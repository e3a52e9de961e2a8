package dev.flowcast.mining.open;

import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.EventLog;

/**
 * An export often holds the whole history of each case that was still open in some period. Its first months are then
 * nearly empty, and show only cases that were long enough to reach that period.
 */
public final class LogWindow {
    private LogWindow() {}

    /** From when on the log shows the whole process. */
    public static long opens(EventLog log) {
        return opens(log.events().mapToLong(Event::start).sorted().toArray(), log.lastEnd());
    }

    /** @param starts of tasks or of cases, in order */
    public static long opens(long[] starts, long end) {
        long tenth = starts[starts.length / 10];
        // Where the first tenth of the events would have begun, had they come as fast as the next four tenths.
        long opens = tenth - (starts[starts.length / 2] - tenth) / 4;
        // A process that only starts empty, or grows, thins out far less.
        return opens - starts[0] > (end - starts[0]) / 3 && opens < starts[starts.length - 1] ? opens : starts[0];
    }
}
