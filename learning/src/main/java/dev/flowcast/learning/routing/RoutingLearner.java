package dev.flowcast.learning.routing;

import dev.flowcast.learning.attributes.CaseTraits;
import dev.flowcast.learning.weights.CaseWeights;
import dev.flowcast.mining.load.CompletionOrder;
import dev.flowcast.mining.load.TaskTable;
import dev.flowcast.mining.replay.ReplayedCase;
import dev.flowcast.models.features.CaseHistory;
import dev.flowcast.models.features.WeekTime;
import dev.flowcast.models.routing.BranchTree;
import dev.flowcast.models.routing.GatewayRouting;
import dev.flowcast.models.routing.Question;
import dev.flowcast.models.routing.Question.Kind;
import dev.flowcast.simulator.graph.ProcessGraph;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Collects the log's decisions with the history that each was taken on, and grows a tree for each gateway. */
public final class RoutingLearner {
    private static final int RECENT_ACTIVITIES = 4;
    private static final int MOST_COUNTED_ACTIVITIES = 30;

    /** What a choice may depend on. */
    public enum Memory {
        NONE,
        PATH,
        PATH_AND_AGE
    }

    private RoutingLearner() {}

    public static List<GatewayRouting> learn(
            ProcessGraph graph, TaskTable tasks, CaseWeights weights, Memory memory, CaseTraits traits) {
        List<Decisions.Measure> measures = memory == Memory.NONE ? List.of() : measures(tasks, memory, traits.count());
        Map<Integer, Decisions> byGateway = new TreeMap<>();
        WeekTime week = new WeekTime(ZoneOffset.UTC);
        for (int c = 0; c < tasks.cases().size(); c++) {
            ReplayedCase replayed = tasks.cases().get(c);
            CompletionOrder order = new CompletionOrder(replayed);
            List<ReplayedCase.Decision> decisions = new ArrayList<>(replayed.decisions());
            decisions.sort(Comparator.comparingInt(decision -> order.endedAfter(decision.cause())));
            CaseHistory history =
                    new CaseHistory(tasks.opened(c), tasks.activities().size()).withTraits(traits.ofCase()[c]);
            for (ReplayedCase.Decision decision : decisions) {
                while (history.length() < order.endedAfter(decision.cause())) {
                    int task = tasks.firstOf(c) + order.eventAt(history.length());
                    history.add(tasks.activity(task), tasks.enabled(task), tasks.start(task), tasks.end(task), week);
                }
                byGateway
                        .computeIfAbsent(
                                decision.gateway(), at -> new Decisions(measures, graph.outgoing(at).length, weights))
                        .add(history, decision.branch(), c);
            }
        }
        int longestCase = tasks.cases().stream()
                .mapToInt(replayed -> replayed.steps().size())
                .max()
                .orElse(0);
        List<GatewayRouting> routing = new ArrayList<>();
        byGateway.forEach((gateway, decisions) -> routing.add(new GatewayRouting(
                graph.node(gateway).id(),
                Arrays.stream(graph.outgoing(gateway))
                        .mapToObj(flow -> graph.flows().get(flow).id())
                        .toList(),
                withWayOut(new TreeGrower(decisions).grow(), longestCase))));
        return routing;
    }

    /**
     * A history that the log never showed can lead each tree of a loop to the next, for ever. The overall chances
     * cannot, since every case of the log ended, so a case that has grown far too long goes by those.
     */
    private static BranchTree withWayOut(BranchTree tree, int longestCase) {
        return tree.question() == null
                ? tree
                : new BranchTree(
                        tree.chances(),
                        new Question(Kind.LENGTH, 0, 2L * longestCase),
                        new BranchTree(tree.chances(), null, null, null),
                        tree);
    }

    private static List<Decisions.Measure> measures(TaskTable tasks, Memory memory, int traits) {
        List<Decisions.Measure> measures = new ArrayList<>();
        for (int back = 1; back <= RECENT_ACTIVITIES; back++) {
            measures.add(new Decisions.Measure(Kind.RECENT, back));
        }
        int[][] byActivity = tasks.tasksByActivity();
        IntStream.range(0, byActivity.length)
                .boxed()
                .sorted(Comparator.comparingInt(activity -> -byActivity[activity].length))
                .limit(MOST_COUNTED_ACTIVITIES)
                .forEach(activity -> measures.add(new Decisions.Measure(Kind.COUNT, activity)));
        measures.add(new Decisions.Measure(Kind.LENGTH, 0));
        IntStream.range(0, traits).forEach(trait -> measures.add(new Decisions.Measure(Kind.TRAIT, trait)));
        if (memory == Memory.PATH_AND_AGE) {
            measures.add(new Decisions.Measure(Kind.AGE, 0));
        }

        return measures;
    }
}
