package dev.flowcast.simulator.spi;

import java.util.PrimitiveIterator;
import java.util.random.RandomGenerator;

/** When cases arrive. */
@FunctionalInterface
public interface ArrivalModel {
    /** Endless instants in order, none before {@code from}, at {@code rateFactor} times the usual demand. */
    PrimitiveIterator.OfLong arrivals(long from, double rateFactor, RandomGenerator random);
}
