package dev.flowcast.simulator.engine;

import java.util.ArrayList;
import java.util.List;

/** The messages within one case. */
final class Mailbox {
    /** Waits for a message or signal that has not come. */
    final List<AwaitedEvent> listening = new ArrayList<>();

    /** The catchers of messages that came before anybody waited for them. */
    final List<NodePlan> unread = new ArrayList<>();

    static Mailbox of(Case owner) {
        if (owner.mailbox == null) {
            owner.mailbox = new Mailbox();
        }
        return owner.mailbox;
    }
}
