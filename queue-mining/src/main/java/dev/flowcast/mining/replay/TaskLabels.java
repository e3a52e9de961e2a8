package dev.flowcast.mining.replay;

import dev.flowcast.simulator.graph.NodeKind;
import dev.flowcast.simulator.graph.ProcessGraph;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** Matches a log's activities to a model's tasks: by exact name or, failing that, ignoring case and spacing. */
public final class TaskLabels {
    private static final int NO_TASKS = 0;
    private static final Pattern SPACING = Pattern.compile("[\\s\\p{Z}\\p{Cc}\\p{Cf}\\p{Cs}\\uFFFE\\uFFFF_]+");

    private final List<List<Integer>> tasks = new ArrayList<>(List.of(List.of()));
    private final Map<String, Integer> exact = new ConcurrentHashMap<>();
    private final Map<String, Integer> loose = new HashMap<>();

    TaskLabels(ProcessGraph graph) {
        for (int node = 0; node < graph.nodes().size(); node++) {
            if (graph.node(node).kind() == NodeKind.TASK) {
                register(exact, graph.node(node).name(), node);
                register(loose, simplified(graph.node(node).name()), node);
            }
        }
    }

    /** A number for the set of tasks that may stand for the activity; never negative. */
    int labelOf(String activity) {
        return exact.computeIfAbsent(activity, name -> loose.getOrDefault(simplified(name), NO_TASKS));
    }

    List<Integer> tasksOf(int label) {
        return tasks.get(label);
    }

    private void register(Map<String, Integer> index, String name, int node) {
        int label = index.computeIfAbsent(name, key -> tasks.size());
        if (label == tasks.size()) {
            tasks.add(new ArrayList<>());
        }
        tasks.get(label).add(node);
    }

    /** Equal for names that differ only in case and spacing. */
    public static String simplified(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        return SPACING.matcher(plain).replaceAll("");
    }
}
