package dev.flowcast.models.hybrid;

import dev.flowcast.models.timing.Readout;
import dev.flowcast.models.timing.TimeTable;
import java.util.function.DoubleUnaryOperator;

/** The output reweights the bins of a table of observed times. */
final class BinReadout implements Readout {
    private final double[] chances = new double[TimeTable.BINS];

    @Override
    public DoubleUnaryOperator of(float[] output, TimeTable table) {
        table.chances(output, chances);
        return rank -> table.draw(chances, rank);
    }

    @Override
    public DoubleUnaryOperator withoutNetwork(TimeTable table) {
        return table.seconds()::at;
    }
}
