package dev.flowcast.simulator.parameters;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** An immutable value whose {@code with} methods change a fresh copy, so that new fields break no caller. */
abstract class Value<T extends Value<T>> implements Cloneable {
    @SuppressWarnings("unchecked")
    final T copy() {
        try {
            return (T) clone();
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }

    static <K, V> Map<K, V> frozen(Map<K, V> map) {
        return Collections.unmodifiableMap(new LinkedHashMap<>(map));
    }

    static <K, V> Map<K, V> plus(Map<K, V> map, K key, V value) {
        Map<K, V> larger = new LinkedHashMap<>(map);
        larger.put(key, value);
        return Collections.unmodifiableMap(larger);
    }

    static double positive(String what, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException("The %s must be above zero, not %s.".formatted(what, value));
        }
        return value;
    }

    static double notNegative(String what, double value) {
        if (!(value >= 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException("The %s must be zero or more, not %s.".formatted(what, value));
        }
        return value;
    }

    static double chance(double value) {
        if (!(value >= 0 && value <= 1)) {
            throw new IllegalArgumentException("A probability lies between 0 and 1, not at %s.".formatted(value));
        }
        return value;
    }
}
