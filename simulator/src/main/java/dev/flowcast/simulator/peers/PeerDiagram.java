package dev.flowcast.simulator.peers;

import dev.flowcast.simulator.graph.Node;
import dev.flowcast.simulator.graph.NodeKind;
import dev.flowcast.simulator.graph.ProcessGraph;
import dev.flowcast.simulator.graph.Repetition;
import dev.flowcast.simulator.graph.Trigger;
import dev.flowcast.simulator.parameters.EventTiming;
import dev.flowcast.simulator.parameters.Parameters;
import dev.flowcast.simulator.random.Distribution;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Settings that make a diagram do only what BIMP and Prosimos do with it. */
final class PeerDiagram {
    private PeerDiagram() {}

    /** Neither reads a repeat marker, and neither lets an exception happen by a chance of its own. */
    static Parameters restrained(ProcessGraph graph, Parameters given, String peer, Consumer<String> notes) {
        Parameters parameters = given;
        List<String> once = new ArrayList<>();
        List<String> silent = new ArrayList<>();
        for (int index = 0; index < graph.nodes().size(); index++) {
            Node node = graph.node(index);
            if (node.repetition().kind() != Repetition.Kind.ONCE) {
                parameters = parameters.withActivity(
                        node.id(), parameters.activity(node).withInstances(new Distribution.Fixed(1)));
                once.add(node.describe());
            }
            if (isException(graph, node)
                    && node.event().timerMillis() < 0
                    && parameters.event(node).equals(EventTiming.DEFAULT)) {
                parameters = parameters.withEvent(node.id(), new EventTiming(null, 0.0));
                silent.add(node.describe());
            }
        }
        note(notes, peer + " reads no loop or multi-instance marker, so these run once: ", once);
        note(
                notes,
                "With " + peer + "'s parameters, these events happen only if the diagram throws or sends them: ",
                silent);
        return parameters;
    }

    /** A boundary event, or the start of an event sub-process. */
    static boolean isException(ProcessGraph graph, Node node) {
        int parent = graph.indexOf(node.parent());
        return node.kind() == NodeKind.BOUNDARY_EVENT
                || (node.kind() == NodeKind.START
                        && node.event().trigger() != Trigger.NONE
                        && parent >= 0
                        && graph.incoming(parent).length == 0
                        && graph.outgoing(parent).length == 0);
    }

    /** Such a peer keeps negative draws, and with them the mean. A task cannot end before it starts here. */
    static Distribution keepingMean(Distribution.Normal normal, String place, Consumer<String> notes) {
        if (normal.mean() <= 0 || normal.meanAboveZero() < 1.01 * normal.mean()) {
            return normal;
        }
        notes.accept(
                "The normal distribution of %s often draws negative times, so a gamma one of the same mean and deviation is used."
                        .formatted(place));
        return new Distribution.Gamma(normal.mean(), normal.sd());
    }

    static void note(Consumer<String> notes, String lead, Collection<String> names) {
        if (!names.isEmpty()) {
            notes.accept(lead + some(names) + ".");
        }
    }

    static String some(Collection<String> names) {
        int shown = 6;
        return names.stream().limit(shown).collect(Collectors.joining(", "))
                + (names.size() > shown ? " and " + (names.size() - shown) + " more" : "");
    }
}
