package dev.flowcast.simulator.statistics;

import org.jspecify.annotations.Nullable;

/** The exact mean and extremes of values of zero or more, and their percentiles to within 0.4 %, in little memory. */
public final class Sample {
    private static final int FRACTION_BITS = 7;
    private static final int ROW = 1 << FRACTION_BITS;
    private static final int SHIFT = 52 - FRACTION_BITS;
    private static final int SMALLEST_POWER = -10;
    private static final int POWERS = 72;
    private static final int FIRST_BIN = (1023 + SMALLEST_POWER) * ROW;

    /** A row of bins for each power of two that occurs; a value's bin is read off its leading bits. */
    private final int[] @Nullable [] rows = new int[POWERS][];

    private long count;
    private long zeros;
    private double sum;
    private double min = Double.POSITIVE_INFINITY;
    private double max;

    public void add(double value) {
        count++;
        sum += value;
        if (value < min) {
            min = value;
        }
        if (value > max) {
            max = value;
        }
        int bin = (int) (Double.doubleToRawLongBits(value) >> SHIFT) - FIRST_BIN;
        if (bin < 0) {
            zeros++;
        } else {
            row(Math.min(bin >> FRACTION_BITS, POWERS - 1))[bin & (ROW - 1)]++;
        }
    }

    public void merge(Sample other) {
        count += other.count;
        zeros += other.zeros;
        sum += other.sum;
        min = Math.min(min, other.min);
        max = Math.max(max, other.max);
        for (int power = 0; power < POWERS; power++) {
            int[] theirs = other.rows[power];
            for (int bin = 0; theirs != null && bin < ROW; bin++) {
                row(power)[bin] += theirs[bin];
            }
        }
    }

    public long count() {
        return count;
    }

    public double sum() {
        return sum;
    }

    /** Not a number if there are no values. */
    public double mean() {
        return sum / count;
    }

    /** The least value that the given share of the values does not exceed; not a number if there are none. */
    public double percentile(double share) {
        long rank = Math.max(1, (long) Math.ceil(share * count - 1e-9));
        if (count == 0) {
            return Double.NaN;
        }
        long seen = zeros;
        for (int power = 0; power < POWERS && seen < rank && rank < count; power++) {
            int[] row = rows[power];
            for (int bin = 0; row != null && bin < ROW; bin++) {
                seen += row[bin];
                if (seen >= rank) {
                    double middle = Math.scalb(1 + (bin + 0.5) / ROW, power + SMALLEST_POWER);
                    return Math.max(min, Math.min(max, middle));
                }
            }
        }
        return seen >= rank ? min : max;
    }

    private int[] row(int power) {
        int[] row = rows[power];
        if (row == null) {
            row = new int[ROW];
            rows[power] = row;
        }
        return row;
    }
}
