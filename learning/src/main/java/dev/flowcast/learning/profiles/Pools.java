package dev.flowcast.learning.profiles;

import static java.util.Objects.requireNonNull;

import dev.flowcast.eventlog.Event;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Groups resources by how alike their shares of the activities are. */
final class Pools {
    private static final double ALIKE = 0.7;

    private Pools() {}

    /** The connected groups, in the order of their first members. */
    static List<List<String>> of(Map<String, List<Event>> eventsByResource) {
        Map<String, Map<String, Double>> left = new LinkedHashMap<>();
        eventsByResource.forEach((resource, events) -> left.put(resource, direction(events)));
        List<List<String>> pools = new ArrayList<>();
        while (!left.isEmpty()) {
            List<String> pool = new ArrayList<>(List.of(left.keySet().iterator().next()));
            List<Map<String, Double>> directions = new ArrayList<>(List.of(requireNonNull(left.remove(pool.get(0)))));
            for (int member = 0; member < pool.size(); member++) {
                for (String other : List.copyOf(left.keySet())) {
                    if (cosine(directions.get(member), requireNonNull(left.get(other))) > ALIKE) {
                        pool.add(other);
                        directions.add(requireNonNull(left.remove(other)));
                    }
                }
            }
            pools.add(pool.stream().sorted().toList());
        }
        return pools;
    }

    /** Definition 8: each resource's tasks over those of whoever did most of each of its activities. */
    static Map<String, Double> participation(Map<String, List<Event>> eventsByResource) {
        Map<String, Double> most = new HashMap<>();
        eventsByResource
                .values()
                .forEach(events -> counts(events).forEach((activity, count) -> most.merge(activity, count, Math::max)));
        Map<String, Double> shares = new HashMap<>();
        eventsByResource.forEach((resource, events) -> shares.put(
                resource,
                events.size()
                        / counts(events).keySet().stream()
                                .mapToDouble(activity -> most.getOrDefault(activity, 0.0))
                                .sum()));
        return shares;
    }

    private static Map<String, Double> counts(List<Event> events) {
        return events.stream().collect(Collectors.toMap(Event::activity, event -> 1.0, Double::sum, TreeMap::new));
    }

    private static Map<String, Double> direction(List<Event> events) {
        Map<String, Double> counts = counts(events);
        double length = Math.sqrt(cosine(counts, counts));
        counts.replaceAll((activity, count) -> count / length);
        return counts;
    }

    private static double cosine(Map<String, Double> one, Map<String, Double> other) {
        double sum = 0;
        for (Map.Entry<String, Double> share : one.entrySet()) {
            sum += share.getValue() * other.getOrDefault(share.getKey(), 0.0);
        }
        return sum;
    }
}
