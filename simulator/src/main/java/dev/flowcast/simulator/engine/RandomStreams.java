package dev.flowcast.simulator.engine;

import dev.flowcast.simulator.random.SplitMix;
import dev.flowcast.simulator.spi.Purpose;
import org.jspecify.annotations.Nullable;

/** The random streams that a case or task has opened, as a short linked list. */
record RandomStreams(
        Purpose purpose, SplitMix generator, @Nullable RandomStreams others) {
    static SplitMix fresh(long seed, Purpose purpose) {
        return new SplitMix(SplitMix.combine(seed, purpose.ordinal()));
    }
}
