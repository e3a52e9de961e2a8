package dev.flowcast.learning.profiles;

import dev.flowcast.eventlog.Event;
import dev.flowcast.simulator.time.WorkCalendar;
import java.util.List;

/** A resource of the simulation, with the logged tasks that it stands for. */
record Profile(String name, WorkCalendar calendar, int capacity, List<Event> events) {
    /** The part of a task that falls in the calendar; all of one that lies wholly outside, which was work too. */
    double work(Event event) {
        long within = calendar.workingTime(event.start(), event.end());
        return within > 0 ? within : event.end() - event.start();
    }
}
