package dev.flowcast.simulator.spi;

/** The answers for one replication. The listener hears each fact before any other listener does. */
public record Behaviour(
        ArrivalModel arrivals,
        Router router,
        Allocator allocator,
        DelayModel delays,
        DurationModel durations,
        RunListener listener) {}
