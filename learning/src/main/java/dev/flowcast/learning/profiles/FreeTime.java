package dev.flowcast.learning.profiles;

import static java.util.Objects.requireNonNull;

import dev.flowcast.eventlog.Event;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;

/** When a resource was on duty and had nothing to do. */
final class FreeTime {
    /** A shorter pause is taken for the step from one task to the next. */
    private static final long SHORTEST = 5 * 60_000;

    private final TreeMap<Long, Long> stretches = new TreeMap<>();

    FreeTime(Profile profile) {
        long free = profile.events().stream().mapToLong(Event::enabled).min().orElse(0);
        // The latest ends so far, one for each task that it can hold. It is full until the earliest of them.
        PriorityQueue<Long> ends =
                new PriorityQueue<>(Collections.nCopies(profile.shared() ? profile.capacity() : 1, free));
        for (Event event : profile.events().stream()
                .sorted(Comparator.comparingLong(Event::start))
                .toList()) {
            for (long open = profile.calendar().nextOpen(free); open < event.start(); ) {
                long close = Math.min(event.start(), profile.calendar().nextClose(open));
                if (close - open >= SHORTEST) {
                    stretches.merge(open, close, Math::max);
                }
                open = profile.calendar().nextOpen(close);
            }
            ends.add(event.end());
            ends.remove();
            free = Math.max(ends.element(), event.start());
        }
    }

    /**
     * From the first to the last moment of a wait at which the resource could have started the task, so that work and
     * nights in between do not hide the delay (Chapela-Campa and Dumas).
     */
    double extraneousDelay(Event event) {
        Map.Entry<Long, Long> last = stretches.lowerEntry(event.start());
        if (last == null || last.getValue() <= event.enabled()) {
            return 0;
        }
        Map.Entry<Long, Long> before = stretches.floorEntry(event.enabled());
        long first = before != null && before.getValue() > event.enabled()
                ? event.enabled()
                : requireNonNull(stretches.higherKey(event.enabled()));
        return Math.min(event.start(), last.getValue()) - first;
    }
}
