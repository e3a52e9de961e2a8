package dev.flowcast.simulator.spi;

import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.random.RandomGenerator;

/** When cases arrive. */
@FunctionalInterface
public interface ArrivalModel {
    /** Endless instants in order, none before {@code from}, at {@code rateFactor} times the usual demand. */
    PrimitiveIterator.OfLong arrivals(long from, double rateFactor, RandomGenerator random);

    /**
     * Values in place of a new case's drawn ones, where a method knows how attributes go together.
     *
     * @param drawn by the parameters, each on its own, with the given ones in their place
     * @param given the names of those that are facts
     */
    default Map<String, Object> attributes(Map<String, Object> drawn, Set<String> given, RandomGenerator random) {
        return Map.of();
    }
}
