package dev.flowcast.simulator.spi;

/** A way of answering the engine's questions. It is asked once for each replication, from several threads. */
@FunctionalInterface
public interface Method {
    /** Answers from the parameters alone. */
    Method PARAMETERS = (context, fromParameters) -> fromParameters;

    /** The answers to use, which may hand any question on to {@code fromParameters}. */
    Behaviour behaviour(RunContext context, Behaviour fromParameters);
}
