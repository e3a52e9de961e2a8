package dev.flowcast.cli.questions;

import dev.flowcast.eventlog.ArrivalTimes;
import dev.flowcast.eventlog.ReadOptions;
import dev.flowcast.io.InputException;
import dev.flowcast.simulator.engine.RunOptions;
import dev.flowcast.simulator.time.TimeText;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how much to simulate. Each changes a command's own options only if it is given. */
final class RunFlags {
    @Option(names = "--cases", paramLabel = "N", description = "The number of cases in each replication.")
    private @Nullable Integer cases;

    @Option(
            names = "--start",
            paramLabel = "INSTANT",
            description = "When the first case may arrive, such as 2025-01-06T09:00.")
    private @Nullable String start;

    @Option(
            names = "--arrivals",
            paramLabel = "FILE",
            description =
                    "A CSV file whose column arrival_time says when cases arrive. Other columns are their attributes.")
    private @Nullable Path arrivals;

    @Option(
            names = "--replications",
            paramLabel = "R",
            description = "How many times to run. Two or more give confidence intervals.")
    private @Nullable Integer replications;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same results. Default: 1.")
    private @Nullable Long seed;

    @Option(
            names = "--warm-up",
            paramLabel = "DURATION",
            description =
                    "Load the process with unrecorded cases for this long before the start, such as 2w, and while the recorded ones finish. 0 starts empty.")
    private @Nullable String warmUp;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "The most replications at once. Default: one for each core.")
    private @Nullable Integer threads;

    /** Timestamps without an offset are read in the zone. */
    RunOptions applyTo(RunOptions base, ZoneId zone, PrintWriter err) {
        RunOptions options = base;
        if (cases != null) {
            options = options.withCases(cases);
        }
        if (replications != null) {
            options = options.withReplications(replications);
        }
        if (seed != null) {
            options = options.withSeed(seed);
        }
        if (threads != null) {
            options = options.withThreads(threads);
        }
        if (arrivals != null) {
            options = options.withArrivals(ArrivalTimes.readCases(
                    arrivals,
                    ReadOptions.DEFAULT.withZone(zone),
                    remark -> err.println("note: " + arrivals + ": " + remark.message() + ".")));
        }
        String flag = "--start";
        try {
            if (start != null) {
                options = options.withStart(TimeText.parseInstant(start, zone));
            }
            flag = "--warm-up";
            if (warmUp != null) {
                long leadIn = Math.round(TimeText.parseDuration(warmUp));
                options = options.withLeadIn(leadIn).withKeepArriving(leadIn > 0);
            }
        } catch (IllegalArgumentException unreadable) {
            throw new InputException(flag + ": " + unreadable.getMessage(), unreadable);
        }
        return options;
    }

    /** The offset written in --start, if there is one. */
    ZoneId offsetOfStart(ZoneId fallback) {
        return start == null
                ? fallback
                : TimeText.offsetIn(start).map(ZoneId.class::cast).orElse(fallback);
    }
}
