package dev.flowcast.models.freeflow;

import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.io.InputException;
import dev.flowcast.simulator.graph.Flow;
import dev.flowcast.simulator.graph.Node;
import dev.flowcast.simulator.graph.NodeKind;
import dev.flowcast.simulator.graph.ProcessGraph;
import dev.flowcast.simulator.parameters.Gateway;
import dev.flowcast.simulator.parameters.Parameters;
import dev.flowcast.simulator.spi.CaseView;
import dev.flowcast.simulator.spi.Router;
import dev.flowcast.simulator.spi.RunContext;
import dev.flowcast.simulator.spi.TaskView;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The diagram on which any activity may follow any other, so that the method alone decides their order. */
public final class FreeFlow {
    /** In place of an activity: the case is over. */
    public static final int END = -1;

    private static final String CHOICE = "next";
    private static final String MERGE = "again";
    private static final String TO_END = "to_end";

    private final int[] activityOfNode;
    private final int[] branchOfActivity;
    private final int branchToEnd;
    private final int choice;

    /** Refuses a diagram or branch probabilities that somebody has changed, since they would have no effect. */
    public FreeFlow(RunContext context, List<String> activities, String method) {
        ProcessGraph graph = context.graph();
        choice = graph.indexOf(CHOICE);
        if (!shape(graph).equals(shape(graph(activities)))
                || !followsTheMethod(context.parameters(), graph.node(choice))) {
            throw new InputException(
                    "The method %s has no process model, so it cannot follow an edited diagram or branch probabilities, or skip a task. Use a hybrid or des model."
                            .formatted(method));
        }
        List<String> branches = Arrays.stream(graph.outgoing(choice))
                .mapToObj(flow -> graph.flows().get(flow).id())
                .toList();
        branchToEnd = branches.indexOf(TO_END);
        branchOfActivity = new int[activities.size()];
        activityOfNode = new int[graph.nodes().size()];
        for (int activity = 0; activity < activities.size(); activity++) {
            branchOfActivity[activity] = branches.indexOf(flowTo(activity));
            activityOfNode[graph.indexOf(task(activity))] = activity;
        }
    }

    private static boolean followsTheMethod(Parameters parameters, Node choice) {
        return parameters.gateway(choice).learned()
                && parameters.gateway(choice).shiftedFrom().isEmpty()
                && !parameters.movesCases();
    }

    public static ProcessGraph graph(List<String> activities) {
        List<Node> nodes = new ArrayList<>(List.of(
                Node.of("start", "", NodeKind.START),
                Node.of(CHOICE, "", NodeKind.EXCLUSIVE_GATEWAY),
                Node.of(MERGE, "", NodeKind.EXCLUSIVE_GATEWAY),
                Node.of("end", "", NodeKind.END)));
        List<Flow> flows = new ArrayList<>(List.of(
                Flow.of("from_start", "start", CHOICE),
                Flow.of("back", MERGE, CHOICE),
                Flow.of(TO_END, CHOICE, "end")));
        for (int activity = 0; activity < activities.size(); activity++) {
            nodes.add(Node.of(task(activity), activities.get(activity), NodeKind.TASK));
            flows.add(Flow.of(flowTo(activity), CHOICE, task(activity)));
            flows.add(Flow.of("from_" + task(activity), task(activity), MERGE));
        }
        return new ProcessGraph(nodes, flows);
    }

    /** Marks the diagram's one choice as the method's, with the log's overall shares for reading. */
    public static Parameters withChoice(Parameters parameters, EventLog log, List<String> activities) {
        Map<String, Long> counts = log.events().collect(Collectors.groupingBy(Event::activity, Collectors.counting()));
        double total = log.eventCount() + log.traces().size();
        Map<String, Double> shares = new LinkedHashMap<>();
        for (int activity = 0; activity < activities.size(); activity++) {
            shares.put(
                    flowTo(activity),
                    Math.round(1e6 * counts.getOrDefault(activities.get(activity), 0L) / total) / 1e6);
        }
        return parameters.withGateway(
                CHOICE, Gateway.DEFAULT.withProbabilities(shares).withLearned(true));
    }

    public int activity(TaskView task) {
        return activityOfNode[task.node()];
    }

    /** @param next a case's next activity, or {@link #END} */
    public Router router(ToIntFunction<CaseView> next) {
        return (current, gateway, now) -> {
            if (gateway != choice) {
                return 0;
            }
            int activity = next.applyAsInt(current);
            return activity == END ? branchToEnd : branchOfActivity[activity];
        };
    }

    private static Set<String> shape(ProcessGraph graph) {
        return Stream.concat(
                        graph.nodes().stream().map(node -> node.id() + " " + node.kind()),
                        graph.flows().stream().map(flow -> String.join(" ", flow.id(), flow.source(), flow.target())))
                .collect(Collectors.toSet());
    }

    private static String task(int activity) {
        return "task_" + (activity + 1);
    }

    private static String flowTo(int activity) {
        return "to_" + task(activity);
    }
}
