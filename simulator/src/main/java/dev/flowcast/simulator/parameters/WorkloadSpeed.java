package dev.flowcast.simulator.parameters;

import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Speed by the number of tasks that wait for a resource: straight lines between the points, level beyond them. */
public record WorkloadSpeed(NavigableMap<Integer, Double> points) {
    public WorkloadSpeed {
        if (points.isEmpty() || points.firstKey() < 0) {
            throw new IllegalArgumentException("Give the speed for at least one queue length of zero or more.");
        }
        points.values().forEach(speed -> Value.positive("speed", speed));
        points = Collections.unmodifiableNavigableMap(new TreeMap<>(points));
    }

    public static WorkloadSpeed of(Map<Integer, Double> speedByQueueLength) {
        return new WorkloadSpeed(new TreeMap<>(speedByQueueLength));
    }

    public double at(int waiting) {
        int within = Math.max(points.firstKey(), Math.min(points.lastKey(), waiting));
        Map.Entry<Integer, Double> below = points.floorEntry(within);
        Map.Entry<Integer, Double> above = points.ceilingEntry(within);
        double share = (within - below.getKey()) / Math.max(1.0, above.getKey() - below.getKey());
        return below.getValue() + share * (above.getValue() - below.getValue());
    }
}
