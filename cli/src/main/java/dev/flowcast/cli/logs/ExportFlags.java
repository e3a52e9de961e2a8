package dev.flowcast.cli.logs;

import dev.flowcast.eventlog.LogReading;
import dev.flowcast.io.InputException;
import dev.flowcast.mining.open.Export;
import dev.flowcast.simulator.time.TimeText;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags by which a user says which of a log's cases are open. */
public final class ExportFlags {
    @Option(
            names = "--end-activity",
            paramLabel = "NAME",
            description =
                    "An activity that ends a case; repeat it for each. A case with none of them is open. Default: the log tells.")
    private List<String> endActivities = List.of();

    @Option(
            names = "--exported-at",
            paramLabel = "INSTANT",
            description =
                    "When the log was exported with its open cases, such as 2025-03-03T12:00. Default: its last timestamp.")
    private @Nullable String exportedAt;

    public Export of(LogReading reading, ZoneId zone) {
        try {
            Export export = new Export(
                    Set.copyOf(endActivities),
                    exportedAt == null ? null : TimeText.parseInstant(exportedAt, zone),
                    reading.running());
            export.requireFitting(reading.log());
            return export;
        } catch (IllegalArgumentException unreadable) {
            throw new InputException("--exported-at: " + unreadable.getMessage(), unreadable);
        }
    }
}
