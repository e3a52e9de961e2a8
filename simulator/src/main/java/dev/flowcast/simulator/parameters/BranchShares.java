package dev.flowcast.simulator.parameters;

import dev.flowcast.simulator.expression.Expression;
import dev.flowcast.simulator.graph.Node;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Reads the numbers on an exclusive split, which people write as shares, percentages or weights. */
public final class BranchShares {
    /** How far rounded shares may miss their total. */
    private static final double ROUNDING = 0.025;

    private BranchShares() {}

    /** The given numbers, as shares of 1 where other branches are to take the rest. Any guess goes to the notes. */
    public static Map<Integer, Double> read(
            Node split, Map<Integer, Double> given, int branches, Consumer<String> notes) {
        double sum = given.values().stream().mapToDouble(Double::doubleValue).sum();
        if (given.size() == branches) {
            boolean whole = given.values().stream().allMatch(value -> value == Math.rint(value));
            if (!whole && Math.abs(sum - 1) > ROUNDING && Math.abs(sum / 100 - 1) > ROUNDING) {
                notes.accept("The probabilities of %s add up to %s, so they are read as weights. Make them add up to 1."
                        .formatted(split.describe(), text(sum)));
            }
            return given;
        }
        if (sum <= 1 + ROUNDING) {
            return given;
        }
        if (sum <= 100 * (1 + ROUNDING) && given.values().stream().anyMatch(value -> value > 1)) {
            notes.accept(("The probabilities of %s add up to %s, so they are read as percentages, and the branches"
                            + " without one share the rest. Write them from 0 to 1.")
                    .formatted(split.describe(), text(sum)));
            Map<Integer, Double> shares = new TreeMap<>(given);
            shares.replaceAll((branch, percent) -> percent / 100);
            return shares;
        }
        notes.accept(("The probabilities of %s add up to %s, which leaves nothing for the branches without one."
                        + " Make them add up to less than 1, or give every branch its own.")
                .formatted(split.describe(), text(sum)));
        return given;
    }

    private static String text(double sum) {
        return Expression.plain(Math.rint(1000 * sum) / 1000);
    }
}
