package dev.flowcast.learning.staff;

import dev.flowcast.mining.load.TaskTable;
import dev.flowcast.models.features.WeekTime;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Narrows the week to the log's hours, those to each team's, and those to each person's. */
final class HoursMiner {
    /** Fewer tasks than this due to span a night say too little about a team; the whole log decides then. */
    private static final double FEWEST_DUE = 8;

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
                overtime[person] = (inTeam.due() >= FEWEST_DUE ? inTeam : inLog).avoided();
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

    /** How many tasks span a night, and how many would if people began them regardless of the hour. */
    private record Nights(double spanned, double due) {
        boolean avoided() {
            return spanned < 0.5 * due;
        }
    }

    private Nights nights(int[] people) {
        double spanned = 0;
        double due = 0;
        for (int person : people) {
            double shift = hours[person].shiftLength();
            for (int task : tasksOfPerson[person]) {
                double worked = hours[person].clock().between(tasks.start(task), tasks.end(task), week);
                // A task longer than a shift spans a night whatever the person's habit.
                if (worked < shift / 2) {
                    due += worked / shift;
                    spanned += WeekSlots.spansNight(tasks.end(task) - tasks.start(task) - worked) ? 1 : 0;
                }
            }
        }
        return new Nights(spanned, due);
    }
}
