package dev.flowcast.mining.replay;

import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.mining.replay.Aligner.Alignment;
import dev.flowcast.mining.replay.ReplayedCase.Decision;
import dev.flowcast.mining.replay.ReplayedCase.Step;
import java.util.ArrayList;
import java.util.List;

/** Plays an alignment with one case's times, following which event produced each token. */
final class Playback {
    record Held(int place, int cause) {}

    private final List<Event> events;
    private final List<Step> steps = new ArrayList<>();
    private final List<Decision> decisions = new ArrayList<>();
    private final List<Held> tokens = new ArrayList<>();

    /** For each scope, the last event to end among those whose tokens ended in it. */
    private final List<Held> drained = new ArrayList<>();

    Playback(Trace trace, Alignment alignment) {
        events = trace.events();
        for (List<NetTransition> move : alignment.moves()) {
            int position = steps.size();
            if (move.isEmpty()) {
                steps.add(step(ReplayedCase.NO_NODE, lastToEndBefore(position)));
                continue;
            }
            move.subList(0, move.size() - 1).forEach(this::pass);
            NetTransition task = move.get(move.size() - 1);
            steps.add(step(task.node(), consume(task)));
            produce(task, position);
        }
        alignment.closing().forEach(this::pass);
    }

    List<Step> steps() {
        return List.copyOf(steps);
    }

    List<Decision> decisions() {
        return List.copyOf(decisions);
    }

    List<Held> tokens() {
        return tokens;
    }

    private void pass(NetTransition transition) {
        int cause = consume(transition);
        if (transition.branch() != NetTransition.NO_BRANCH) {
            decisions.add(new Decision(transition.node(), transition.branch(), cause));
        }
        produce(transition, cause);
    }

    private int consume(NetTransition transition) {
        int cause = ReplayedCase.ARRIVAL;
        for (int input : transition.inputs()) {
            cause = later(cause, take(tokens, input));
        }
        for (NetTransition.Wait wait : transition.waits()) {
            List<Held> source = TokenNet.isDrain(wait.drain()) ? drained : tokens;
            cause = later(cause, take(source, wait.drain()));
        }
        if (!transition.clears().isEmpty()) {
            tokens.removeIf(token -> transition.clears().get(token.place()));
        }
        return cause;
    }

    private void produce(NetTransition transition, int cause) {
        for (int output : transition.outputs()) {
            if (TokenNet.isDrain(output)) {
                drained.add(new Held(output, later(cause, take(drained, output))));
            } else {
                tokens.add(new Held(output, cause));
            }
        }
    }

    /** Removes the oldest token on a place and gives its cause. Without one, that is the arrival. */
    private static int take(List<Held> from, int place) {
        for (int i = 0; i < from.size(); i++) {
            if (from.get(i).place() == place) {
                return from.remove(i).cause();
            }
        }
        return ReplayedCase.ARRIVAL;
    }

    private int later(int one, int other) {
        int first = Math.min(one, other);
        int second = Math.max(one, other);
        return first != ReplayedCase.ARRIVAL
                        && events.get(first).end() > events.get(second).end()
                ? first
                : second;
    }

    private int lastToEndBefore(int position) {
        int cause = ReplayedCase.ARRIVAL;
        for (int earlier = 0; earlier < position; earlier++) {
            if (events.get(earlier).end() <= events.get(position).start()) {
                cause = later(cause, earlier);
            }
        }
        return cause;
    }

    private Step step(int node, int cause) {
        Event event = events.get(steps.size());
        long enabled = event.enabled();
        if (enabled == Event.UNKNOWN) {
            enabled = cause == ReplayedCase.ARRIVAL
                    ? events.get(0).start()
                    : events.get(cause).end();
        }
        return new Step(node, cause, Math.min(enabled, event.start()));
    }
}
