package dev.flowcast.experiments.forecast;

import dev.flowcast.eventlog.Event;
import dev.flowcast.mining.load.CompletionOrder;
import dev.flowcast.mining.load.TaskTable;
import dev.flowcast.mining.replay.ReplayedCase;
import dev.flowcast.mining.replay.ReplayedPrefix;
import dev.flowcast.mining.replay.Replayer;
import dev.flowcast.models.TrainedModel;
import dev.flowcast.models.features.CaseHistory;
import dev.flowcast.models.features.Traits;
import dev.flowcast.models.features.WeekTime;
import dev.flowcast.models.routing.RoutingTable;
import dev.flowcast.models.runtime.Estimators;
import dev.flowcast.models.runtime.Inference;
import dev.flowcast.models.runtime.LiveState;
import dev.flowcast.models.timing.PendingWait;
import dev.flowcast.simulator.engine.OpenCase.OpenTask;
import dev.flowcast.simulator.graph.NodeKind;
import dev.flowcast.simulator.graph.ProcessGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Works out each open case's history, running tasks and possible positions. */
final class CaseRebuilder {
    /** A wait longer than any in training leaves the branch probabilities to decide. */
    private static final double LEAST_LIKELIHOOD = 1e-5;
    /** The case is said to be open, so it counts as ended only where the model offers nothing else. */
    private static final double LIKELIHOOD_OF_ENDED = 1e-15;

    private final ProcessGraph graph;
    private final long at;
    private final Replayer replayer;
    private final PositionFinder finder;
    private final Estimators estimators;
    private final Map<String, Integer> activities;
    private final WeekTime week;
    private final Traits traits;

    /** Choices made before the instant follow the model's own routing, whatever a scenario says of later ones. */
    CaseRebuilder(TrainedModel model, ProcessGraph graph, long at) {
        this.graph = graph;
        this.at = at;
        traits = model.parts().traits();
        replayer = new Replayer(graph);
        finder = new PositionFinder(
                graph,
                new RoutingTable(model.parts().routing(), graph, model.process().parameters()));
        estimators = model.parts().estimators(model.process().parameters(), Inference.KERNEL);
        activities = TaskTable.positions(model.parts().timing().activities());
        week = new WeekTime(model.parts().zone());
    }

    RebuiltCase rebuild(Snapshot.Case open) {
        ReplayedPrefix prefix = replayer.replayPrefix(open.id(), open.completed(), open.running());
        List<Event> events = prefix.trace().events();
        CaseHistory history = history(prefix).withTraits(traits.of(Map.copyOf(open.attributes())));
        List<OpenTask> running = prefix.marking().stream()
                .filter(ReplayedPrefix.Token::pending)
                .map(ReplayedPrefix.Token::cause)
                .distinct()
                .map(event -> new OpenTask(
                        prefix.steps().get(event).node(),
                        prefix.steps().get(event).enabled(),
                        events.get(event).start(),
                        events.get(event).resource()))
                .toList();
        List<PositionFinder.Token> tokens = prefix.marking().stream()
                .filter(token -> !token.pending())
                .map(token -> new PositionFinder.Token(
                        token.flow(),
                        token.cause() == ReplayedCase.ARRIVAL
                                ? prefix.trace().start()
                                : events.get(token.cause()).end()))
                .toList();
        if (prefix.steps().stream().allMatch(step -> step.node() == ReplayedCase.NO_NODE)) {
            tokens = atStart(prefix.trace().end());
        }
        Map<OpenTask, Double> likelihoods = new HashMap<>();
        List<Position> positions = new ArrayList<>();
        for (Position position : finder.from(tokens, history)) {
            double chance = position.chance() * (position.ended() && running.isEmpty() ? LIKELIHOOD_OF_ENDED : 1);
            for (OpenTask task : position.waiting()) {
                chance *= likelihoods.computeIfAbsent(task, waiting -> likelihood(waiting, history));
            }
            positions.add(new Position(position.waiting(), position.tokens(), chance));
        }
        return new RebuiltCase(open, history, running, positions, prefix.fits(), traits);
    }

    /** A case that has done nothing the model knows still has the whole process ahead. */
    private List<PositionFinder.Token> atStart(long since) {
        return IntStream.range(0, graph.nodes().size())
                .filter(node -> graph.node(node).kind() == NodeKind.START
                        && graph.node(node).parent().isEmpty())
                .limit(1)
                .flatMap(node -> Arrays.stream(graph.outgoing(node)))
                .mapToObj(flow -> new PositionFinder.Token(flow, since))
                .toList();
    }

    private CaseHistory history(ReplayedPrefix prefix) {
        CaseHistory history = new CaseHistory(prefix.trace().start(), activities.size());
        CompletionOrder order = new CompletionOrder(
                new ReplayedCase(prefix.trace(), prefix.steps(), prefix.decisions(), prefix.fits()));
        for (int place = 0; place < prefix.steps().size(); place++) {
            int position = order.eventAt(place);
            Event event = prefix.trace().events().get(position);
            Integer activity = activities.get(event.activity());
            if (activity != null && !prefix.running().contains(position)) {
                history.add(activity, prefix.steps().get(position).enabled(), event.start(), event.end(), week);
            }
        }
        return history;
    }

    private double likelihood(OpenTask task, CaseHistory history) {
        Integer activity = activities.get(graph.node(task.node()).name());
        if (activity == null) {
            return 1;
        }
        PendingWait wait = new PendingWait(
                estimators.waiting().estimate(history, activity, task.enabled(), 0, LiveState.USUAL_LOAD),
                estimators.waiting().clock(activity),
                estimators.queueing().get(activity),
                task.enabled(),
                at,
                week);
        return Math.max(LEAST_LIKELIHOOD, wait.likelihood());
    }
}
