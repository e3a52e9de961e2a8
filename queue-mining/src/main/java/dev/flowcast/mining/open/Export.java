package dev.flowcast.mining.open;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.RunningTask;
import dev.flowcast.io.InputException;
import dev.flowcast.io.NearestName;
import dev.flowcast.io.Printable;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is known about an export, besides its finished tasks.
 *
 * @param endActivities a case that has none of them is open; empty if the log is to tell
 * @param takenAt when it was exported; null for the log's last timestamp
 * @param running its tasks with a start and no end
 */
public record Export(Set<String> endActivities, @Nullable Long takenAt, List<RunningTask> running) {
    public static final Export UNKNOWN = new Export(Set.of(), null, List.of());

    public Export {
        endActivities = Set.copyOf(endActivities);
        running = List.copyOf(running);
    }

    public Export at(long instant) {
        return new Export(endActivities, instant, running);
    }

    /** @throws InputException if the log contradicts it */
    public void requireFitting(EventLog log) {
        List<String> activities = log.activities();
        for (String name : endActivities) {
            if (!activities.contains(name)) {
                throw new InputException("--end-activity: the log has no activity %s.%s"
                        .formatted(Printable.quoted(name), NearestName.hint(name, activities)));
            }
        }
        if (takenAt != null && takenAt < log.lastEnd()) {
            throw new InputException(
                    "--exported-at is %s, but the log goes on until %s. Check the date and its time zone."
                            .formatted(Instant.ofEpochMilli(takenAt), Instant.ofEpochMilli(log.lastEnd())));
        }
    }
}
