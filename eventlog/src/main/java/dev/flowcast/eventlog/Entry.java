package dev.flowcast.eventlog;

/**
 * One row of a case with its times resolved; {@link Event#UNKNOWN} stands for a missing one.
 *
 * @param secondPass how much later the end would be in the second pass of an hour that the clocks repeat
 */
record Entry(
        long line,
        String activity,
        String resource,
        LifecycleStep transition,
        String instance,
        long enabled,
        long start,
        long end,
        int secondPass) {
    /** When the row's transition happened. */
    long time() {
        if (end == Event.UNKNOWN || transition == LifecycleStep.START && start != Event.UNKNOWN) {
            return start == Event.UNKNOWN ? enabled : start;
        }
        return end;
    }

    Entry renamed(String newActivity, String newResource) {
        return new Entry(line, newActivity, newResource, transition, instance, enabled, start, end, secondPass);
    }

    Entry inSecondPass() {
        return new Entry(line, activity, resource, transition, instance, enabled, start, end + secondPass, 0);
    }
}
