package dev.flowcast.models.timing;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.flowcast.mining.load.Order;
import java.util.Arrays;

/** An empirical distribution of seconds, as equally likely values in ascending order. */
public final class Quantiles {
    /** With the next: from 4 to 16 values for each of a table's 32 bins, trading detail for file size. */
    private static final int FEWEST_VALUES = 128;

    private static final int MOST_VALUES = 512;

    /** Fewer other values than these would not fill one of a table's bins. */
    private static final double ALL_BUT_STRAYS = 0.97;

    private final float[] seconds;
    private final boolean constant;

    @JsonCreator
    public Quantiles(float[] seconds) {
        if (seconds.length == 0) {
            throw new IllegalArgumentException("a table of times is empty");
        }
        this.seconds = seconds.clone();
        constant = seconds[0] == at(ALL_BUT_STRAYS);
    }

    /** Each value is the mean of its share of the sample, so the sample's mean is kept exactly. */
    public static Quantiles of(double[] sample, double[] weights) {
        int[] order = Order.by(
                Arrays.stream(sample).mapToLong(Double::doubleToLongBits).toArray());
        float[] values = new float[Math.min(MOST_VALUES, Math.max(FEWEST_VALUES, 2 * sample.length))];
        double share = Arrays.stream(weights).sum() / values.length;
        int next = 0;
        double left = weights[order[0]];
        for (int i = 0; i < values.length; i++) {
            double sum = 0;
            double missing = share;
            while (left < missing - 1e-9 * share && next + 1 < order.length) {
                sum += left * sample[order[next]];
                missing -= left;
                left = weights[order[++next]];
            }
            left = Math.max(0, left - missing);
            values[i] = (float) ((sum + missing * sample[order[next]]) / share);
        }
        Arrays.sort(values);
        return new Quantiles(values[0] == values[values.length - 1] ? new float[] {values[0]} : values);
    }

    @JsonValue
    public float[] seconds() {
        return seconds.clone();
    }

    public int size() {
        return seconds.length;
    }

    /** The value at a rank between 0 and 1. */
    public double at(double rank) {
        return seconds[Math.min(seconds.length - 1, (int) (rank * seconds.length))];
    }

    /** Whether all but a stray few of the values are the smallest, which leaves a network nothing to learn. */
    public boolean constant() {
        return constant;
    }

    public double shareBelow(double value) {
        return shareUpTo(Math.nextDown((float) value));
    }

    public double shareUpTo(double value) {
        int low = 0;
        int high = seconds.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (seconds[middle] <= (float) value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return (double) low / seconds.length;
    }
}
