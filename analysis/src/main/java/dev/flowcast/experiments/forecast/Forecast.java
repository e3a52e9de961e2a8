package dev.flowcast.experiments.forecast;

import java.util.List;
import java.util.OptionalLong;

/**
 * When today's open cases will finish. Instants are epoch milliseconds.
 *
 * @param halfDone when half of them have finished, in the median future
 * @param mostDone the same for nine in ten
 */
public record Forecast(
        long at,
        int replications,
        List<CaseOutlook> cases,
        List<Backlog> backlog,
        long halfDone,
        long mostDone,
        List<String> warnings) {
    /** A case with less chance of being open is a doubtful one. */
    public static final double SURE = 0.9;

    /**
     * @param completion if it is open
     * @param risk the share of replications in which the case ends after its deadline; 0 without one
     */
    public record CaseOutlook(
            String id,
            long started,
            String lastActivity,
            Spread completion,
            OptionalLong deadline,
            double risk,
            double chanceOfOpen) {}

    /**
     * @param todays how many of today's cases are still open
     * @param all with the cases that arrive meanwhile
     */
    public record Backlog(long instant, Spread todays, Spread all) {}

    public Forecast withWarnings(List<String> value) {
        return new Forecast(at, replications, cases, backlog, halfDone, mostDone, value);
    }

    public boolean hasDeadlines() {
        return cases.stream().anyMatch(outlook -> outlook.deadline().isPresent());
    }

    public boolean hasDoubtfulCases() {
        return cases.stream().anyMatch(outlook -> outlook.chanceOfOpen() < SURE);
    }

    public long expectedOpen() {
        return Math.round(cases.stream().mapToDouble(CaseOutlook::chanceOfOpen).sum());
    }

    public double expectedLate() {
        return cases.stream().mapToDouble(CaseOutlook::risk).sum();
    }
}
