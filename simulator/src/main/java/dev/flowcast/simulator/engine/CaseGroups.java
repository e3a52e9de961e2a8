package dev.flowcast.simulator.engine;

import dev.flowcast.simulator.parameters.Attribute;
import dev.flowcast.simulator.parameters.Parameters;
import dev.flowcast.simulator.statistics.Figures;
import dev.flowcast.simulator.statistics.Measure;
import dev.flowcast.simulator.statistics.Sample;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Sums over the cases that end with the same label for an attribute. */
final class CaseGroups {
    /** An attribute with more labels is an identifier or an amount, and is dropped. */
    private static final int MOST_LABELS = 30;

    private static final class Group {
        final Sample cycleTimes = new Sample();
        long cases;
        long onTime;
        double waiting;
        double cost;
    }

    private final Map<String, Map<String, Group>> byAttribute = new HashMap<>();
    private final Set<String> dropped = new HashSet<>();
    private final boolean hasDeadline;

    CaseGroups(Parameters parameters) {
        hasDeadline = parameters.cycleTimeTarget() != null;
        // A log's numbers reach a case as text.
        parameters.caseAttributes().forEach((name, attribute) -> {
            if (attribute instanceof Attribute.Numeric) {
                dropped.add(name);
            }
        });
    }

    /** @param timed false for a case that has no cycle time */
    void add(Case current, long cycleTime, boolean timed, boolean onTime) {
        Map<String, Object> attributes = current.attributes();
        if (attributes.isEmpty()) {
            return;
        }
        for (Map.Entry<String, Object> attribute : attributes.entrySet()) {
            if (!(attribute.getValue() instanceof String label) || dropped.contains(attribute.getKey())) {
                continue;
            }
            Map<String, Group> groups = byAttribute.computeIfAbsent(attribute.getKey(), name -> new HashMap<>());
            Group group = groups.computeIfAbsent(label, first -> new Group());
            if (timed) {
                group.cycleTimes.add(cycleTime);
            }
            group.cases++;
            group.onTime += onTime ? 1 : 0;
            group.waiting += current.waiting;
            group.cost += current.cost;
            if (groups.size() > MOST_LABELS) {
                dropped.add(attribute.getKey());
                groups.clear();
            }
        }
    }

    /** By attribute and label. An attribute that was dropped has no labels. */
    Map<String, Map<String, Figures>> figures() {
        Map<String, Map<String, Figures>> all = new TreeMap<>();
        byAttribute.forEach((attribute, groups) -> {
            Map<String, Figures> byLabel = new TreeMap<>();
            groups.forEach((label, group) -> byLabel.put(label, figures(group)));
            all.put(attribute, byLabel);
        });
        return all;
    }

    private Figures figures(Group group) {
        return new Figures.Builder()
                .put(Measure.CASES, group.cases)
                .putMillis(Measure.CYCLE_TIME, group.cycleTimes)
                .putMillis(Measure.WAITING_TIME, group.waiting / group.cases)
                .put(Measure.COST, group.cost / group.cases)
                .put(Measure.SERVICE_LEVEL, hasDeadline ? group.onTime / (double) group.cases : Double.NaN)
                .build();
    }
}
