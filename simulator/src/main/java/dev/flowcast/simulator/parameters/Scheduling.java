package dev.flowcast.simulator.parameters;

/** Which waiting task goes next. No rule interrupts a running task. */
public enum Scheduling {
    /** By ready time alone. */
    FIFO,
    /** By priority, then by ready time. A task that cannot start lets others pass. */
    PRIORITY,
    /** As {@link #PRIORITY}, but a task passes only if it will end before those ahead of it need its resources. */
    LOOK_AHEAD
}
