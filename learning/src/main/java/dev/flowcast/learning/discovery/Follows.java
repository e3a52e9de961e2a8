package dev.flowcast.learning.discovery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;

/** How often each symbol directly follows each other. */
final class Follows {
    /** The start as a source, and the end as a target. */
    static final int EDGE = -1;

    record Arc(int from, int to, int count) {}

    /** Rows and columns are symbols plus one. */
    private final List<int[]> rows = new ArrayList<>();

    Follows(List<Sequence> log) {
        for (Sequence sequence : log) {
            int previous = EDGE;
            for (Sequence.Item item : sequence.items()) {
                add(previous + 1, item.symbol() + 1, sequence.weight());
                previous = item.symbol();
            }
            add(previous + 1, EDGE + 1, sequence.weight());
        }
    }

    /** The arcs that leave each symbol, in the order of the symbols. */
    Map<Integer, List<Arc>> arcs() {
        Map<Integer, List<Arc>> arcs = new TreeMap<>();
        for (int row = 0; row < rows.size(); row++) {
            int[] counts = rows.get(row);
            for (int column = 0; column < counts.length; column++) {
                if (counts[column] > 0) {
                    arcs.computeIfAbsent(row - 1, from -> new ArrayList<>())
                            .add(new Arc(row - 1, column - 1, counts[column]));
                }
            }
        }
        return arcs;
    }

    /** The bits needed to say what follows the chosen symbols. */
    double bits(IntPredicate sources) {
        double bits = 0;
        for (int row = 0; row < rows.size(); row++) {
            bits += sources.test(row - 1) ? bitsOf(rows.get(row)) : 0;
        }
        return bits;
    }

    double bits() {
        return bits(source -> true);
    }

    /** Code length of choices with these counts: their entropy, plus the cost of stating each further share. */
    static double bitsOf(int[] counts) {
        double total = Arrays.stream(counts).sum();
        double nats = 0;
        int outcomes = 0;
        for (int count : counts) {
            if (count > 0) {
                nats += count * Math.log(total / count);
                outcomes++;
            }
        }
        return outcomes < 2 ? 0 : (nats + (outcomes - 1) * Math.log(total) / 2) / Math.log(2);
    }

    private void add(int row, int column, int weight) {
        while (rows.size() <= row) {
            rows.add(new int[0]);
        }
        if (rows.get(row).length <= column) {
            rows.set(row, Arrays.copyOf(rows.get(row), column + 8));
        }
        rows.get(row)[column] += weight;
    }
}
