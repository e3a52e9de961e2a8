package dev.flowcast.experiments.distance;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/** A value for every {@link Measure}. */
public record Distances(Map<Measure, Double> values) {
    public Distances {
        values = Collections.unmodifiableMap(new EnumMap<>(values));
    }

    /** @param runs at least one */
    public static Distances mean(List<Distances> runs) {
        return of(measure ->
                runs.stream().mapToDouble(run -> run.get(measure)).average().orElseThrow());
    }

    static Distances of(ToDoubleFunction<Measure> value) {
        Map<Measure, Double> values = new EnumMap<>(Measure.class);
        for (Measure measure : Measure.values()) {
            values.put(measure, value.applyAsDouble(measure));
        }
        return new Distances(values);
    }

    public double get(Measure measure) {
        return Objects.requireNonNull(values.get(measure));
    }

    /** By {@link Measure#key}, ready for JSON. */
    public Map<String, Double> byKey() {
        Map<String, Double> byKey = new LinkedHashMap<>();
        values.forEach((measure, value) -> byKey.put(measure.key(), value));
        return byKey;
    }
}
