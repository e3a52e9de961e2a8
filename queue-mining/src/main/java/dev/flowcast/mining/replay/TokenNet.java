package dev.flowcast.mining.replay;

import dev.flowcast.mining.replay.NetTransition.Wait;
import dev.flowcast.simulator.graph.Flow;
import dev.flowcast.simulator.graph.Node;
import dev.flowcast.simulator.graph.NodeKind;
import dev.flowcast.simulator.graph.ProcessGraph;
import dev.flowcast.simulator.graph.Repetition;
import dev.flowcast.simulator.graph.Trigger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A process graph as a Petri net. A log shows no messages, timers or conditions, so any of them may hold at any time. */
final class TokenNet {
    private final ProcessGraph graph;
    private final Places places;
    private final Map<Integer, List<NetTransition>> producers = new HashMap<>();
    private final Map<Integer, List<NetTransition>> taskFirings = new HashMap<>();
    private final Map<String, List<Integer>> boundaries = new HashMap<>();
    private final Set<Integer> offered = new HashSet<>();
    private final NetTransition finish;

    TokenNet(ProcessGraph graph) {
        this.graph = graph;
        places = new Places(graph);
        for (int node : nodesWhere(node -> kind(node) == NodeKind.BOUNDARY_EVENT)) {
            boundaries
                    .computeIfAbsent(graph.node(node).event().attachedTo(), host -> new ArrayList<>())
                    .add(node);
        }
        addArrival();
        for (int node = 0; node < graph.nodes().size(); node++) {
            addNode(node);
        }
        finish = leaving(Places.TOP, new int[0], new int[0]);
    }

    static boolean isDrain(int place) {
        return place < 0;
    }

    Marking initial() {
        return new Marking(places.arrival());
    }

    /** Enabled once the case has no token left. */
    NetTransition finish() {
        return finish;
    }

    List<NetTransition> producersOf(int place) {
        return producers.getOrDefault(place, List.of());
    }

    List<NetTransition> firingsOf(int task) {
        return taskFirings.getOrDefault(task, List.of());
    }

    private void addArrival() {
        Map<String, List<Integer>> pools = new LinkedHashMap<>();
        for (int node : nodesWhere(node -> places.parent(node) == Places.TOP)) {
            pools.computeIfAbsent(graph.node(node).pool(), pool -> new ArrayList<>())
                    .add(node);
        }
        int[] arrival = {places.arrival()};
        if (pools.size() == 1) {
            openings(pools.values().iterator().next())
                    .forEach(opening -> add(NetTransition.silent(ReplayedCase.NO_NODE, arrival, opening)));
            return;
        }
        // A log often covers only some of the pools, so none is obliged to start.
        int[] offers = pools.values().stream()
                .flatMap(members -> openings(members).stream())
                .flatMapToInt(Arrays::stream)
                .map(place -> place > places.arrival() ? place : offer(place))
                .distinct()
                .toArray();
        add(NetTransition.silent(ReplayedCase.NO_NODE, arrival, offers));
    }

    /** The ways to start a scope: at any one start event or, with none, at every node that nothing leads to. */
    private List<int[]> openings(List<Integer> members) {
        List<Integer> sources = members.stream()
                .filter(node -> graph.incoming(node).length == 0)
                .filter(node -> kind(node) != NodeKind.BOUNDARY_EVENT && !isLink(node, NodeKind.CATCH_EVENT))
                .toList();
        List<Integer> starts =
                sources.stream().filter(node -> kind(node) == NodeKind.START).toList();
        if (starts.isEmpty()) {
            return List.of(sources.stream().mapToInt(places::before).toArray());
        }
        int[] onDemand = sources.stream()
                .filter(node -> kind(node) == NodeKind.SUB_PROCESS)
                .mapToInt(node -> offer(places.before(node)))
                .toArray();
        return starts.stream()
                .map(start -> concat(onDemand, places.before(start)))
                .toList();
    }

    private void addNode(int node) {
        int[] entries = graph.incoming(node).length > 0 ? graph.incoming(node) : new int[] {places.before(node)};
        switch (kind(node)) {
            case PARALLEL_GATEWAY ->
                add(NetTransition.silent(node, entries, exits(node).get(0)));
            case INCLUSIVE_GATEWAY -> addInclusive(node, entries);
            case SUB_PROCESS -> addSubProcess(node, entries);
            case TASK -> addTask(node, entries);
            default -> addPassage(node, entries);
        }
    }

    private void addPassage(int node, int[] entries) {
        List<int[]> exits = exits(node);
        boolean decides = kind(node) == NodeKind.EXCLUSIVE_GATEWAY && exits.size() > 1;
        BitSet clears = endsScope(node) ? places.withOffers(places.inside(places.parent(node))) : new BitSet();
        for (int entry : entries) {
            for (int exit = 0; exit < exits.size(); exit++) {
                int branch = decides ? exit : NetTransition.NO_BRANCH;
                add(new NetTransition(node, false, branch, new int[] {entry}, exits.get(exit), clears, List.of()));
            }
        }
    }

    private void addTask(int node, int[] entries) {
        List<int[]> exits = new ArrayList<>();
        exits(node).forEach(exit -> exits.add(concat(exit, sideOffers(node))));
        for (int boundary : boundariesOf(node, true)) {
            // An interrupted task is in the log if it had started, and absent if it was still waiting.
            exits.addAll(exits(boundary));
            addPassage(boundary, entries);
        }
        for (int[] inputs : inputsWithRepeats(node, entries)) {
            for (int[] exit : exits) {
                add(new NetTransition(node, true, NetTransition.NO_BRANCH, inputs, exit, new BitSet(), List.of()));
            }
        }
    }

