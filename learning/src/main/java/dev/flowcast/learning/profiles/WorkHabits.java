package dev.flowcast.learning.profiles;

import dev.flowcast.eventlog.Event;
import dev.flowcast.simulator.time.WeeklyPeriod;
import dev.flowcast.simulator.time.WorkCalendar;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** What one resource's tasks show of how it works. */
final class WorkHabits {
    /** Nobody is taken to have worked through this much time off. */
    private static final long NIGHT = 6 * WeeklyPeriod.HOUR;
    /** Fewer overlaps than this share of the tasks are slips of the logging. */
    private static final double LEAST_OVERLAP = 0.1;

    private static final int FEWEST_OVERLAPS = 5;
    private static final double USUAL_PEAK = 0.99;

    private WorkHabits() {}

    /** 1 for a person, and for a shared account the number of tasks that it hardly ever exceeds. */
    static int tasksAtOnce(List<Event> events) {
        PriorityQueue<Long> ends = new PriorityQueue<>();
        List<Integer> loads = new ArrayList<>();
        for (Event event : events.stream()
                .filter(task -> task.end() > task.start())
                .sorted(Comparator.comparingLong(Event::start))
                .toList()) {
            while (!ends.isEmpty() && ends.element() <= event.start()) {
                ends.remove();
            }
            ends.add(event.end());
            loads.add(ends.size());
        }
        long overlaps = loads.stream().filter(load -> load > 1).count();
        if (overlaps < Math.max(FEWEST_OVERLAPS, LEAST_OVERLAP * loads.size())) {
            return 1;
        }
        Collections.sort(loads);
        return loads.get((int) (USUAL_PEAK * loads.size()));
    }

    /** Somebody who stops at closing time leaves about one task overnight for each day's worth of work. */
    static boolean finishesTasks(List<Event> events, WorkCalendar calendar) {
        if (calendar.isAlwaysOpen()) {
            return false;
        }
        double day = (double) calendar.weeklyWorkingTime()
                / calendar.periods().stream().map(WeeklyPeriod::day).distinct().count();
        double ifStopping = events.stream()
                .mapToDouble(event -> Math.min(1, calendar.workingTime(event.start(), event.end()) / day))
                .sum();
        return events.stream().filter(event -> layOvernight(event, calendar)).count() < ifStopping / 4;
    }

    static boolean layOvernight(Event event, WorkCalendar calendar) {
        return event.end() - event.start() - calendar.workingTime(event.start(), event.end()) >= NIGHT;
    }
}
