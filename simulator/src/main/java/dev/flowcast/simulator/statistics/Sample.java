package dev.flowcast.simulator.statistics;

/** The exact mean and extremes of values of zero or more, and their close percentiles, in little memory. */
public final class Sample {
    private static final int SMALLEST_POWER = -10;
    private static final int POWERS = 72;

    private static final int[] NO_BINS = {};

    private final int bits;

    /** They span the powers of two that have occurred. A value's bin is read off its leading bits. */
    private int[] bins = NO_BINS;

    private int firstBin;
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
    }

    /** Percentiles to within about 3 %, for samples so many that fine ones would crowd the processor's cache. */
    public static Sample coarse() {
        return new Sample(4);
    }

    public void add(double value) {
        count++;
        sum += value;
        min = value < min ? value : min;
        max = value > max ? value : max;
        countInBin(binOf(value));
    }

    /** Adds every {@code step}-th value, from position {@code from} up to {@code until}. */
    public void addAll(double[] values, int from, int until, int step) {
        double total = sum;
        double least = min;
        double most = max;
        for (int index = from; index < until; index += step) {
            double value = values[index];
            total += value;
            least = value < least ? value : least;
            most = value > most ? value : most;
            int bin = binOf(value);
            int position = bin - firstBin;
            if (position >= 0 && position < bins.length) {
                bins[position]++;
            } else {
                countInBin(bin);
            }
        }
        count += (until - from + step - 1) / step;
        sum = total;
        min = least;
        max = most;
    }

    public void addZeros(long many) {
        count += many;
        zeros += many;
        min = many > 0 ? Math.min(0, min) : min;
    }

    /** Takes in a sample of the same precision. */
    public void merge(Sample other) {
        count += other.count;
        zeros += other.zeros;
        sum += other.sum;
        min = Math.min(min, other.min);
        max = Math.max(max, other.max);
        if (other.bins.length > 0) {
            reach(other.firstBin + other.bins.length - 1);
            int offset = reach(other.firstBin);
            for (int position = 0; position < other.bins.length; position++) {
                bins[offset + position] += other.bins[position];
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
        for (int position = 0; position < bins.length && seen < rank && rank < count; position++) {
            seen += bins[position];
            if (seen >= rank) {
                int bin = firstBin + position;
                double middle = Math.scalb(1 + (bin % (1 << bits) + 0.5) / (1 << bits), (bin >> bits) + SMALLEST_POWER);
                return Math.max(min, Math.min(max, middle));
            }
        }
        return seen >= rank ? min : max;
    }

    /** Negative for a value that counts as zero. */
    private int binOf(double value) {
        return (int) (Double.doubleToRawLongBits(value) >> (52 - bits)) - ((1023 + SMALLEST_POWER) << bits);
    }

    private void countInBin(int bin) {
        int position = bin - firstBin;
        if (position >= 0 && position < bins.length) {
            bins[position]++;
        } else if (bin < 0) {
            zeros++;
        } else {
            position = reach(Math.min(bin, (POWERS << bits) - 1));
            bins[position]++;
        }
    }

    /** Widens the bins to take this one in, and gives its position. */
    private int reach(int bin) {
        if (bin >= firstBin && bin < firstBin + bins.length) {
            return bin - firstBin;
        }
        int power = bin >> bits << bits;
        int had = bins.length == 0 ? power : firstBin;
        firstBin = Math.min(had, power);
        int[] wider = new int[Math.max(had + bins.length, power + (1 << bits)) - firstBin];
        System.arraycopy(bins, 0, wider, had - firstBin, bins.length);
        bins = wider;
        return bin - firstBin;
    }
}
