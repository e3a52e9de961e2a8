package dev.flowcast.mining.causes;

import dev.flowcast.simulator.random.Distribution;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a log shows of one role.
 *
 * @param tasks in order of enablement
 * @param patience null unless cases give up on it
 * @param tolerance a gap up to this long is rounding or a changeover
 * @param startsAreEstimates whether the log has only ends, by which explanations are then judged
 */
public record RoleLog(
        List<LoggedTask> tasks,
        List<Seat> seats,
        @Nullable Impatience patience,
        double tolerance,
        boolean startsAreEstimates) {
    private static final double MOST_HIDDEN_EVENTS = 8;
    private static final int FEWEST_TASKS_COUNTED = 500;

    /**
     * Room for one task at a time. Each array holds the begin and the end, in turn, of some spans.
     *
     * @param elsewhere logged work for other roles
     */
    public record Seat(int person, double[] offDuty, double[] elsewhere) {}

    /** How long the tasks of one activity are willing to queue. */
    public record Impatience(int activity, Distribution millis) {}

    /** The latest tasks that were enabled in a period. */
    RoleLog within(double from, double until, int most) {
        int last = (int) tasks.stream().filter(task -> task.enabled() <= until).count();
        int first = Math.max(last - most, (int)
                tasks.stream().filter(task -> task.enabled() < from).count());
        return first >= last
                ? this
                : new RoleLog(
                        tasks.subList(first, last).stream()
                                .map(task ->
                                        task.withCause(task.cause() < last ? Math.max(-1, task.cause() - first) : -1))
                                .toList(),
                        seats,
                        patience,
                        tolerance,
                        startsAreEstimates);
    }

    /** The shortest mean job or spell. It bounds their number for each task, and so the cost of every later simulation. */
    double shortestEvent() {
        return Math.max(1, duty() / (MOST_HIDDEN_EVENTS * Math.max(FEWEST_TASKS_COUNTED, tasks.size())));
    }

    double from() {
        return tasks.get(0).enabled();
    }

    double until() {
        return tasks.get(tasks.size() - 1).enabled();
    }

    /** The seats' time on duty, added up. */
    double duty() {
        return seats.stream()
                .mapToDouble(seat -> Math.max(1, until() - from() - covered(seat.offDuty())))
                .sum();
    }

    /** The share of that time which the log accounts for. */
    public double visibleLoad() {
        return (tasks.stream().mapToDouble(task -> task.end() - task.start()).sum()
                        + seats.stream()
                                .mapToDouble(seat -> covered(seat.elsewhere()))
                                .sum())
                / duty();
    }

    private double covered(double[] spans) {
        double sum = 0;
        for (int i = 0; i < spans.length; i += 2) {
            sum += Math.max(0, Math.min(until(), spans[i + 1]) - Math.max(from(), spans[i]));
        }
        return sum;
    }
}
