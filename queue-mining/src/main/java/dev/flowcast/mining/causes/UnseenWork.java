package dev.flowcast.mining.causes;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The most other work that a role could have without its log showing it. In a large team, other work can fill much of
 * the day before any task has to wait for it, and that matters as soon as the team shrinks.
 *
 * @param share of the role's time on duty
 * @param jobSeconds the length of a job for which that holds
 */
public record UnseenWork(double share, double jobSeconds) {
    /** With fewer, an activity's waits are mostly noise. */
    private static final int FEWEST_TASKS = 10;

    /** Loads are then tried less than 0.04 apart. */
    private static final int STEPS = 20;

    /** A team that is fuller than this has queues that the search for causes would have found. */
    private static final double FULLEST = 0.75;

    /** A log can hide this share of a wait that it does not explain. */
    private static final double HIDDEN_IN_A_DELAY = 0.1;

    public Explanation explanation() {
        return Explanation.OWN_QUEUE.with(Cause.OTHER_WORK.amount(), share).with(OtherWorkCause.JOB, jobSeconds);
    }

    /** Goes by Erlang's formula, and by the activity that leaves the least room for an unexplained wait. */
    public static UnseenWork of(RoleLog log) {
        double span = log.until() - log.from();
        double job = Math.max(
                log.shortestEvent(),
                log.tasks().stream()
                        .mapToDouble(task -> task.end() - task.start())
                        .average()
                        .orElseThrow());
        if (log.members().isEmpty() || span <= 0) {
            return new UnseenWork(0, job);
        }
        int servers = (int) Math.max(1, Math.min(log.seats(), Math.round(log.duty() / span)));
        double visible = log.visibleLoad();
        List<double[]> unexplained = log.tasks().stream()
                .filter(task -> task.origin() == LoggedTask.Origin.FOLLOWS)
                .collect(Collectors.groupingBy(LoggedTask::activity))
                .values()
                .stream()
                .filter(tasks -> tasks.size() >= FEWEST_TASKS)
                .map(tasks -> tasks.stream()
                        .mapToDouble(task -> Math.max(0, task.earliestReady() - task.enabled()))
                        .toArray())
                .toList();
        for (int step = STEPS; step > 0 && visible < FULLEST; step--) {
            double load = visible + (FULLEST - visible) * step / STEPS;
            double moreWaiting = waiting(servers, load) - waiting(servers, visible);
            double longer =
                    job / servers * (waiting(servers, load) / (1 - load) - waiting(servers, visible) / (1 - visible));
            if (unexplained.stream().allMatch(waits -> hides(waits, moreWaiting, longer, log.tolerance()))) {
                return new UnseenWork(load - visible, job);
            }
        }
        return new UnseenWork(0, job);
    }

    private static boolean hides(double[] waits, double moreWaiting, double longer, double instant) {
        double waited = Arrays.stream(waits).filter(wait -> wait > instant).count();
        return moreWaiting * waits.length <= waited + 2
                && longer
                        <= instant
                                + HIDDEN_IN_A_DELAY
                                        * Arrays.stream(waits).average().orElseThrow();
    }

    /** The chance of having to wait, by Erlang's C formula. */
    private static double waiting(int servers, double load) {
        double blocked = 1;
        for (int server = 1; server <= servers; server++) {
            blocked = load * servers * blocked / (server + load * servers * blocked);
        }
        return blocked / (1 - load * (1 - blocked));
    }
}
