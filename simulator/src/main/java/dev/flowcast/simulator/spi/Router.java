package dev.flowcast.simulator.spi;

/** Which way a case goes. */
@FunctionalInterface
public interface Router {
    /** The position, among an exclusive gateway's outgoing flows, of the one to take. */
    int choose(CaseView current, int gateway, long now);
}
