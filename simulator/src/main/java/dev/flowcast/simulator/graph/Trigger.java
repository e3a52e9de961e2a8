package dev.flowcast.simulator.graph;

/** What an event waits for or throws. */
public enum Trigger {
    NONE,
    TIMER,
    MESSAGE,
    SIGNAL,
    CONDITION,
    LINK,
    ERROR,
    ESCALATION,
    CANCEL,
    COMPENSATION,
    TERMINATE
}
