package dev.flowcast.learning.load;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A gateway's choices. The load multiplies each branch's odds, which also depend on the activity before.
 *
 * @param after by observation, like {@code taken}; numbered from 0
 */
record RouteResponse(int outputs, int[] after, int[] taken) implements Response {
    /** Of iterative scaling, which starts close: from the log's own shares. */
    private static final int SCALING_ROUNDS = 4;

    @Override
    public List<Derivatives> at(double[][] logFactors) {
        double[][] seen = new double[Arrays.stream(after).max().orElseThrow() + 1][outputs];
        IntStream.range(0, taken.length).forEach(i -> seen[after[i]][taken[i]]++);
        double[][] odds = Arrays.stream(seen).map(double[]::clone).toArray(double[][]::new);
        double[][] factors = Arrays.stream(logFactors)
                .map(own -> Arrays.stream(own).map(Math::exp).toArray())
                .toArray(double[][]::new);
        double[][] chances = new double[outputs][taken.length];
        for (int round = 0; round < SCALING_ROUNDS; round++) {
            double[][] due = expect(odds, factors, chances);
            for (int situation = 0; situation < odds.length; situation++) {
                for (int branch = 0; branch < outputs; branch++) {
                    odds[situation][branch] *=
                            seen[situation][branch] / Math.max(Double.MIN_NORMAL, due[situation][branch]);
                }
            }
        }
        // Each branch is moved on its own, and so each choice is counted from both of its sides.
        return IntStream.range(0, outputs)
                .mapToObj(branch -> new Derivatives(
                        IntStream.range(0, taken.length)
                                .mapToDouble(i -> (taken[i] == branch ? 1 : 0) - chances[branch][i])
                                .toArray(),
                        Arrays.stream(chances[branch])
                                .map(chance -> 2 * chance * (1 - chance))
                                .toArray()))
                .toList();
    }

    private double[][] expect(double[][] odds, double[][] factors, double[][] chances) {
        double[][] due = new double[odds.length][outputs];
        for (int i = 0; i < taken.length; i++) {
            double total = 0;
            for (int branch = 0; branch < outputs; branch++) {
                total += odds[after[i]][branch] * factors[branch][i];
            }
            for (int branch = 0; branch < outputs; branch++) {
                chances[branch][i] = odds[after[i]][branch] * factors[branch][i] / total;
                due[after[i]][branch] += chances[branch][i];
            }
        }
        return due;
    }
}
