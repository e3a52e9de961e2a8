package dev.flowcast.models.rims;

import dev.flowcast.models.timing.Readout;
import dev.flowcast.models.timing.TimeTable;
import java.util.function.DoubleUnaryOperator;

/** The one output, times the scale, is the logarithm of one plus the seconds. */
record PointReadout(double scale) implements Readout {
    @Override
    public DoubleUnaryOperator of(float[] output, TimeTable table) {
        double seconds = Math.expm1(Math.max(0, Math.min(1, output[0])) * scale);
        return rank -> seconds;
    }

    @Override
    public DoubleUnaryOperator withoutNetwork(TimeTable table) {
        return rank -> table.seconds().at(0.5);
    }
}
