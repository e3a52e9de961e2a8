package dev.flowcast.models.hybrid;

import dev.flowcast.models.lstm.EachValue;
import dev.flowcast.models.timing.Readout;
import dev.flowcast.models.timing.TimeTable;
import java.util.function.DoubleUnaryOperator;

/** The output reweights the bins of a table of observed times. */
final class BinReadout implements Readout {
    private final float[] factors = new float[TimeTable.BINS];

    @Override
    public DoubleUnaryOperator of(float[] output, TimeTable table) {
        System.arraycopy(output, 0, factors, 0, factors.length);
        EachValue.exp(factors);
        return rank -> table.draw(factors, rank);
    }

    @Override
    public DoubleUnaryOperator withoutNetwork(TimeTable table) {
        return table.seconds()::at;
    }
}
