package dev.flowcast.simulator.statistics;

import org.jspecify.annotations.Nullable;

/** The exact mean and extremes of values of zero or more, and their close percentiles, in little memory. */
public final class Sample {
    private static final int SMALLEST_POWER = -10;
    private static final int POWERS = 72;

    /** A row of bins for each power of two that occurs; a value's bin is read off its leading bits. */
    private final int[] @Nullable [] rows = new int[POWERS][];

    private final int bits;
    private final int rowLength;
    private long count;
    private long zeros;
    private double sum;
    private double min = Double.POSITIVE_INFINITY;
    private double max;

    /** Percentiles to within 0.4 %. */
    public Sample() {
        this(7);
    }

    private Sample(int bits) {
        this.bits = bits;
        rowLength = 1 << bits;
    }

    /** Percentiles to within about 3 %, for samples so many that fine ones would crowd the processor's cache. */
    public static Sample coarse() {
        return new Sample(4);
    }

    public void add(double value) {
        count++;
        sum += value;
        if (value < min) {
            min = value;
        }
        if (value > max) {
            max = value;
        }
        int bin = (int) (Double.doubleToRawLongBits(value) >> (52 - bits)) - ((1023 + SMALLEST_POWER) << bits);
        if (bin < 0) {
            zeros++;
        } else {
            row(Math.min(bin >> bits, POWERS - 1))[bin & (rowLength - 1)]++;
        }
    }

    /** Takes in a sample of the same precision. */
    public void merge(Sample other) {
        count += other.count;
        zeros += other.zeros;
        sum += other.sum;
        min = Math.min(min, other.min);
        max = Math.max(max, other.max);
        for (int power = 0; power < POWERS; power++) {
            int[] theirs = other.rows[power];
            for (int bin = 0; theirs != null && bin < rowLength; bin++) {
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
            for (int bin = 0; row != null && bin < rowLength; bin++) {
                seen += row[bin];
                if (seen >= rank) {
                    double middle = Math.scalb(1 + (bin + 0.5) / rowLength, power + SMALLEST_POWER);
                    return Math.max(min, Math.min(max, middle));
                }
            }
        }
        return seen >= rank ? min : max;
    }

    private int[] row(int power) {
        int[] row = rows[power];
        if (row == null) {
            row = new int[rowLength];
            rows[power] = row;
        }
        return row;
    }
}
