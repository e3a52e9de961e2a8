package dev.flowcast.simulator.engine;

import org.jspecify.annotations.Nullable;

/** An instance of a pool or sub-process, or the rounds of a repeated activity. It ends when it holds no token. */
class Scope extends Step {
    private static final int[] NO_TOKENS = {};

    /** Whether its steps are the instances of its own node. */
    boolean repeats;

    /** For a repeated activity: how many more instances may start. */
    int roundsLeft;

    @Nullable
    Step first;

    /** Tokens on their way to the next node within this instant. */
    int moving;

    /** Tokens at joins, by the slot of their flow. */
    int[] parked = NO_TOKENS;

    int parkedCount;

    Scope(NodePlan plan, @Nullable Scope scope) {
        super(plan, scope);
    }

    <S extends Step> S add(S step) {
        step.next = first;
        if (first != null) {
            first.previous = step;
        }
        first = step;
        return step;
    }

    void remove(Step step) {
        if (step.previous == null) {
            first = step.next;
        } else {
            step.previous.next = step.next;
        }
        if (step.next != null) {
            step.next.previous = step.previous;
        }
    }

    boolean isEmpty() {
        return first == null && moving == 0 && parkedCount == 0;
    }

    @Override
    void abandon(Run run) {
        run.tokens.clear(this);
    }
}
