package dev.flowcast.learning.steps;

import dev.flowcast.learning.weights.CaseWeights;

/**
 * How much each lesson counts.
 *
 * @param byCase for a log of finished cases, in which a recent step can only be that of a short case
 * @param unit the recent weight that counts as one
 */
record StepWeights(CaseWeights cases, boolean byCase, double unit) {
    double overall(Lesson lesson) {
        return cases.overall()[lesson.inCase()];
    }

    double recent(Lesson lesson) {
        return (byCase
                        ? cases.recent()[lesson.inCase()]
                        : overall(lesson) * cases.recency().at(lesson.instant()))
                / unit;
    }

    /** A network needs more examples than a table does, so it looks twice as far back. */
    double forNetwork(Lesson lesson) {
        return Math.sqrt(overall(lesson) * recent(lesson));
    }

    /** As they would have been in a log that ended then. */
    StepWeights asOf(long instant) {
        return new StepWeights(cases, false, cases.recency().at(instant));
    }
}
