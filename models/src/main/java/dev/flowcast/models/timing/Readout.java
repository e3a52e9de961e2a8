package dev.flowcast.models.timing;

import java.util.function.DoubleUnaryOperator;

/** Turns a network's output into a time: a function from a rank between 0 and 1 to seconds. For one thread. */
public interface Readout {
    /** Valid until the next call. */
    DoubleUnaryOperator of(float[] output, TimeTable table);

    /** Where the log was too small for a network, or leaves it nothing to learn. */
    DoubleUnaryOperator withoutNetwork(TimeTable table);
}
