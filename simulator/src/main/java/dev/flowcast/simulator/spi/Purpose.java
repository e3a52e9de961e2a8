package dev.flowcast.simulator.spi;

/** What a random stream is for. Streams of different purposes never shift each other. */
public enum Purpose {
    ARRIVAL,
    ROUTING,
    ALLOCATION,
    DELAY,
    DURATION,
    ATTRIBUTES,
    AVAILABILITY,
    OUTSIDE,
    QUEUEING
}
