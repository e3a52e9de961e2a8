package dev.flowcast.simulator.engine;

/**
 * Shares a queue's waiting out by what its people on duty are doing. Each clock runs at the share of them who are in
 * its state, so only its change while a task waits has meaning.
 */
final class AbsenceClocks {
    enum State {
        OFF_DUTY,
        PRESENT,
        AT_OTHER_WORK,
        BETWEEN_SPELLS
    }

    private final int[] people = new int[State.values().length];
    private int onDuty;
    private int waiting;
    private double otherWork;
    private double partTime;
    private long since;

    void change(State from, State to, long now) {
        advance(now);
        people[from.ordinal()]--;
        people[to.ordinal()]++;
        onDuty = -people[State.OFF_DUTY.ordinal()];
    }

    /** Called with -1 as a task joins the queue, and with 1 as it leaves. */
    void charge(Task task, int sign, long now) {
        advance(now);
        waiting -= sign;
        task.parts().behindOtherWork += sign * otherWork;
        task.parts().betweenSpells += sign * partTime;
    }

    private void advance(long now) {
        if (waiting > 0 && onDuty > 0) {
            otherWork += (double) (now - since) * people[State.AT_OTHER_WORK.ordinal()] / onDuty;
            partTime += (double) (now - since) * people[State.BETWEEN_SPELLS.ordinal()] / onDuty;
        }
        since = now;
    }
}
