package dev.flowcast.simulator.parameters;

import dev.flowcast.simulator.random.Distribution;
import dev.flowcast.simulator.time.WorkCalendar;

/**
 * A party outside the process, which handles each case before the task can start. It appears in no log.
 *
 * @param servers how many cases it works on at once
 * @param disorder see {@link Activity#disorder}
 */
public record OutsideQueue(int servers, Distribution duration, WorkCalendar calendar, long disorder) {
    public OutsideQueue {
        Value.positive("number of servers", servers);
    }
}
