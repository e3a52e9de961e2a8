package dev.flowcast.models.timing;

import dev.flowcast.models.features.CaseHistory;

/**
 * An instant in a case from which a time runs on the wall clock.
 *
 * @param after an activity, for its latest end; or {@link CaseHistory#NONE}, for the case's start; or {@link #ENABLEMENT}
 * @param seconds until it usually fires
 */
public record Timer(int after, double seconds) {
    public static final int ENABLEMENT = -2;

    public long start(CaseHistory history, long enabled) {
        return after == ENABLEMENT ? enabled : history.latestEnd(after);
    }
}
