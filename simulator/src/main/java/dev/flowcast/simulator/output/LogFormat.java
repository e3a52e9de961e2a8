package dev.flowcast.simulator.output;

import dev.flowcast.simulator.spi.RunContext;
import dev.flowcast.simulator.spi.RunListener;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;

/** The kinds of file that a simulated log can be streamed to. */
public enum LogFormat {
    CSV,
    XES;

    /** A log that is written as its replication runs, and is whole once it is closed. */
    public interface StreamingLog extends RunListener, Closeable {}

    /** @param given the names of attributes that come with the arrivals */
    public StreamingLog open(RunContext context, ZoneId zone, List<String> given, OutputStream out) throws IOException {
        return this == CSV ? new StreamingCsvLog(context, zone, given, out) : new StreamingXesLog(context, zone, out);
    }

    /** As on the command line, and at the end of a file's name. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
