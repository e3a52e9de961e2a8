package dev.flowcast.eventlog.table;

import java.nio.charset.Charset;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * What the caller knows about a file.
 *
 * @param given what the user says, which holds whatever the file looks like
 * @param usual what an earlier file had, which holds only if this one fits it
 * @param headerScore how much a row looks like the header; 0 for not at all
 */
public record TableHints(Format given, Format usual, ToIntFunction<List<String>> headerScore) {
    /** Null leaves a matter to detection. */
    public record Format(
            @Nullable Charset encoding,
            @Nullable Character separator,
            @Nullable String sheet) {}
}
