package dev.flowcast.eventlog.rows;

import java.util.List;

/** @param rows in the file's order; repairs change the list in place */
public record CaseRows(String id, List<Entry> rows) {}
