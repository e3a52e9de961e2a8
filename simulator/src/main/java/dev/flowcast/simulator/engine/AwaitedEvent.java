package dev.flowcast.simulator.engine;

/** An event that a step is open to: one that it waits for, one on its boundary, or the start of a handler in it. */
final class AwaitedEvent extends Agenda.Entry {
    final Step host;
    final NodePlan event;

    /** Whether it is on the agenda, and so keeps its case alive. */
    boolean scheduled;

    /** Whether it happens as its host finishes. */
    boolean dueAtEnd;

    /** How often its cycle has gone off before. */
    int fired;

    AwaitedEvent(Step host, NodePlan event) {
        this.host = host;
        this.event = event;
    }

    @Override
    void happen(Run run) {
        run.events.occur(this);
        run.tokens.advance(host.owner);
    }
}
