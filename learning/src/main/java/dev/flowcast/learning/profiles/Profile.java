package dev.flowcast.learning.profiles;

import dev.flowcast.eventlog.Event;
import dev.flowcast.simulator.time.WorkCalendar;
import java.util.List;

/**
 * A resource of the simulation, with the logged tasks that it stands for.
 *
 * @param overtime whether it finishes a task after closing time
 * @param shared whether it counts as free while it has room for another task, as a team's account does
 */
record Profile(String name, WorkCalendar calendar, int capacity, List<Event> events, boolean overtime, boolean shared) {
    Profile(String name, WorkCalendar calendar, int capacity, List<Event> events) {
        this(name, calendar, capacity, events, false, false);
    }

    /** With the capacity and the overtime that its tasks show. */
    static Profile observed(String name, WorkCalendar calendar, List<Event> events) {
        int capacity = WorkHabits.tasksAtOnce(events);
        return new Profile(name, calendar, capacity, events, WorkHabits.finishesTasks(events, calendar), capacity > 1);
    }

    /** The part of a task that falls in the calendar; all of one that was done in overtime or wholly outside. */
    double work(Event event) {
        long within = calendar.workingTime(event.start(), event.end());
        boolean paused = within > 0 && (!overtime || WorkHabits.layOvernight(event, calendar));
        return paused ? within : event.end() - event.start();
    }
}
