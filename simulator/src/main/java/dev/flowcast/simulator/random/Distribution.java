package dev.flowcast.simulator.random;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/** A random number. Where it stands for a time, its unit is the millisecond. */
public sealed interface Distribution {
    int REDRAWS = 200;

    /** The longest time that is ever drawn, which is small enough to add others to. */
    long LONGEST = Long.MAX_VALUE / 4;

    double sample(RandomGenerator random);

    /** The mean before any draw is refused for being negative or out of bounds. */
    double mean();

    /** A draw as a duration. Negative draws are made again. */
    default long sampleMillis(RandomGenerator random) {
        for (int tries = 0; tries < REDRAWS; tries++) {
            double value = sample(random);
            if (value >= 0) {
                return Math.min(LONGEST, (long) (value + 0.5));
            }
        }
        return 0;
    }

    /** What is left of a duration that has already lasted {@code spent}; zero if it hardly ever lasts that long. */
    default long sampleRemaining(RandomGenerator random, long spent) {
        if (spent <= 0) {
            return sampleMillis(random);
        }
        for (int tries = 0; tries < 10 * REDRAWS; tries++) {
            long total = sampleMillis(random);
            if (total > spent) {
                return total - spent;
            }
        }
        return 0;
    }

    private static void require(boolean holds, String rule) {
        if (!holds) {
            throw new IllegalArgumentException(rule);
        }
    }

    private static void requireFinite(double sumOfParameters) {
        require(Double.isFinite(sumOfParameters), "A distribution's parameters must be finite numbers.");
    }

    record Fixed(double value) implements Distribution {
        public Fixed {
            requireFinite(value);
        }

        @Override
        public double sample(RandomGenerator random) {
            return value;
        }

        @Override
        public double mean() {
            return value;
        }
    }

    record Uniform(double min, double max) implements Distribution {
        public Uniform {
            requireFinite(min + max);
            require(min <= max, "The minimum is above the maximum. Swap them.");
        }

        @Override
        public double sample(RandomGenerator random) {
            return min + (max - min) * random.nextDouble();
        }

        @Override
        public double mean() {
            return (min + max) / 2;
        }
    }

    record Triangular(double min, double mode, double max) implements Distribution {
        public Triangular {
            requireFinite(min + max);
            require(min <= mode && mode <= max, "The mode must lie between the minimum and the maximum.");
        }

        @Override
        public double sample(RandomGenerator random) {
            double along = random.nextDouble() * (max - min);
            return along < mode - min
                    ? min + Math.sqrt(along * (mode - min))
                    : max - Math.sqrt((max - min - along) * (max - mode));
        }

        @Override
        public double mean() {
            return (min + mode + max) / 3;
        }
    }

    record Exponential(double mean) implements Distribution {
        public Exponential {
            requireFinite(mean);
            require(mean >= 0, "The mean cannot be negative.");
        }

        @Override
        public double sample(RandomGenerator random) {
            return mean * random.nextExponential();
        }

        @Override
        public long sampleRemaining(RandomGenerator random, long spent) {
            return sampleMillis(random);
        }
    }

    record Normal(double mean, double sd) implements Distribution {
        public Normal {
            requireFinite(mean + sd);
            require(sd >= 0, "The standard deviation cannot be negative.");
        }

        @Override
        public double sample(RandomGenerator random) {
            return mean + sd * random.nextGaussian();
        }

