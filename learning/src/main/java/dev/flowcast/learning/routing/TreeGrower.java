package dev.flowcast.learning.routing;

import dev.flowcast.mining.evidence.Evidence;
import dev.flowcast.models.routing.BranchTree;
import dev.flowcast.models.routing.Question.Kind;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Splits a gateway's decisions by the most telling question, for as long as the gain is more than chance. */
final class TreeGrower {
    private static final int DEEPEST = 24;
    private static final int FEWEST_DECISIONS = 5;
    /** Each node leans this many decisions towards its parent, so that no loop loses its way out. */
    private static final double BACK_OFF = 0.1;

    private record Split(int measure, int level, double gain) {}

    private final Decisions decisions;

    TreeGrower(Decisions decisions) {
        this.decisions = decisions;
    }

    BranchTree grow() {
        int[] all = IntStream.range(0, decisions.size()).toArray();
        BranchTree overall = grow(all, new float[decisions.branches], 0, 0);
        if (decisions.measures.isEmpty()) {
            return overall;
        }
        // A case's first choice leans towards nothing: a later one's way to the end would give a case with no task.
        Split first = new Split(0, 0, 0);
        int[] opening = side(all, first, true);
        if (opening.length == 0 || opening.length == all.length) {
            return grow(all, overall.chances(), 0, DEEPEST);
        }
        return new BranchTree(
                overall.chances(),
                decisions.measures.get(0).question(0),
                grow(opening, overall.chances(), 0, DEEPEST),
                grow(side(all, first, false), overall.chances(), BACK_OFF, DEEPEST));
    }

    private BranchTree grow(int[] rows, float[] parent, double backOff, int depthLeft) {
        double[] weighted = new double[decisions.branches];
        int[] counts = new int[decisions.branches];
        double[] weights = decisions.weights.among(
                Arrays.stream(rows).map(decisions::caseOf).toArray());
        for (int i = 0; i < rows.length; i++) {
            int row = rows[i];
            weighted[decisions.branch(row)] += weights[i];
            counts[decisions.branch(row)]++;
        }
        double total = Arrays.stream(weighted).sum();
        double lean = backOff / (rows.length + backOff);
        float[] chances = new float[weighted.length];
        for (int branch = 0; branch < chances.length; branch++) {
            chances[branch] = (float) ((1 - lean) * weighted[branch] / total + lean * parent[branch]);
        }
        Split split = depthLeft > 0 ? bestSplit(rows, counts) : null;
        if (split == null) {
            return new BranchTree(chances, null, null, null);
        }
        return new BranchTree(
                chances,
                decisions.measures.get(split.measure()).question(split.level()),
                grow(side(rows, split, true), chances, BACK_OFF, depthLeft - 1),
                grow(side(rows, split, false), chances, BACK_OFF, depthLeft - 1));
    }

    private int[] side(int[] rows, Split split, boolean answer) {
        Decisions.Measure measure = decisions.measures.get(split.measure());
        return Arrays.stream(rows)
                .filter(row -> measure.holds(decisions.level(row, split.measure()), split.level()) == answer)
                .toArray();
    }

    private @Nullable Split bestSplit(int[] rows, int[] counts) {
        Split best = null;
        double unsplit = logLikelihood(counts);
        long taken = Arrays.stream(counts).filter(count -> count > 0).count();
        for (int m = 0; m < decisions.measures.size() && taken > 1; m++) {
            Decisions.Measure measure = decisions.measures.get(m);
            int[][] yesByLevel = answers(rows, m);
            double price = price(measure) + 0.5 * (taken - 2);
            for (int level = 0; level < yesByLevel.length; level++) {
                int[] yes = yesByLevel[level];
                int size = Arrays.stream(yes).sum();
                if (size < FEWEST_DECISIONS || rows.length - size < FEWEST_DECISIONS) {
                    continue;
                }
                int[] no = new int[counts.length];
                Arrays.setAll(no, branch -> counts[branch] - yes[branch]);
                double gain = logLikelihood(yes) + logLikelihood(no) - unsplit - price;
                if (gain > (best == null ? 0 : best.gain())) {
                    best = new Split(m, level, gain);
                }
            }
        }
        return best;
    }

    /** For each level that could be asked about, the branches taken where the answer is yes. */
    private int[][] answers(int[] rows, int measure) {
        int highest = 0;
        for (int row : rows) {
            highest = Math.max(highest, decisions.level(row, measure));
        }
        int[][] yes = new int[highest + 1][decisions.branches];
        for (int row : rows) {
            yes[decisions.level(row, measure)][decisions.branch(row)]++;
        }
        if (decisions.measures.get(measure).kind() != Kind.RECENT) {
            for (int level = highest - 1; level >= 0; level--) {
                for (int branch = 0; branch < decisions.branches; branch++) {
                    yes[level][branch] += yes[level + 1][branch];
                }
            }
        }
        return yes;
    }

    private static double price(Decisions.Measure measure) {
        if (measure.kind() == Kind.TRAIT) {
            return Evidence.OfGain.ROUTING_BY_ATTRIBUTE.price();
        }
        if (measure.kind() == Kind.AGE) {
            return Evidence.OfGain.ROUTING_BY_AGE.price();
        }

        return measure.kind() == Kind.RECENT && measure.subject() <= 2
                ? Evidence.OfGain.ROUTING_BY_LAST_TWO.price()
                : Evidence.OfGain.ROUTING_BY_HISTORY.price();
    }

    private static double logLikelihood(int[] counts) {
        double sum = 0;
        int total = 0;
        for (int count : counts) {
            if (count > 0) {
                sum += count * Math.log(count);
                total += count;
            }
        }
        return sum - total * Math.log(total);
    }
}
