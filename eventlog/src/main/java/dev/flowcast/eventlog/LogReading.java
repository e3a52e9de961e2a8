package dev.flowcast.eventlog;

import dev.flowcast.io.Remark;
import java.util.List;
import java.util.Map;

/**
 * A log, and how its file was understood.
 *
 * @param log the finished tasks
 * @param running the tasks with a start and no end, by start
 * @param format the file's format, in words
 * @param timestamps how timestamps were read, in words
 * @param columns the name of each column in use
 * @param remarks whatever was skipped, repaired or assumed, worst first, with the health check's findings among them
 * @param origin what a model should remember of the file
 */
public record LogReading(
        EventLog log,
        List<RunningTask> running,
        String format,
        String timestamps,
        Map<Column, String> columns,
        List<Remark> remarks,
        LogOrigin origin) {}
