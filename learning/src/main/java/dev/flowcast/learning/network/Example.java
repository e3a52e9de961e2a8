package dev.flowcast.learning.network;

import dev.flowcast.models.lstm.Window;
import dev.flowcast.models.timing.Quantiles;
import java.util.Arrays;

/**
 * A window and its answer. For a point prediction, {@code low} is the value. For bins, the answer is a rank
 * between 0 and 1, known to lie from {@code low} to {@code high}: equal values, such as zero waits, span many bins.
 */
public record Example(Window window, float low, float high, float weight) {
    /** A time that lies from {@code low} to {@code high} seconds, as ranks in a table. */
    public static Example ranked(Window window, double low, double high, Quantiles table, float weight) {
        // A table's values are means, so an observation may fall between two of them.
        double margin = 0.5 / table.size();
        return new Example(
                window,
                (float) Math.max(0, table.shareBelow(low) - margin),
                (float) Math.min(1, table.shareUpTo(high) + margin),
                weight);
    }

    /** Spreads the answer over {@code outputs} values, starting at {@code offset}. */
    public void label(int outputs, float[] into, int offset) {
        if (outputs == 1) {
            into[offset] = low;
            return;
        }
        Arrays.fill(into, offset, offset + outputs, 0);
        double from = low * outputs;
        double to = high * outputs;
        for (int bin = (int) from; bin < Math.min(to, outputs); bin++) {
            into[offset + bin] = (float) ((Math.min(to, bin + 1) - Math.max(from, bin)) / (to - from));
        }
    }

    /** The absolute error of a point prediction. */
    public double loss(float[] output) {
        return Math.abs(output[0] - low);
    }
}
