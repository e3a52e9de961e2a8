package dev.flowcast.simulator.parameters;

import java.util.List;
import java.util.Map;

/**
 * Moves the shares of a choice from one set of values to another, whatever decides it. A way that is to lose cases
 * gives up that part of them to the ways that are to gain, so that as few cases as possible change their way.
 */
public record Rerouting(Map<String, Double> from, Map<String, Double> to) {
    /** Leaves every case on its way. */
    public static final Rerouting NONE = new Rerouting(Map.of(), Map.of());

    public Rerouting {
        if (!from.keySet().equals(to.keySet())) {
            throw new IllegalArgumentException("Give shares for the same ways before and after the change.");
        }
        from.values().forEach(Value::chance);
        to.values().forEach(Value::chance);
        from = Value.frozen(from);
        to = Value.frozen(to);
    }

    /** For each way, the chance that a case which chose it keeps to it. */
    public double[] kept(List<String> ways) {
        boolean anyGains = ways.stream().anyMatch(way -> gain(way) > 0);
        return ways.stream()
                .mapToDouble(way -> {
                    double after = to.getOrDefault(way, 1.0);
                    return !anyGains ? 1 : after == 0 ? 0 : Math.min(1, after / from.getOrDefault(way, 1.0));
                })
                .toArray();
    }

    /** For each way, its share of the cases that change theirs. */
    public double[] gained(List<String> ways) {
        double total = ways.stream().mapToDouble(this::gain).sum();
        return ways.stream()
                .mapToDouble(way -> total == 0 ? 0 : gain(way) / total)
                .toArray();
    }

    private double gain(String way) {
        return Math.max(0, to.getOrDefault(way, 0.0) - from.getOrDefault(way, 0.0));
    }
}
