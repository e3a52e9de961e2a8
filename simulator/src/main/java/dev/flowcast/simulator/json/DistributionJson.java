package dev.flowcast.simulator.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.flowcast.simulator.random.Distribution;
import dev.flowcast.simulator.random.Distribution.Bounded;
import dev.flowcast.simulator.random.Distribution.Empirical;
import dev.flowcast.simulator.random.Distribution.Exponential;
import dev.flowcast.simulator.random.Distribution.Fixed;
import dev.flowcast.simulator.random.Distribution.Gamma;
import dev.flowcast.simulator.random.Distribution.LogNormal;
import dev.flowcast.simulator.random.Distribution.Mixture;
import dev.flowcast.simulator.random.Distribution.Normal;
import dev.flowcast.simulator.random.Distribution.Triangular;
import dev.flowcast.simulator.random.Distribution.Uniform;
import dev.flowcast.simulator.random.Distribution.Weibull;
import dev.flowcast.simulator.time.TimeText;
import java.util.ArrayList;
import java.util.List;

/** Distributions in JSON. A bare value is a fixed one. */
public enum DistributionJson {
    /** Values are durations. */
    TIME,
    /** Values are plain numbers. */
    NUMBER;

    private static final List<String> TYPES = List.of(
            "fixed",
            "uniform",
            "triangular",
            "exponential",
            "normal",
            "lognormal",
            "gamma",
            "weibull",
            "empirical",
            "mixture");

    public Distribution read(Json json) {
        return json.node().isObject() ? json.as(this::bounded) : new Fixed(value(json));
    }

    private Distribution bounded(Json json) {
        Distribution base = base(json);
        boolean ownBounds = base instanceof Uniform || base instanceof Triangular;
        double shift = json.has("shift") ? signed(json.get("shift")) : 0;
        double min = json.has("min") && !ownBounds ? value(json.get("min")) : Double.NEGATIVE_INFINITY;
        double max = json.has("max") && !ownBounds ? value(json.get("max")) : Double.POSITIVE_INFINITY;
        boolean plain = shift == 0 && Double.isInfinite(min) && Double.isInfinite(max);
        return plain ? base : new Bounded(base, shift, min, max);
    }

    private Distribution base(Json json) {
        return switch (json.get("type").text()) {
            case "fixed" -> new Fixed(value(only(json, "value").get("value")));
            case "uniform" -> new Uniform(signed(only(json).get("min")), value(json.get("max")));
            case "triangular" ->
                new Triangular(signed(only(json, "mode").get("min")), value(json.get("mode")), value(json.get("max")));
            case "exponential" -> new Exponential(value(only(json, "mean").get("mean")));
            case "normal" -> new Normal(signed(only(json, "mean", "sd").get("mean")), value(json.get("sd")));
            case "lognormal" -> new LogNormal(value(only(json, "mean", "sd").get("mean")), value(json.get("sd")));
            case "gamma" -> new Gamma(value(only(json, "mean", "sd").get("mean")), value(json.get("sd")));
            case "weibull" ->
                new Weibull(only(json, "shape", "scale").get("shape").number(), value(json.get("scale")));
            case "empirical" -> new Empirical(only(json, "values").get("values").list(this::value));
            case "mixture" -> new Mixture(only(json, "parts").get("parts").list(this::part));
            default -> throw json.get("type").notAmong(TYPES);
        };
    }

    private Mixture.Part part(Json json) {
        return new Mixture.Part(json.allowing("weight", "value").get("weight").number(), read(json.get("value")));
    }

    private static Json only(Json json, String... parameters) {
        List<String> keys = new ArrayList<>(List.of(parameters));
        keys.addAll(List.of("type", "min", "max", "shift"));
        return json.allowing(keys);
    }

    private double value(Json json) {
        return this == TIME ? json.duration() : json.number();
    }

    private double signed(Json json) {
        return this == TIME && json.node().isNumber() ? json.number() * 1000 : value(json);
    }

    public JsonNode write(Distribution distribution) {
        return distribution instanceof Fixed fixed ? node(fixed.value()) : object(distribution);
    }

    private ObjectNode object(Distribution distribution) {
        if (distribution instanceof Fixed fixed) {
            return typed("fixed").set("value", node(fixed.value()));
        } else if (distribution instanceof Uniform uniform) {
            return range(typed("uniform"), uniform.min(), uniform.max());
        } else if (distribution instanceof Triangular triangular) {
            return range(typed("triangular"), triangular.min(), triangular.max())
                    .set("mode", node(triangular.mode()));
        } else if (distribution instanceof Exponential) {
            return typed("exponential").set("mean", node(distribution.mean()));
        } else if (distribution instanceof Normal normal) {
            return moments("normal", normal.mean(), normal.sd());
        } else if (distribution instanceof LogNormal logNormal) {
            return moments("lognormal", logNormal.mean(), logNormal.sd());
        } else if (distribution instanceof Gamma gamma) {
            return moments("gamma", gamma.mean(), gamma.sd());
        } else if (distribution instanceof Weibull weibull) {
            return typed("weibull").put("shape", weibull.shape()).set("scale", node(weibull.scale()));
        } else if (distribution instanceof Empirical empirical) {
            ObjectNode object = typed("empirical");
            ArrayNode values = object.putArray("values");
            empirical.values().forEach(value -> values.add(number(this == TIME ? value / 1000 : value)));
            return object;
        } else if (distribution instanceof Mixture mixture) {
            ObjectNode object = typed("mixture");
            ArrayNode parts = object.putArray("parts");
            for (Mixture.Part part : mixture.parts()) {
                parts.addObject().put("weight", part.weight()).set("value", write(part.distribution()));
            }
            return object;
        }
        Bounded bounded = (Bounded) distribution;
        ObjectNode object = object(bounded.base());
        if (object.has("min") || object.has("max") || object.has("shift")) {
            object = object(new Mixture(List.of(new Mixture.Part(1, bounded.base()))));
        }
        if (bounded.shift() != 0) {
            object.set("shift", node(bounded.shift()));
        }
        return range(object, this == TIME && bounded.min() < 0 ? Double.NaN : bounded.min(), bounded.max());
    }

    private ObjectNode range(ObjectNode object, double min, double max) {
        if (Double.isFinite(min)) {
            object.set("min", node(min));
        }
        return Double.isFinite(max) ? object.set("max", node(max)) : object;
    }

    private ObjectNode moments(String type, double mean, double sd) {
        return typed(type).<ObjectNode>set("mean", node(mean)).set("sd", node(sd));
    }

    private static ObjectNode typed(String type) {
        return JsonNodeFactory.instance.objectNode().put("type", type);
    }

    private JsonNode node(double value) {
        if (this == NUMBER) {
            return number(value);
        }
        return value >= 0 && value % 1000 == 0
                ? JsonNodeFactory.instance.textNode(TimeText.duration(value))
                : number(value / 1000);
    }

    /** Whole numbers without a fraction. */
    static JsonNode number(double value) {
        return value == (long) value
                ? JsonNodeFactory.instance.numberNode((long) value)
                : JsonNodeFactory.instance.numberNode(value);
    }
}
