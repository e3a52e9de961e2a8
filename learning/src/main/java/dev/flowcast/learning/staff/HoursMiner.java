package dev.flowcast.learning.staff;

import dev.flowcast.mining.load.TaskTable;
import dev.flowcast.models.features.WeekTime;
import dev.flowcast.models.timing.WorkClock;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Narrows the week to the log's hours, those to each team's, and those to each person's. */
final class HoursMiner {
    /** Fewer tasks than this due to span a night say too little about a team; the whole log decides then. */
    private static final double FEWEST_DUE = 8;

    private static final double LEAST_SPANNING_SHARE = 0.01;
    private static final long SHORTEST_NIGHT = 6 * WeekTime.HOUR;
    private static final long LONGEST_TELLING_WORK = 4 * WeekTime.HOUR;

    private final TaskTable tasks;
    private final int[][] tasksOfPerson;
    private final WeekTime week;
    private final WeekSlots[] hours;
    private final boolean[] overtime;

    /** @param teams the people of each team; everyone is in exactly one */
    HoursMiner(TaskTable tasks, int[][] tasksOfPerson, int[][] teams, WeekTime week) {
        this.tasks = tasks;
        this.tasksOfPerson = tasksOfPerson;
        this.week = week;
        int[] everyone = IntStream.range(0, tasksOfPerson.length).toArray();
        hours = new WeekSlots[everyone.length];
        overtime = new boolean[everyone.length];
        WeekSlots ofLog = WeekSlots.ALWAYS.narrowedTo(seen(everyone));
        for (int[] team : teams) {
            WeekSlots ofTeam = ofLog.narrowedTo(seen(team));
            for (int person : team) {
                hours[person] = ofTeam.narrowedTo(seen(person));
            }
        }
        Nights inLog = nights(everyone);
        for (int[] team : teams) {
            Nights inTeam = nights(team);
            for (int person : team) {
                overtime[person] =
                        !hours[person].alwaysOpen() && (inTeam.due() >= FEWEST_DUE ? inTeam : inLog).avoided();
            }
        }
    }

    WeekSlots hours(int person) {
        return hours[person];
    }

    boolean overtime(int person) {
        return overtime[person];
    }

    private int[] seen(int... people) {
        int[] seen = new int[WeekSlots.COUNT];
        Arrays.stream(people)
                .flatMap(person -> Arrays.stream(tasksOfPerson[person]))
                .forEach(task -> {
                    // Work that ends at closing time belongs to the slot before.
                    seen[(int) (week.intoWeek(tasks.start(task)) / WeekSlots.MILLIS)] +=
                            tasks.end(task) > tasks.start(task) ? 1 : 0;
                    seen[(int) (week.intoWeek(Math.max(tasks.start(task), tasks.end(task) - 1)) / WeekSlots.MILLIS)]++;
                });
        return seen;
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
            WorkClock clock = hours[person].clock();
            int[] own = tasksOfPerson[person];
            for (int i = 0; i < own.length; i++) {
                long start = tasks.start(own[i]);
                double worked = clock.between(start, tasks.end(own[i]), week);
                spanned += spansNight(tasks.end(own[i]) - start, worked) ? 1 : 0;
                int other = own[(i + own.length / 2) % own.length];
                double otherWork = clock.between(tasks.start(other), tasks.end(other), week);
                due += spansNight(clock.elapse(start, otherWork, week), otherWork) ? 1 : 0;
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
