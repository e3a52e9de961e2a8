package dev.flowcast.report.map;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;

/**
 * The map at one position of its activities slider.
 *
 * @param activities how many are shown
 * @param paths in the order in which the paths slider adds them
 * @param fewest so many keep every activity on a way from the start to the end
 * @param simple so many are shown at first
 * @param moves along all paths, even those too rare to be listed
 */
record Level(int activities, List<Path> paths, int fewest, int simple, long moves) {
    /** More take seconds to lay out, and nobody could read them. */
    private static final int MOST_PATHS = 150;

    /** At first, a path is shown if it is taken this often per case, while there is room. */
    private static final double SIMPLE_FREQUENCY = 0.04;

    private static final double SIMPLE_PATHS_PER_NODE = 1.8;

    /** @param seconds the mean time from the end of one task to the start of the next */
    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    record Path(int from, int to, long count, long seconds) {}

    static Level of(List<CaseSteps> cases, int activities) {
        int nodes = ProcessMap.FIRST_ACTIVITY + activities;
        List<Path> all = tally(cases, nodes);
        Set<Path> ordered = new LinkedHashSet<>(tree(all, ProcessMap.START, Path::from, Path::to));
        ordered.addAll(tree(all, ProcessMap.END, Path::to, Path::from));
        int fewest = ordered.size();
        ordered.addAll(all);
        List<Path> paths = ordered.stream().limit(Math.max(fewest, MOST_PATHS)).toList();
        long moves = all.stream().mapToLong(Path::count).sum();
        int simple = fewest;
        while (simple < Math.min(paths.size(), SIMPLE_PATHS_PER_NODE * nodes)
                && paths.get(simple).count() >= SIMPLE_FREQUENCY * cases.size()) {
            simple++;
        }
        return new Level(activities, paths, fewest, simple, moves);
    }

    /** The commonest first. */
    private static List<Path> tally(List<CaseSteps> cases, int nodes) {
        long[][] counts = new long[nodes][nodes];
        double[][] millis = new double[nodes][nodes];
        for (CaseSteps one : cases) {
            one.forEachMove(nodes, (from, to) -> {
                counts[from.node()][to.node()]++;
                millis[from.node()][to.node()] += (double) (to.start() - from.end());
            });
        }
        List<Path> paths = new ArrayList<>();
        for (int from = 0; from < nodes; from++) {
            for (int to = 0; to < nodes; to++) {
                long count = counts[from][to];
                if (count > 0) {
                    paths.add(new Path(from, to, count, Math.round(millis[from][to] / count / 1000)));
                }
            }
        }
        paths.sort(Comparator.comparingLong(Path::count).reversed());
        return paths;
    }

    /** Reaches every node from the root, each time by the commonest path that leads somewhere new. */
    private static List<Path> tree(
            List<Path> commonestFirst, int root, ToIntFunction<Path> near, ToIntFunction<Path> far) {
        List<Path> tree = new ArrayList<>();
        BitSet reached = new BitSet();
        reached.set(root);
        while (true) {
            Optional<Path> next = commonestFirst.stream()
                    .filter(path -> reached.get(near.applyAsInt(path)) && !reached.get(far.applyAsInt(path)))
                    .findFirst();
            if (next.isEmpty()) {
                return tree;
            }
            tree.add(next.get());
            reached.set(far.applyAsInt(next.get()));
        }
    }
}
