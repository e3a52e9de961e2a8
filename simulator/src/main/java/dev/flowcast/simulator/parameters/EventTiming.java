package dev.flowcast.simulator.parameters;

import dev.flowcast.simulator.random.Distribution;
import org.jspecify.annotations.Nullable;

/**
 * When an event happens. Either part may be left to the diagram and the defaults.
 *
 * @param delay elapsed time from when the event is first awaited
 * @param probability for a boundary event or an event sub-process: the chance that it happens at all; for one of
 *     several start events: its weight
 * @param atEnd whether a timer on a boundary fires as its host ends, whatever time the diagram gives it
 */
public record EventTiming(
        @Nullable Distribution delay, @Nullable Double probability, boolean atEnd) {
    public static final EventTiming DEFAULT = new EventTiming(null, null);

    public EventTiming {
        if (probability != null) {
            Value.chance(probability);
        }
    }

    public EventTiming(@Nullable Distribution delay, @Nullable Double probability) {
        this(delay, probability, false);
    }
}
