package dev.flowcast.eventlog;

import dev.flowcast.io.InputException;
import java.util.List;

/**
 * A log cut in time.
 *
 * @param cut the instant of the cut, in epoch milliseconds
 * @param droppedCases cases that span the cut, and are in neither part
 */
public record LogSplit(EventLog train, EventLog test, long cut, int droppedCases) {
    /**
     * Sorts events by their end, cuts after the given share of them, and drops the cases with events on both sides.
     *
     * @throws InputException if a part would be empty
     */
    public static LogSplit byTime(EventLog log, double trainShare) {
        if (!(trainShare > 0 && trainShare < 1)) {
            throw new InputException("The training share is %s. It must lie between 0 and 1.".formatted(trainShare));
        }
        long[] ends = log.events().mapToLong(Event::end).sorted().toArray();
        long cut = ends.length == 0 ? 0 : ends[(int) (ends.length * trainShare)];
        List<Trace> train =
                log.traces().stream().filter(trace -> trace.end() < cut).toList();
        List<Trace> test = log.traces().stream()
                .filter(trace -> trace.events().stream().allMatch(event -> event.end() >= cut))
                .toList();
        if (train.isEmpty() || test.isEmpty()) {
            throw new InputException(("The log cannot be split in time: of its %d case(s), none lies wholly %s the cut"
                            + " at %d %% of the events. Use a log with more cases or a longer period, or use 'train'"
                            + " and 'simulate', which hold nothing out.")
                    .formatted(
                            log.traces().size(), train.isEmpty() ? "before" : "after", Math.round(trainShare * 100)));
        }
        return new LogSplit(
                new EventLog(train), new EventLog(test), cut, log.traces().size() - train.size() - test.size());
    }
}
