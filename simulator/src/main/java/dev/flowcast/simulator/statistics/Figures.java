package dev.flowcast.simulator.statistics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One replication's figures for the process, or for one activity, resource or role. */
public final class Figures {
    private static final Measure[] MEASURES = Measure.values();
    private static final double[] PERCENTILES = {0.1, 0.5, 0.9, 0.95, 1};

    static final Figures NONE = new Builder().build();

    private final double[] values;

    private Figures(double[] values) {
        this.values = values;
    }

    /** Not a number where the measure does not apply, or nothing was measured. */
    public double get(Measure measure) {
        return values[measure.ordinal()];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Figures that && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    /** Collects figures. */
    public static final class Builder {
        private final double[] values = new double[MEASURES.length];

        public Builder() {
            Arrays.fill(values, Double.NaN);
        }

        public Builder put(Measure measure, double value) {
            values[measure.ordinal()] = Double.isFinite(value) ? value : Double.NaN;
            return this;
        }

        public Builder putMillis(Measure measure, double millis) {
            return put(measure, millis / 1000);
        }

        /** The mean, and the percentiles that follow it. */
        public Builder put(Measure mean, Sample sample) {
            return put(mean, sample, 1);
        }

        public Builder putMillis(Measure mean, Sample millis) {
            return put(mean, millis, 1000);
        }

        public Figures build() {
            return new Figures(values.clone());
        }

        private Builder put(Measure mean, Sample sample, double divisor) {
            for (int next = 0; next < PERCENTILES.length; next++) {
                put(MEASURES[mean.ordinal() + 1 + next], sample.percentile(PERCENTILES[next]) / divisor);
            }
            return put(mean, sample.mean() / divisor);
        }
    }
}
