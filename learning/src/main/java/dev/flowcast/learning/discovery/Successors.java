package dev.flowcast.learning.discovery;

import dev.flowcast.learning.discovery.Follows.Arc;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** What may follow each symbol in the diagram. In a dense machine, rare arcs pass through one shared junction. */
final class Successors {
    /** The junction, as a source and as a target. */
    static final int JUNCTION = Integer.MAX_VALUE;

    /** A machine with more arcs than this for each symbol is too dense to read. */
    private static final double DENSE = 2.5;

    /** With so few arcs, a diagram fits a screen however dense it is. */
    private static final int ALWAYS_READABLE = 24;

    /** The arcs for each symbol that stay direct in a dense machine. */
    private static final double KEPT = 1.25;

    /** So that a small process keeps its main paths. */
    private static final int MIN_KEPT = 16;

    /** An arc stays direct only if it carries this share of what leaves its source. */
    private static final double MIN_SHARE = 0.1;

    private static final Comparator<Arc> COMMONEST_FIRST =
            Comparator.comparingInt(Arc::count).reversed();

    private Successors() {}

    /** Each set has the commonest successor first. */
    static Map<Integer, Set<Integer>> of(BlockGraph machine) {
        List<Arc> arcs = machine.arcs().values().stream()
                .flatMap(List::stream)
                .sorted(COMMONEST_FIRST)
                .toList();
        int symbols = machine.arcs().size();
        Set<Arc> rare = arcs.size() > Math.max(ALWAYS_READABLE, DENSE * symbols) ? rareArcs(machine) : Set.of();
        Map<Integer, Set<Integer>> successors = new TreeMap<>();
        for (Arc arc : arcs) {
            if (rare.contains(arc)) {
                successors
                        .computeIfAbsent(arc.from(), from -> new LinkedHashSet<>())
                        .add(JUNCTION);
                successors
                        .computeIfAbsent(JUNCTION, from -> new LinkedHashSet<>())
                        .add(arc.to());
            } else {
                successors
                        .computeIfAbsent(arc.from(), from -> new LinkedHashSet<>())
                        .add(arc.to());
            }
        }
        return successors;
    }

    private static Set<Arc> rareArcs(BlockGraph machine) {
        Set<Arc> rare = new HashSet<>();
        List<Arc> common = new ArrayList<>();
        for (List<Arc> leaving : machine.arcs().values()) {
            int total = leaving.stream().mapToInt(Arc::count).sum();
            for (Arc arc : leaving) {
                if (leaving.size() > 1 && !isSkippable(machine, arc.from()) && !isSkippable(machine, arc.to())) {
                    (arc.count() < MIN_SHARE * total ? rare : common).add(arc);
                }
            }
        }
        common.sort(COMMONEST_FIRST);
        common.stream()
                .skip((long) Math.max(MIN_KEPT, KEPT * machine.arcs().size()))
                .forEach(rare::add);
        // With both the start and the end on the junction, a case could pass without any task.
        if (rare.stream().anyMatch(arc -> arc.to() == Follows.EDGE)) {
            boolean fewerStarts = rare.stream()
                            .filter(arc -> arc.from() == Follows.EDGE)
                            .count()
                    <= rare.stream().filter(arc -> arc.to() == Follows.EDGE).count();
            rare.removeIf(arc -> (fewerStarts ? arc.from() : arc.to()) == Follows.EDGE);
        }
        return rare;
    }

    /** A block that can be passed without a task would form a silent cycle with the junction. */
    private static boolean isSkippable(BlockGraph machine, int symbol) {
        List<BlockGraph> branches = machine.blocks().get(symbol);
        return branches != null && branches.stream().allMatch(BlockGraph::isSkippable);
    }
}
