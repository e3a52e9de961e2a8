package dev.flowcast.learning.parts;

import dev.flowcast.mining.replay.FlowCounts;
import dev.flowcast.simulator.graph.Node;
import dev.flowcast.simulator.graph.NodeKind;
import dev.flowcast.simulator.graph.ProcessGraph;
import dev.flowcast.simulator.graph.Repetition;
import dev.flowcast.simulator.graph.Trigger;
import dev.flowcast.simulator.parameters.Activity;
import dev.flowcast.simulator.parameters.EventTiming;
import dev.flowcast.simulator.parameters.Gateway;
import dev.flowcast.simulator.parameters.Parameters;
import dev.flowcast.simulator.random.Distribution;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** What the log says at the elements of a user's diagram that choose, other than exclusive gateways. */
record OtherChoices(ProcessGraph graph, FlowCounts counts) {
    /** Of an iteration that is slow but cheap. */
    private static final int ROUNDS = 200;

    /** Percentiles, which keep a parameter file readable. */
    private static final int MOST_VALUES = 100;

    Parameters addedTo(Parameters given) {
        Parameters parameters = given;
        for (int index = 0; index < graph.nodes().size(); index++) {
            Node node = graph.node(index);
            if (counts.visits(index) > 0
                    && graph.outgoing(index).length > 1
                    && node.kind() != NodeKind.EXCLUSIVE_GATEWAY
                    && node.kind() != NodeKind.PARALLEL_GATEWAY) {
                parameters = withSplit(parameters, index);
            }
            if (counts.visits(index) > 0 && node.repetition().kind() != Repetition.Kind.ONCE) {
                parameters = withRounds(parameters, index);
            }
            parameters = withBoundaryEvents(parameters, index);
        }
        return parameters;
    }

    private Parameters withSplit(Parameters parameters, int node) {
        int[] flows = graph.outgoing(node);
        double[] shares = Arrays.stream(flows)
                .mapToDouble(flow -> Math.min(1, (double) counts.taken(flow) / counts.visits(node)))
                .toArray();
        if (Arrays.stream(shares).allMatch(share -> share == 1)
                        && graph.node(node).kind() != NodeKind.INCLUSIVE_GATEWAY
                || Arrays.stream(shares).sum() == 0) {
            return parameters;
        }
        boolean several = graph.node(node).kind() != NodeKind.EVENT_GATEWAY;
        double[] chances = several ? beforeRedrawing(shares) : shares;
        Map<String, Double> probabilities = new LinkedHashMap<>();
        for (int branch = 0; branch < flows.length; branch++) {
            probabilities.put(graph.flows().get(flows[branch]).id(), rounded(chances[branch]));
        }
        return parameters.withGateway(
                graph.node(node).id(),
                Gateway.DEFAULT.withProbabilities(probabilities).withRedrawWhenNone(several));
    }

    /** Drawing again when no branch comes up raises every share, so the chances have to start lower. */
    private static double[] beforeRedrawing(double[] shares) {
        double some = 1;
        for (int round = 0; round < ROUNDS; round++) {
            double scale = some;
            some = 1 - Arrays.stream(shares).reduce(1, (none, share) -> none * (1 - scale * share));
        }
        double scale = some;
        return Arrays.stream(shares).map(share -> scale * share).toArray();
    }

    private Parameters withRounds(Parameters parameters, int index) {
        Node node = graph.node(index);
        double[] rounds = counts.rounds(index).stream()
                .mapToDouble(Integer::doubleValue)
                .sorted()
                .toArray();
        int values = Math.min(MOST_VALUES, rounds.length);
        Activity activity = parameters.activity(node);
        // Tasks of one name share their settings, and only the one with the marker heeds these.
        return parameters.withActivity(
                parameters.activities().containsKey(node.name()) ? node.name() : node.id(),
                node.repetition().kind() == Repetition.Kind.LOOP
                                && !node.repetition().testBefore()
                        ? activity.withRepeatProbability(rounded(
                                1 - rounds.length / Arrays.stream(rounds).sum()))
                        : activity.withInstances(Distribution.Empirical.of(IntStream.range(0, values)
                                .mapToDouble(rank -> rounds[(int) ((rank + 0.5) * rounds.length / values)])
                                .toArray())));
    }

    private Parameters withBoundaryEvents(Parameters given, int host) {
        Parameters parameters = given;
        double left =
                Arrays.stream(graph.incoming(host)).mapToLong(counts::taken).sum();
        for (int index = 0; index < graph.nodes().size() && left > 0; index++) {
            Node event = graph.node(index);
            if (event.kind() == NodeKind.BOUNDARY_EVENT
                    && event.event().attachedTo().equals(graph.node(host).id())
                    && graph.outgoing(index).length > 0
                    && !isThrown(host, event)) {
                int flow = graph.outgoing(index)[0];
                // The log shows a task that was under way, and lacks one that was still waiting.
                boolean skipsHost = event.event().interrupting()
                        && graph.node(host).kind() == NodeKind.TASK
                        && 2 * counts.takenAfterWork(flow) < counts.taken(flow);
                parameters = parameters.withEvent(
                        event.id(),
                        new EventTiming(
                                skipsHost ? new Distribution.Fixed(0) : null,
                                rounded(Math.min(1, counts.taken(flow) / left)),
                                !skipsHost && event.event().trigger() == Trigger.TIMER));
                left -= event.event().interrupting() ? counts.taken(flow) : 0;
            }
        }
        return parameters;
    }

    /** Then the gateways before the throw decide. */
    private boolean isThrown(int host, Node event) {
        Trigger trigger = event.event().trigger();
        return trigger == Trigger.COMPENSATION
                || trigger != Trigger.MESSAGE
                        && graph.nodes().stream()
                                .anyMatch(node -> node.parent()
                                                .equals(graph.node(host).id())
                                        && node.event().trigger() == trigger
                                        && (node.kind() == NodeKind.END || node.kind() == NodeKind.THROW_EVENT));
    }

    private static double rounded(double chance) {
        return Math.round(1e6 * chance) / 1e6;
    }
}
