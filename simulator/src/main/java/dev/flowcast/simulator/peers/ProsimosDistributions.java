package dev.flowcast.simulator.peers;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.flowcast.simulator.json.Json;
import dev.flowcast.simulator.random.Distribution;
import dev.flowcast.simulator.random.Distribution.Bounded;
import dev.flowcast.simulator.random.Distribution.Exponential;
import dev.flowcast.simulator.random.Distribution.Fixed;
import dev.flowcast.simulator.random.Distribution.Gamma;
import dev.flowcast.simulator.random.Distribution.LogNormal;
import dev.flowcast.simulator.random.Distribution.Mixture;
import dev.flowcast.simulator.random.Distribution.Normal;
import dev.flowcast.simulator.random.Distribution.Triangular;
import dev.flowcast.simulator.random.Distribution.Uniform;
import dev.flowcast.simulator.random.SplitMix;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** Prosimos's distributions, in its current style and in the older one that follows SciPy. */
final class ProsimosDistributions {
    static final double SECONDS = 1000;

    /** Prosimos wants an upper bound on everything. */
    private static final double NO_LIMIT = 1e12;

    private static final int DRAWS_FOR_MOMENTS = 50_000;
    private static final List<String> NAMES = List.of(
            "fix",
            "uniform",
            "expon",
            "norm",
            "lognorm",
            "gamma",
            "triang",
            "exponnorm",
            "default",
            "histogram_sampling");

    private ProsimosDistributions() {}

    /** @param unit what one of the file's units is in ours */
    static Distribution read(Json source, double unit) {
        return source.as(json -> {
            String name = json.get("distribution_name").text();
            if (name.equals("histogram_sampling")) {
                return histogram(json.get("histogram_data"), unit);
            }
            if (!NAMES.contains(name)) {
                throw json.get("distribution_name").notAmong(NAMES);
            }
            List<Double> values = json.get("distribution_params")
                    .list(item -> PythonNumbers.read(item.node().isObject() ? item.get("value") : item));
            int needed =
                    switch (name) {
                        case "fix" -> 1;
                        case "uniform", "default" -> 2;
                        case "expon", "triang" -> 3;
                        case "exponnorm" -> 5;
                        default -> 4;
                    };
            if (values.size() < needed) {
                throw json.error(
                        "'%s' needs %d parameters, and has %d. Add the rest.".formatted(name, needed, values.size()));
            }
            return of(name, values.stream().mapToDouble(Double::doubleValue).toArray(), unit);
        });
    }

    private static Distribution of(String name, double[] p, double unit) {
        boolean old = p.length >= 5;
        return switch (name) {
            case "fix" -> new Fixed(p[0] * unit);
            case "uniform", "default" -> new Uniform(p[0] * unit, (p[1] < p[0] ? p[0] + p[1] : p[1]) * unit);
            case "triang" -> new Triangular(p[1] * unit, (p[1] + p[0] * p[2]) * unit, (p[1] + p[2]) * unit);
            case "norm" -> within(new Normal(p[0] * unit, p[1] * unit), 0, p[2], p[3], unit);
            // Four values read as mean, min and max only if those are in order; otherwise they are SciPy's.
            case "expon" -> {
                if (p.length >= 4 && p[2] <= p[1]) {
                    yield within(new Exponential(p[1] * unit), p[0], p[2], p[3], unit);
                }
                double min = Double.isFinite(p[1]) ? p[1] : 0;
                yield within(new Exponential((p[0] < min ? p[0] : p[0] - min) * unit), min, min, p[2], unit);
            }
            case "gamma" ->
                old
                        ? within(skewed(true, p[0] * p[2], p[0] * p[2] * p[2], unit), p[1], p[3], p[4], unit)
                        : within(skewed(true, p[0], p[1], unit), 0, p[2], p[3], unit);
            case "lognorm" -> {
                double mean = old ? p[2] * Math.exp(p[0] * p[0] / 2) : p[0];
                yield old
                        ? within(
                                skewed(false, mean, mean * mean * Math.expm1(p[0] * p[0]), unit),
                                p[1],
                                p[3],
                                p[4],
                                unit)
                        : within(skewed(false, mean, p[1], unit), 0, p[2], p[3], unit);
            }
            default -> within(exponentialPlusNormal(p[0] * p[2] * unit, p[2] * unit), p[1], p[3], p[4], unit);
        };
    }

