package dev.flowcast.mining.causes;

import dev.flowcast.simulator.parameters.Activity;
import dev.flowcast.simulator.time.Shifts;
import dev.flowcast.simulator.time.Timetable;
import java.util.List;

/**
 * What a log shows of one role, on a clock that runs while any of its people keeps hours. Tasks are timed in seconds.
 *
 * @param tasks in order of enablement
 * @param tolerance a gap up to this long is rounding or a changeover
 * @param startsAreEstimates whether the log has only ends, by which explanations are then judged
 * @param worksInRuns whether its people do one short task after another all through a shift
 */
public record RoleLog(
        List<LoggedTask> tasks,
        List<Member> members,
        List<Queue> queues,
        double tolerance,
        boolean startsAreEstimates,
        boolean worksInRuns) {
    /** With the next: hidden jobs or spells for each logged task, which bounds the cost of a replay. */
    private static final double MOST_HIDDEN_EVENTS = 8;

    private static final int FEWEST_TASKS_COUNTED = 500;

    /** @param elsewhere at logged work for other roles */
    public record Member(String name, int capacity, Shifts onDuty, Shifts elsewhere) {}

    /** The tasks of one activity that have the same priority and people. */
    public record Queue(String activity, Activity settings) {}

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
                        members,
                        queues,
                        tolerance,
                        startsAreEstimates,
                        worksInRuns);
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

    /** How many tasks its people can have at once. */
    int seats() {
        return members.stream().mapToInt(Member::capacity).sum();
    }

    /** The seats' time on duty, added up. */
    double duty() {
        return members.stream()
                .mapToDouble(member -> member.capacity() * Math.max(1, covered(member.onDuty())))
                .sum();
    }

    /** The share of that time which the log accounts for. */
    public double visibleLoad() {
        return tasks.stream().mapToDouble(task -> task.end() - task.start()).sum() / duty() + shareElsewhere();
    }

    double shareElsewhere() {
        return members.stream()
                        .mapToDouble(member -> covered(member.elsewhere()))
                        .sum()
                / duty();
    }

    public static long millis(double seconds) {
        return Math.round(1000 * seconds);
    }

    private double covered(Timetable time) {
        return time.workingTime(millis(from()), millis(until())) / 1000.0;
    }

    /** With less than one task in a shift, the log shows too little of people to say what else they do. */
    boolean showsItsPeople() {
        long shifts = members.stream()
                .mapToLong(member -> member.onDuty()
                        .shiftsBetween(millis(from()), millis(until()))
                        .size())
                .sum();
        return !members.isEmpty() && shifts <= tasks.size();
    }

    boolean hasPatience() {
        return queues.stream().anyMatch(queue -> queue.settings().patience() != null);
    }
}
