package dev.flowcast.learning.causes;

import dev.flowcast.learning.staff.WeekSlots;
import dev.flowcast.mining.load.TaskTable;
import dev.flowcast.mining.replay.ReplayedCase;
import dev.flowcast.models.features.WeekTime;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * An activity that is done in runs or meetings at set times of the week.
 *
 * @param started the share of its tasks that start in those slots
 * @param enabled the share that become possible in them
 */
record ScheduledRun(WeekSlots slots, double started, double enabled, double tasksEachTime) {
    /** The share that starts in the run is then known to 0.05 or better. */
    private static final int FEWEST_TASKS = 100;

    /** Over fewer, a few busy occasions could pass for a weekly habit. */
    private static final int FEWEST_WEEKS = 6;

    /** Leaves room for about one task in seven to be handled out of turn. */
    private static final double LEAST_STARTED = 0.85;

    /** If more of the other work or of the enablements fell in those hours, they would just be the office's. */
    private static final double MOST_OTHERS = 0.2;

    /** One or two tasks at a time are no run. */
    private static final double FEWEST_EACH_TIME = 3;

    /** A slot belongs to a run if it has this share of the busiest one's starts. */
    private static final double LEAST_OF_BUSIEST = 0.1;

    static Optional<ScheduledRun> find(TaskTable tasks, int[] ofActivity, WeekTime week) {
        int[] following = Arrays.stream(ofActivity)
                .filter(task -> tasks.cause(task) != ReplayedCase.ARRIVAL)
                .toArray();
        if (following.length < FEWEST_TASKS) {
            return Optional.empty();
        }
        int[] starts = new int[WeekSlots.COUNT];
        Arrays.stream(following).forEach(task -> starts[slot(tasks.start(task), week)]++);
        int busiest = Arrays.stream(starts).max().orElseThrow();
        BitSet slots = new BitSet();
        IntStream.range(0, starts.length)
                .filter(slot -> starts[slot] >= Math.max(FEWEST_WEEKS, LEAST_OF_BUSIEST * busiest))
                .forEach(slots::set);
        long[] inside = Arrays.stream(following)
                .mapToLong(tasks::start)
                .filter(start -> slots.get(slot(start, week)))
                .toArray();
        long days = Arrays.stream(inside)
                .map(start -> Math.floorDiv(week.local(start), WeekTime.DAY))
                .distinct()
                .count();
        long weeks = Arrays.stream(inside)
                .map(start -> Math.floorDiv(week.local(start), WeekTime.WEEK))
                .distinct()
                .count();
        double enabled = Arrays.stream(following)
                        .filter(task -> slots.get(slot(tasks.enabled(task), week)))
                        .count()
                / (double) following.length;
        // Hours that the rest of the log keeps too are just the working day.
        double others = IntStream.range(0, tasks.size())
                .filter(task -> tasks.activity(task) != tasks.activity(following[0]))
                .mapToDouble(task -> slots.get(slot(tasks.start(task), week)) ? 1 : 0)
                .average()
                .orElse(0);
        boolean found = weeks >= FEWEST_WEEKS
                && inside.length >= LEAST_STARTED * following.length
                && inside.length >= FEWEST_EACH_TIME * days
                && Math.max(enabled, others) <= MOST_OTHERS;
        return found
                ? Optional.of(new ScheduledRun(
                        WeekSlots.of(slots),
                        (double) inside.length / following.length,
                        enabled,
                        (double) inside.length / days))
                : Optional.empty();
    }

    /** The end of the last run that a task starting at this instant did not catch. */
    long missed(long start, WeekTime week) {
        long begin = start - week.intoWeek(start) % WeekSlots.MILLIS;
        int slot = slot(start, week);
        int back = 0;
        // Past any time for which it queued after its own run, that run itself, and the time before it.
        for (boolean open : new boolean[] {false, true, false}) {
            while (slots.isOpen(slot - back) == open) {
                back++;
            }
        }
        return begin - (back - 1) * WeekSlots.MILLIS;
    }

    private static int slot(long instant, WeekTime week) {
        return (int) (week.intoWeek(instant) / WeekSlots.MILLIS);
    }
}