    /** A gamma or log-normal distribution from its mean and variance. */
    static Distribution skewed(boolean gamma, double mean, double variance, double unit) {
        if (mean == 0 || variance == 0) {
            return new Fixed(mean * unit);
        }
        double sd = Math.sqrt(variance) * unit;
        return gamma ? new Gamma(mean * unit, sd) : new LogNormal(mean * unit, sd);
    }

    /** We have no such family, so a fixed sample of it stands in. */
    private static Distribution exponentialPlusNormal(double mean, double sd) {
        SplitMix random = new SplitMix(0);
        List<Mixture.Part> parts = new ArrayList<>();
        for (int part = 0; part < 200; part++) {
            parts.add(new Mixture.Part(
                    1,
                    new Bounded(
                            new Exponential(mean),
                            sd * random.nextGaussian(),
                            Double.NEGATIVE_INFINITY,
                            Double.POSITIVE_INFINITY)));
        }
        return new Mixture(parts);
    }

    private static Distribution within(Distribution base, double shift, double min, double max, double unit) {
        if (max < 0 && unit == 1) {
            // It keeps no negative draw, and then falls back on the mean.
            return new Fixed(base.mean() + shift);
        }
        // An unknown bound is none.
        return new Bounded(
                base, shift * unit, min > 0 ? min * unit : 0, max < NO_LIMIT ? max * unit : Double.POSITIVE_INFINITY);
    }

    private static Distribution histogram(Json json, double unit) {
        List<Double> cumulative = json.get("cdf").list(Json::number);
        List<Double> midpoints = json.get("bin_midpoints").list(Json::number);
        if (cumulative.size() != midpoints.size()) {
            throw json.error("cdf and bin_midpoints must be equally long.");
        }
        List<Mixture.Part> parts = new ArrayList<>();
        for (int bin = 0; bin < cumulative.size(); bin++) {
            double weight = cumulative.get(bin) - (bin == 0 ? 0 : cumulative.get(bin - 1));
            parts.add(new Mixture.Part(weight, new Fixed(midpoints.get(bin) * unit)));
        }
        return new Mixture(parts);
    }

    /** Writes the distribution times a scale. False if it had to become a gamma one of the same mean and variance. */
    static boolean write(Distribution distribution, double scale, ObjectNode target) {
        Distribution base = distribution instanceof Bounded bounded ? bounded.base() : distribution;
        double shift = distribution instanceof Bounded bounded ? bounded.shift() * scale : 0;
        double min = distribution instanceof Bounded bounded ? Math.max(0, bounded.min()) * scale : 0;
        double max = Math.min(NO_LIMIT, distribution instanceof Bounded bounded ? bounded.max() * scale : NO_LIMIT);
        double mean = base.mean() * scale;
        if (base instanceof Fixed || scale == 0) {
            put(target, "fix", distribution.mean() * scale);
        } else if (distribution instanceof Uniform uniform) {
            put(target, "uniform", uniform.min() * scale, uniform.max() * scale);
        } else if (base instanceof Exponential && shift <= min) {
            put(target, "expon", mean + min, min, max);
        } else if (base instanceof Normal normal) {
            put(target, "norm", mean + shift, normal.sd() * scale, min, max);
        } else if (base instanceof LogNormal logNormal && shift == 0) {
            put(target, "lognorm", mean, Math.pow(logNormal.sd() * scale, 2), min, max);
        } else if (base instanceof Gamma gamma && shift == 0) {
            put(target, "gamma", mean, Math.pow(gamma.sd() * scale, 2), min, max);
        } else {
            SplitMix random = new SplitMix(0);
            SummaryStatistics draws = new SummaryStatistics();
            for (int draw = 0; draw < DRAWS_FOR_MOMENTS; draw++) {
                draws.addValue(Math.max(0, distribution.sample(random)) * scale);
            }
            if (draws.getVariance() == 0) {
                return write(new Fixed(draws.getMean()), 1, target);
            }
            put(target, "gamma", draws.getMean(), draws.getVariance(), 0, NO_LIMIT);
            return false;
        }
        return true;
    }

    private static void put(ObjectNode target, String name, double... values) {
        ArrayNode parameters = target.put("distribution_name", name).putArray("distribution_params");
        for (double value : values) {
            parameters.addObject().put("value", value);
        }
    }
}
