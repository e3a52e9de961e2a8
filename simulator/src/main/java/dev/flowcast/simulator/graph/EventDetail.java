package dev.flowcast.simulator.graph;

/**
 * What the diagram says about an event.
 *
 * @param reference the name of its message, signal, link, error or escalation; empty if none
 * @param timerMillis a timer's duration, or {@link #NO_TIMER}
 * @param attachedTo a boundary event's activity id; empty for other events
 * @param interrupting whether a boundary event or an event sub-process's start cancels its host
 * @param code of its error or escalation; empty if none
 * @param firings how often a timer goes off: once, unless it is a cycle
 */
public record EventDetail(
        Trigger trigger,
        String reference,
        long timerMillis,
        String attachedTo,
        boolean interrupting,
        String code,
        int firings) {
    public static final long NO_TIMER = -1;
    public static final EventDetail NONE = of(Trigger.NONE);

    public EventDetail(Trigger trigger, String reference, long timerMillis, String attachedTo, boolean interrupting) {
        this(trigger, reference, timerMillis, attachedTo, interrupting, "", 1);
    }

    public static EventDetail of(Trigger trigger) {
        return new EventDetail(trigger, "", NO_TIMER, "", true);
    }
}