    private void addSubProcess(int node, int[] entries) {
        int[] running = {places.running(node)};
        for (int[] opening : openings(nodesWhere(member -> places.parent(member) == node))) {
            for (int[] inputs : inputsWithRepeats(node, entries)) {
                add(NetTransition.silent(node, inputs, concat(concat(opening, running), sideOffers(node))));
            }
        }
        exits(node).forEach(exit -> add(leaving(node, running, exit)));
        BitSet content = places.withOffers(places.inside(node));
        for (int boundary : boundariesOf(node, true)) {
            for (int[] exit : exits(boundary)) {
                add(new NetTransition(boundary, false, NetTransition.NO_BRANCH, running, exit, content, List.of()));
            }
        }
    }

    private NetTransition leaving(int scope, int[] inputs, int[] outputs) {
        BitSet content = places.inside(scope);
        List<Wait> waits = List.of(new Wait(content, Places.drain(scope)));
        return new NetTransition(scope, false, NetTransition.NO_BRANCH, inputs, outputs, places.offers(content), waits);
    }

    private void addInclusive(int node, int[] entries) {
        List<Wait> waits = new ArrayList<>();
        BitSet clears = new BitSet();
        if (entries.length > 1) {
            for (int flow : entries) {
                BitSet upstream = places.upstream(flow);
                waits.add(new Wait(upstream, flow));
                clears.or(places.offers(upstream));
                clears.set(flow);
                clears.set(places.offer(flow));
            }
        }
        for (int entry : entries) {
            for (int[] exit : exits(node)) {
                add(new NetTransition(node, false, NetTransition.NO_BRANCH, new int[] {entry}, exit, clears, waits));
            }
        }
    }

    /** An activity with a loop or multi-instance marker runs again by taking back the tokens that it sent on. */
    private List<int[]> inputsWithRepeats(int node, int[] entries) {
        List<int[]> inputs = new ArrayList<>();
        Arrays.stream(entries).forEach(entry -> inputs.add(new int[] {entry}));
        if (graph.node(node).repetition().kind() != Repetition.Kind.ONCE && graph.outgoing(node).length > 0) {
            inputs.addAll(exits(node));
        }
        return inputs;
    }

    /** The sets of places that a node may fill when it is done. */
    private List<int[]> exits(int node) {
        int[] flows = graph.outgoing(node);
        if (flows.length == 0) {
            int[] landing = landing(node);
            return List.of(landing.length > 0 ? landing : new int[] {Places.drain(places.parent(node))});
        }
        NodeKind kind = kind(node);
        if (kind == NodeKind.EXCLUSIVE_GATEWAY || kind == NodeKind.EVENT_GATEWAY) {
            return Arrays.stream(flows).mapToObj(flow -> new int[] {flow}).toList();
        }
        IntPredicate certain = flow -> kind == NodeKind.PARALLEL_GATEWAY
                || kind != NodeKind.INCLUSIVE_GATEWAY && graph.flows().get(flow).kind() == Flow.Kind.PLAIN;
        IntStream chosen = Arrays.stream(flows).anyMatch(certain) ? IntStream.of(-1) : Arrays.stream(flows);
        return chosen.mapToObj(taken -> Arrays.stream(flows)
                        .map(flow -> flow == taken || certain.test(flow) ? flow : offer(flow))
                        .toArray())
                .toList();
    }

    /** Where a link event's token comes down; nowhere for other nodes. */
    private int[] landing(int node) {
        if (!isLink(node, NodeKind.THROW_EVENT)) {
            return new int[0];
        }
        String link = graph.node(node).event().reference();
        return nodesWhere(other -> isLink(other, NodeKind.CATCH_EVENT)
                        && places.parent(other) == places.parent(node)
                        && graph.node(other).event().reference().equals(link))
                .stream()
                .limit(1)
                .mapToInt(places::before)
                .toArray();
    }

    private int[] sideOffers(int host) {
        return boundariesOf(host, false).stream()
                .mapToInt(boundary -> offer(places.before(boundary)))
                .toArray();
    }

    private List<Integer> boundariesOf(int host, boolean interrupting) {
        return boundaries.getOrDefault(graph.node(host).id(), List.of()).stream()
                .filter(boundary -> graph.node(boundary).event().interrupting() == interrupting)
                .toList();
    }

    private int offer(int place) {
        if (offered.add(place)) {
            add(NetTransition.silent(ReplayedCase.NO_NODE, new int[] {places.offer(place)}, new int[] {place}));
        }
        return places.offer(place);
    }

    private void add(NetTransition transition) {
        for (int output : transition.outputs()) {
            producers.computeIfAbsent(output, place -> new ArrayList<>()).add(transition);
        }
        if (transition.task()) {
            taskFirings
                    .computeIfAbsent(transition.node(), task -> new ArrayList<>())
                    .add(transition);
        }
    }

    private boolean endsScope(int node) {
        Trigger trigger = graph.node(node).event().trigger();
        return kind(node) == NodeKind.END
                && (trigger == Trigger.TERMINATE || trigger == Trigger.ERROR || trigger == Trigger.CANCEL);
    }

    private boolean isLink(int index, NodeKind kind) {
        Node node = graph.node(index);
        return node.kind() == kind && node.event().trigger() == Trigger.LINK;
    }

    private NodeKind kind(int node) {
        return graph.node(node).kind();
    }

    private List<Integer> nodesWhere(IntPredicate test) {
        return IntStream.range(0, graph.nodes().size()).filter(test).boxed().toList();
    }

    private static int[] concat(int[] first, int... second) {
        return IntStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
    }
}
