package dev.flowcast.simulator.engine;

import dev.flowcast.simulator.random.SplitMix;
import dev.flowcast.simulator.spi.Purpose;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The random streams that a case or task has opened, as a short linked list. */
record RandomStreams(
        Purpose purpose, SplitMix generator, @Nullable RandomStreams others) {
    private static final long[] KEYS = Arrays.stream(Purpose.values())
            .mapToLong(purpose -> SplitMix.scrambled(purpose.ordinal()))
            .toArray();

    static SplitMix fresh(long seed, Purpose purpose) {
        return new SplitMix(seedFor(seed, purpose));
    }

    /** What a fresh stream's first {@code nextDouble} would be. */
    static double firstDraw(long seed, Purpose purpose) {
        return SplitMix.unit(SplitMix.scrambled(seedFor(seed, purpose)));
    }

    private static long seedFor(long seed, Purpose purpose) {
        return SplitMix.mix(seed ^ KEYS[purpose.ordinal()]);
    }
}
