package dev.flowcast.learning.steps;

import java.util.List;

/**
 * Something that the log shows. Mostly that is one answer. An open case shows only that it took one of several ways,
 * and has not yet come to the end of it.
 *
 * @param step how many of its case's tasks had ended
 */
record Lesson(int inCase, int step, long instant, List<Alternative> alternatives) {
    /** @param factor the part of its likelihood that nothing learned here can change */
    record Alternative(double factor, List<Term> terms) {}

    Situation.Kind kind() {
        return alternatives.size() == 1 && alternatives.get(0).terms().size() == 1
                ? alternatives.get(0).terms().get(0).situation().kind()
                : Situation.Kind.DELAY;
    }
}
