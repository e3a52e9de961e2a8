package dev.flowcast.models.timing;

import java.util.List;

/**
 * One activity's waits or durations.
 *
 * @param clock what the tables' seconds are counted on
 * @param tables the last is the one for any situation
 */
public record ActivityTimes(WorkClock clock, List<TimeTable> tables) {
    public TimeTable after(int previousActivity) {
        return tables.get(positionAfter(previousActivity));
    }

    /** What one of its tables counts its seconds on. */
    public WorkClock clockOf(TimeTable table) {
        return table.timer() == null ? clock : WorkClock.WALL;
    }

    public int positionAfter(int previousActivity) {
        int position = 0;
        while (position < tables.size() - 1 && tables.get(position).after() != previousActivity) {
            position++;
        }
        return position;
    }
}