        /** The mean as a time, whose negative draws are made again. */
        public double meanAboveZero() {
            double z = mean / sd;
            if (!(Math.abs(z) < 6)) {
                return Math.max(0, mean);
            }
            // Where next to nothing is cut off, a run is spared the loading of a mathematics library.
            double kept = z > 4 ? 1 : org.apache.commons.math3.special.Erf.erfc(-z / Math.sqrt(2)) / 2;
            return mean + sd * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI) / kept;
        }
    }

    /** The mean and deviation are those of the value, not of its logarithm. */
    record LogNormal(double mean, double sd) implements Distribution {
        public LogNormal {
            requireFinite(mean + sd);
            require(mean > 0 && sd >= 0, "The mean must be above zero, and the standard deviation not below it.");
        }

        @Override
        public double sample(RandomGenerator random) {
            double variance = Math.log(1 + sd * sd / (mean * mean));
            return mean * Math.exp(Math.sqrt(variance) * random.nextGaussian() - variance / 2);
        }
    }

    record Gamma(double mean, double sd) implements Distribution {
        public Gamma {
            requireFinite(mean + sd);
            require(mean > 0 && sd >= 0, "The mean must be above zero, and the standard deviation not below it.");
        }

        /** Marsaglia and Tsang's method. */
        @Override
        public double sample(RandomGenerator random) {
            double shape = mean * mean / (sd * sd);
            if (!(shape < 1e12 && shape > 0)) {
                return mean;
            }
            double boost = shape < 1 ? Math.pow(random.nextDouble(), 1 / shape) : 1;
            double d = (shape < 1 ? shape + 1 : shape) - 1.0 / 3;
            while (true) {
                double x = random.nextGaussian();
                double root = 1 + x / Math.sqrt(9 * d);
                double v = root * root * root;
                if (v > 0 && accepts(random.nextDouble(), x * x, v, d)) {
                    return d * v * boost * mean / shape;
                }
            }
        }

        /** The first bound settles most draws without a logarithm. */
        private static boolean accepts(double uniform, double square, double v, double d) {
            return uniform < 1 - 0.0331 * square * square
                    || Math.log(uniform) < square / 2 + d - d * v + d * Math.log(v);
        }
    }

    record Weibull(double shape, double scale) implements Distribution {
        public Weibull {
            requireFinite(shape + scale);
            require(shape > 0 && scale > 0, "The shape and the scale must be above zero.");
        }

        @Override
        public double sample(RandomGenerator random) {
            return scale * Math.pow(random.nextExponential(), 1 / shape);
        }

        @Override
        public double mean() {
            return scale * org.apache.commons.math3.special.Gamma.gamma(1 + 1 / shape);
        }
    }

    /** One of the observed values, each as likely as any other. */
    record Empirical(List<Double> values) implements Distribution {
        public Empirical {
            require(!values.isEmpty(), "An empirical distribution needs at least one value.");
            values = values.stream().sorted().toList();
            requireFinite(values.get(0) + values.get(values.size() - 1));
        }

        public static Empirical of(double... values) {
            return new Empirical(Arrays.stream(values).boxed().toList());
        }

        @Override
        public double sample(RandomGenerator random) {
            return values.get((int) (random.nextDouble() * values.size()));
        }

        @Override
        public double mean() {
            return values.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
        }
    }

    /** One of several distributions, by weight: a histogram, or a delay that only some tasks have. */
    record Mixture(List<Part> parts) implements Distribution {
        public record Part(double weight, Distribution distribution) {
            public Part {
                require(weight >= 0 && Double.isFinite(weight), "A weight cannot be negative.");
            }
        }

        public Mixture {
            parts = List.copyOf(parts);
            require(totalWeight(parts) > 0, "At least one weight must be above zero.");
        }

        @Override
        public double sample(RandomGenerator random) {
            double left = random.nextDouble() * totalWeight(parts);
            int part = 0;
            while (part < parts.size() - 1 && left >= parts.get(part).weight) {
                left -= parts.get(part++).weight;
            }
            return parts.get(part).distribution.sample(random);
        }

        @Override
        public double mean() {
            return parts.stream()
                            .mapToDouble(part -> part.weight * part.distribution.mean())
                            .sum()
                    / totalWeight(parts);
        }

        private static double totalWeight(List<Part> parts) {
            double total = 0;
            for (Part part : parts) {
                total += part.weight;
            }
            return total;
        }
    }

    /** Another distribution plus a shift, drawn again until it lies within bounds, which may be infinite. */
    record Bounded(Distribution base, double shift, double min, double max) implements Distribution {
        public Bounded {
            requireFinite(shift);
            require(min <= max, "The minimum is above the maximum. Swap them.");
        }

        @Override
        public double sample(RandomGenerator random) {
            for (int tries = 0; tries < REDRAWS; tries++) {
                double value = shift + base.sample(random);
                if (value >= min && value <= max) {
                    return value;
                }
            }
            return mean();
        }

        @Override
        public double mean() {
            return Math.max(min, Math.min(max, shift + base.mean()));
        }
    }
}
