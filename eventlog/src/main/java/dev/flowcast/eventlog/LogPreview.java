package dev.flowcast.eventlog;

import java.util.List;
import java.util.Map;

/**
 * The beginning of a file, for a person to confirm its columns. Override them with {@link ReadOptions#withColumn}.
 *
 * @param rows each as wide as the header
 * @param columns the header name detected for each meaning
 * @param missing what must still be named before the file can be read
 */
public record LogPreview(
        String format,
        List<String> header,
        List<List<String>> rows,
        Map<Column, String> columns,
        List<Column> missing) {}
