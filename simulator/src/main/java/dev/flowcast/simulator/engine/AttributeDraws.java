package dev.flowcast.simulator.engine;

import dev.flowcast.simulator.parameters.Attribute;
import dev.flowcast.simulator.random.SplitMix;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Some attributes' definitions, made ready to be drawn many times. */
final class AttributeDraws {
    private record Draw(String name, BiFunction<Map<String, Object>, RandomGenerator, @Nullable Object> value) {}

    private final List<Draw> draws = new ArrayList<>();

    AttributeDraws(Map<String, Attribute> definitions) {
        definitions.forEach((name, definition) -> {
            if (definition instanceof Attribute.Choice choice) {
                Object[] labels = choice.weights().keySet().toArray();
                double[] weights = choice.weights().values().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray();
                draws.add(new Draw(name, (known, random) -> labels[SplitMix.pick(weights, weights.length, random)]));
            } else {
                draws.add(new Draw(name, (known, random) -> definition.draw(name, known, random)));
            }
        });
    }

    boolean isEmpty() {
        return draws.isEmpty();
    }

    void drawInto(Map<String, Object> values, RandomGenerator random) {
        for (Draw draw : draws) {
            Object value = draw.value.apply(values, random);
            if (value == null) {
                values.remove(draw.name);
            } else {
                values.put(draw.name, value);
            }
        }
    }
}
