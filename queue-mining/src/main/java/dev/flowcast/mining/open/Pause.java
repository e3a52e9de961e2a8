package dev.flowcast.mining.open;

import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.Trace;
import java.util.ArrayList;
import java.util.List;

/**
 * The time after one event of a case, until its next.
 *
 * @param position of the event in its case
 * @param length to the next start or, after a case's last event, for as long as the case was watched
 * @param last whether nothing followed
 */
record Pause(int inCase, int position, long from, long length, boolean last) {
    /** One for each event. */
    static List<Pause> of(Trace trace, int inCase, long watchedUntil) {
        List<Event> events = trace.events();
        List<Pause> pauses = new ArrayList<>(events.size());
        long from = Long.MIN_VALUE;
        for (int position = 0; position < events.size(); position++) {
            boolean last = position + 1 == events.size();
            from = Math.max(from, events.get(position).end());
            pauses.add(new Pause(
                    inCase,
                    position,
                    from,
                    Math.max(0, (last ? watchedUntil : events.get(position + 1).start()) - from),
                    last));
        }
        return pauses;
    }
}
