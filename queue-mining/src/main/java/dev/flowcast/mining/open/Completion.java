package dev.flowcast.mining.open;

import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Carries an open case on with the rest of another, which was silent for longer in the same situation. Over many
 * cases, that gives waits and paths their Kaplan-Meier shares.
 */
record Completion(OpenCases open, Situations situations, RandomGenerator random) {
    private static final long WEEK = 7 * 86_400_000L;

    /** Ends a chain of open cases that only carry each other on. */
    private static final int MOST_DONORS = 20;

    Trace of(int inCase) {
        List<Trace> traces = open.log().traces();
        List<Event> events = new ArrayList<>(traces.get(inCase).events());
        int current = inCase;
        long ahead = 0;
        for (int donors = 0; donors < MOST_DONORS && random.nextDouble() < open.chance(current); donors++) {
            Pause last = situations.lastOf(current);
            Silences.Break end = situations
                    .like(last)
                    .draw(last.length(), random)
                    .or(() -> situations.roughlyLike(last).draw(last.length(), random))
                    .orElse(null);
            if (end == null) {
                break;
            }
            Pause donor = end.like();
            ahead = shift(last.from() + ahead, last.length(), end);
            current = donor.inCase();
            List<Event> theirs = traces.get(current).events();
            for (Event event : theirs.subList(donor.position() + 1, theirs.size())) {
                events.add(new Event(event.activity(), event.resource(), event.start() + ahead, event.end() + ahead));
            }
        }
        return new Trace(traces.get(inCase).id(), events, traces.get(inCase).attributes());
    }

    /** By whole weeks where the pause is long enough to bear it, so that borrowed tasks stay in working hours. */
    private static long shift(long from, long silence, Silences.Break end) {
        long exact = from + end.after() - end.like().from() - end.like().length();
        long weeks = Math.round((double) exact / WEEK) * WEEK;
        long margin = end.after() - silence;
        return Math.abs(weeks - exact) <= margin ? weeks : exact;
    }
}
