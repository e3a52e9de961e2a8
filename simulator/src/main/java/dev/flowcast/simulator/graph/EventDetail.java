package dev.flowcast.simulator.graph;

/**
 * What the diagram says about an event.
 *
 * @param reference the name of its message, signal, link, error or escalation; empty if none
 * @param timerMillis a timer's duration, or {@link #NO_TIMER}
 * @param attachedTo a boundary event's activity id; empty for other events
 * @param interrupting whether a boundary event or an event sub-process's start cancels its host
 */
public record EventDetail(
        Trigger trigger, String reference, long timerMillis, String attachedTo, boolean interrupting) {
    public static final long NO_TIMER = -1;
    public static final EventDetail NONE = of(Trigger.NONE);

    public static EventDetail of(Trigger trigger) {
        return new EventDetail(trigger, "", NO_TIMER, "", true);
    }
}
