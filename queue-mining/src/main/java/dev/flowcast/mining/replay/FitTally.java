package dev.flowcast.mining.replay;

import dev.flowcast.mining.replay.Aligner.Alignment;
import dev.flowcast.mining.replay.FitReport.Deviation;
import dev.flowcast.mining.replay.FitReport.Deviation.Kind;
import dev.flowcast.simulator.graph.Node;
import dev.flowcast.simulator.graph.NodeKind;
import dev.flowcast.simulator.graph.ProcessGraph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Gathers a {@link FitReport} case by case. */
final class FitTally {
    private record Misfit(Kind kind, String activity) {}

    private final ProcessGraph graph;
    private final TaskLabels labels;
    private final Set<String> activities = new HashSet<>();
    private final Map<Misfit, Integer> counts = new HashMap<>();
    private int cases;
    private int fitting;

    FitTally(ProcessGraph graph, TaskLabels labels) {
        this.graph = graph;
        this.labels = labels;
    }

    void add(List<String> trace, Alignment alignment) {
        cases++;
        activities.addAll(trace);
        if (alignment.fits()) {
            fitting++;
            return;
        }
        Set<Misfit> misfits = new HashSet<>();
        for (int position = 0; position < trace.size(); position++) {
            List<NetTransition> move = alignment.moves().get(position);
            String activity = trace.get(position);
            if (move.isEmpty()) {
                misfits.add(new Misfit(tasksOf(activity).isEmpty() ? Kind.UNKNOWN_ACTIVITY : Kind.MISPLACED, activity));
            } else {
                addSkipped(move.subList(0, move.size() - 1), misfits);
            }
        }
        addSkipped(alignment.closing(), misfits);
        if (alignment.stuck()) {
            misfits.add(new Misfit(Kind.STUCK, trace.get(trace.size() - 1)));
        }
        misfits.forEach(misfit -> counts.merge(misfit, 1, Integer::sum));
    }

    FitReport report() {
        List<String> missing = new ArrayList<>();
        Map<String, String> loose = new TreeMap<>();
        Set<String> unseen = new TreeSet<>();
        graph.nodes().stream()
                .filter(node -> node.kind() == NodeKind.TASK)
                .map(Node::name)
                .forEach(unseen::add);
        for (String activity : new TreeSet<>(activities)) {
            List<String> names = tasksOf(activity).stream()
                    .map(task -> graph.node(task).name())
                    .toList();
            names.forEach(unseen::remove);
            if (names.isEmpty()) {
                missing.add(activity);
            } else if (!names.contains(activity)) {
                loose.put(activity, names.get(0));
            }
        }
        List<Deviation> deviations = counts.entrySet().stream()
                .map(entry ->
                        new Deviation(entry.getKey().kind(), entry.getKey().activity(), entry.getValue()))
                .sorted(Comparator.comparingInt(Deviation::cases)
                        .reversed()
                        .thenComparing(Deviation::kind)
                        .thenComparing(Deviation::activity))
                .toList();
        return new FitReport(
                cases,
                fitting,
                List.copyOf(missing),
                List.copyOf(unseen),
                Collections.unmodifiableMap(loose),
                deviations);
    }

    private void addSkipped(List<NetTransition> transitions, Set<Misfit> misfits) {
        for (NetTransition transition : transitions) {
            if (transition.task()) {
                misfits.add(
                        new Misfit(Kind.SKIPPED, graph.node(transition.node()).name()));
            }
        }
    }

    private List<Integer> tasksOf(String activity) {
        return labels.tasksOf(labels.labelOf(activity));
    }
}
