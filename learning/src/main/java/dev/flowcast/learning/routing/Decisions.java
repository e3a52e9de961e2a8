package dev.flowcast.learning.routing;

import dev.flowcast.learning.weights.CaseWeights;
import dev.flowcast.models.features.CaseHistory;
import dev.flowcast.models.routing.Question;
import dev.flowcast.models.routing.Question.Kind;
import java.util.Arrays;
import java.util.List;

/** The passes through one gateway, with each measure of the history reduced to a small whole number, its level. */
final class Decisions {
    private static final int HIGHEST_COUNT = 60;
    /** Each age level is this much older than the one before, starting from a minute. */
    private static final double AGE_STEP = 1.15;

    record Measure(Kind kind, int subject) {
        int level(CaseHistory history) {
            long value = Question.measure(kind, subject, history);
            return (int)
                    switch (kind) {
                        case RECENT -> value - CaseHistory.NONE;
                        case COUNT, LENGTH, TRAIT -> Math.min(value, HIGHEST_COUNT);
                        case AGE -> value < 60 ? 0 : 1 + Math.log(value / 60.0) / Math.log(AGE_STEP);
                    };
        }

        Question question(int level) {
            return new Question(
                    kind,
                    subject,
                    switch (kind) {
                        case RECENT -> level + CaseHistory.NONE;
                        case COUNT, LENGTH, TRAIT -> level;
                        case AGE -> (long) Math.ceil(60 * Math.pow(AGE_STEP, level - 1));
                    });
        }

        boolean holds(int level, int asked) {
            return kind == Kind.RECENT ? level == asked : level >= asked;
        }
    }

    final List<Measure> measures;
    final int branches;
    final CaseWeights weights;
    private short[] levels = new short[0];
    private int[] taken = new int[0];
    private int[] cases = new int[0];
    private int size;

    Decisions(List<Measure> measures, int branches, CaseWeights weights) {
        this.weights = weights;
        this.measures = measures;
        this.branches = branches;
    }

    void add(CaseHistory history, int branch, int inCase) {
        if (size == taken.length) {
            int room = 16 + size + size / 2;
            levels = Arrays.copyOf(levels, room * measures.size());
            taken = Arrays.copyOf(taken, room);
            cases = Arrays.copyOf(cases, room);
        }
        for (int measure = 0; measure < measures.size(); measure++) {
            levels[size * measures.size() + measure] =
                    (short) measures.get(measure).level(history);
        }
        taken[size] = branch;
        cases[size++] = inCase;
    }

    int size() {
        return size;
    }

    int level(int decision, int measure) {
        return levels[decision * measures.size() + measure];
    }

    int branch(int decision) {
        return taken[decision];
    }

    int caseOf(int decision) {
        return cases[decision];
    }
}
