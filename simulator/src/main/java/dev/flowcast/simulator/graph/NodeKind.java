package dev.flowcast.simulator.graph;

/** What a node does with a token. */
public enum NodeKind {
    START,
    END,
    TASK,
    EXCLUSIVE_GATEWAY,
    PARALLEL_GATEWAY,
    INCLUSIVE_GATEWAY,
    EVENT_GATEWAY,
    CATCH_EVENT,
    THROW_EVENT,
    BOUNDARY_EVENT,
    SUB_PROCESS
}
