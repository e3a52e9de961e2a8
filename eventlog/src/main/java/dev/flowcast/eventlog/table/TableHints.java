package dev.flowcast.eventlog.table;

import java.nio.charset.Charset;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * What the caller knows about a file; null leaves a matter to detection.
 *
 * @param headerScore how much a row looks like the header; 0 for not at all
 */
public record TableHints(
        @Nullable Charset encoding,
        @Nullable Character separator,
        @Nullable String sheet,
        ToIntFunction<List<String>> headerScore) {}
