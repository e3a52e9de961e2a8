package dev.flowcast.mining.replay;

import java.util.List;

/** A log laid over a process graph, with its cases in the log's order. */
public record ReplayedLog(List<ReplayedCase> cases, FitReport fit) {}
