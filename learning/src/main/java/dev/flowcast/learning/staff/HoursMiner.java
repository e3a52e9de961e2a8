package dev.flowcast.learning.staff;

import dev.flowcast.mining.load.TaskTable;
import dev.flowcast.models.features.WeekTime;
import dev.flowcast.simulator.time.WorkCalendar;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Narrows the week to the log's hours, those to each team's, and those to each person's. */
final class HoursMiner {
    /** Fewer tasks than this due to span a night say too little about a team; the whole log decides then. */
    private static final double FEWEST_DUE = 8;

    /** So few tasks that span a night were left open by mistake. */
    private static final double LEAST_SPANNING_SHARE = 0.01;

    /** Longer than a midday break, and shorter than the night between two day shifts. */
    private static final long SHORTEST_NIGHT = 6 * WeekTime.HOUR;

    /** Half of an eight-hour day. */
    private static final long LONGEST_TELLING_WORK = 4 * WeekTime.HOUR;

    private final TaskTable tasks;
    private final int[][] tasksOfPerson;
    private final WeekTime week;
    private final DaysOff daysOff;
    private final ZoneId zone;
    private final WorkCalendar[] hours;
    private final boolean[] overtime;

    /** @param teams the people of each team; everyone is in exactly one */
    HoursMiner(TaskTable tasks, int[][] tasksOfPerson, int[][] teams, ZoneId zone) {
        this.tasks = tasks;
        this.tasksOfPerson = tasksOfPerson;
        this.zone = zone;
        week = new WeekTime(zone);
        daysOff = new DaysOff(tasks, week);
        int[] everyone = IntStream.range(0, tasksOfPerson.length).toArray();
        overtime = new boolean[everyone.length];
        hours = narrowed(teams, everyone, true);
        Nights inLog = nights(everyone);
        for (int[] team : teams) {
            Nights inTeam = nights(team);
            for (int person : team) {
                overtime[person] =
                        !hours[person].isAlwaysOpen() && (inTeam.due() >= FEWEST_DUE ? inTeam : inLog).avoided();
            }
        }
        // Someone who finishes after hours is no longer there for new work.
        WorkCalendar[] startingHours = narrowed(teams, everyone, false);
        Arrays.setAll(hours, person -> overtime[person] ? startingHours[person] : hours[person]);
    }

    private WorkCalendar[] narrowed(int[][] teams, int[] everyone, boolean withEnds) {
        WorkCalendar[] own = new WorkCalendar[everyone.length];
        if (tasks.span() < WeekSlots.SHORTEST_LOG) {
            Arrays.fill(own, WorkCalendar.ALWAYS);
            return own;
        }
        WeekSlots ofLog = WeekSlots.ALWAYS.narrowedTo(seen(withEnds, everyone));
        for (int[] team : teams) {
            WeekSlots ofTeam = ofLog.narrowedTo(seen(withEnds, team));
            for (int person : team) {
                int[] seen = seen(withEnds, person);
                own[person] = isRoundTheClock(seen)
                        ? WorkCalendar.ALWAYS
                        : ofTeam.narrowedTo(seen).calendar(zone);
            }
        }
        return own;
    }

    /** Nobody's shifts cover every hour of the day and every day of the log. Such an account's quiet hours only lack demand. */
    private boolean isRoundTheClock(int[] seen) {
        int[] hoursOfWeek = IntStream.range(0, seen.length)
                .filter(slot -> seen[slot] > 0)
                .map(slot -> (int) (slot * WeekSlots.MILLIS / WeekTime.HOUR))
                .toArray();
        return Arrays.stream(hoursOfWeek).map(hour -> hour % 24).distinct().count() == 24
                && Arrays.stream(hoursOfWeek).map(hour -> hour / 24).distinct().count()
                        >= Math.min(7, 1 + tasks.span() / WeekTime.DAY);
    }

    WorkCalendar hours(int person) {
        return hours[person];
    }

    boolean overtime(int person) {
        return overtime[person];
    }

    private int[] seen(boolean withEnds, int... people) {
        int[] seen = new int[WeekSlots.COUNT];
        int[] own = Arrays.stream(people)
                .flatMap(person -> Arrays.stream(tasksOfPerson[person]))
                .toArray();
        Arrays.stream(own).forEach(task -> seen[slot(tasks.start(task))] += daysOff.weight(tasks.start(task)));
        int[] starts = seen.clone();
        for (int task : own) {
            if (withEnds && tasks.end(task) > tasks.start(task) && !endsAtOpening(task, starts)) {
                // Work that ends at closing time belongs to the slot before.
                seen[slot(tasks.end(task) - 1)] += daysOff.weight(tasks.end(task) - 1);
            }
        }
        return seen;
    }

    /** Work that was all but done at closing time ends on the stroke of the next opening, and not before it. */
    private boolean endsAtOpening(int task, int[] starts) {
        long end = tasks.end(task);
        return week.intoWeek(end) % WeekSlots.MILLIS == 0
                && end - tasks.start(task) >= SHORTEST_NIGHT
                && starts[slot(end)] > 0
                && starts[slot(end - 1)] == 0;
    }

    private int slot(long instant) {
        return (int) (week.intoWeek(instant) / WeekSlots.MILLIS);
    }

    /** How many tasks span a night, and how many would if each had taken as long as some other. */
    private record Nights(int tasks, int spanned, int due) {
        boolean avoided() {
            return spanned < Math.max(0.5 * due, LEAST_SPANNING_SHARE * tasks);
        }
    }

    private Nights nights(int[] people) {
        int spanned = 0;
        int due = 0;
        for (int person : people) {
            WorkCalendar clock = hours[person];
            int[] own = tasksOfPerson[person];
            for (int i = 0; i < own.length; i++) {
                long start = tasks.start(own[i]);
                long worked = clock.workingTime(start, tasks.end(own[i]));
                spanned += spansNight(tasks.end(own[i]) - start, worked) ? 1 : 0;
                int other = own[(i + own.length / 2) % own.length];
                long otherWork = clock.workingTime(tasks.start(other), tasks.end(other));
                due += spansNight(clock.addWorkingTime(start, otherWork) - start, otherWork) ? 1 : 0;
            }
        }
        return new Nights(
                Arrays.stream(people)
                        .map(person -> tasksOfPerson[person].length)
                        .sum(),
                spanned,
                due);
    }

    /** Long work spans a night whatever the person's habit, as does a task that someone forgot to close. */
    private static boolean spansNight(long elapsed, double worked) {
        return worked < LONGEST_TELLING_WORK && elapsed - worked >= SHORTEST_NIGHT;
    }
}
