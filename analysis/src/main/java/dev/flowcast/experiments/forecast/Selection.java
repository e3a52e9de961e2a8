package dev.flowcast.experiments.forecast;

import dev.flowcast.eventlog.Event;
import java.util.List;
import java.util.Set;

/** Which cases of a file are forecast. */
public record Selection(boolean allOpen, Set<String> endActivities) {
    /** The model tells an export from a list of open cases, and finds the open ones in it. */
    public static final Selection FOUND = new Selection(false, Set.of());

    /** A list of open cases has hardly any that look surely finished; an export has many. */
    private static final double LEAST_FINISHED = 0.2;

    private static final int FEWEST_FINISHED = 5;
    private static final double SURELY_FINISHED = 0.05;

    private static final double LEAST_LISTED = 0.1;

    /** Those that may be open, each with the chance that it is. */
    List<RebuiltCase> among(List<RebuiltCase> cases) {
        long finished = cases.stream()
                .filter(one -> one.chanceOfOpen() < SURELY_FINISHED)
                .count();
        if (endActivities.isEmpty()
                && !allOpen
                && finished >= Math.max(FEWEST_FINISHED, LEAST_FINISHED * cases.size())) {
            return cases.stream()
                    .filter(one -> one.chanceOfOpen() >= LEAST_LISTED)
                    .toList();
        }
        return cases.stream()
                .filter(one ->
                        one.source().completed().stream().map(Event::activity).noneMatch(endActivities::contains))
                .map(RebuiltCase::surelyOpen)
                .toList();
    }
}
