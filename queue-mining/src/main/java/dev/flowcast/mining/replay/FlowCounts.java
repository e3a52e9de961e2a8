package dev.flowcast.mining.replay;

import dev.flowcast.simulator.graph.NodeKind;
import dev.flowcast.simulator.graph.ProcessGraph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** How often finished cases took each flow of a diagram, and how many rounds its repeated activities had. */
public final class FlowCounts {
    private final ProcessGraph graph;
    private final long[] taken;

    /** By flow: how often it was taken as a task ended, rather than before the task had begun. */
    private final long[] takenAfterWork;

    private final Map<Integer, List<Integer>> rounds = new HashMap<>();

    FlowCounts(ProcessGraph graph) {
        this.graph = graph;
        taken = new long[graph.flows().size()];
        takenAfterWork = new long[taken.length];
    }

    void add(Aligner.Alignment alignment) {
        Stream.concat(alignment.moves().stream().flatMap(List::stream), alignment.closing().stream())
                .forEach(this::fire);
    }

    public long taken(int flow) {
        return taken[flow];
    }

    public long takenAfterWork(int flow) {
        return takenAfterWork[flow];
    }

    /** How often a token came to the node. A join counts once for the tokens that it merges. */
    public long visits(int node) {
        return rounds(node).size();
    }

    /** For each visit, how often the node ran. */
    public List<Integer> rounds(int node) {
        return rounds.getOrDefault(node, List.of());
    }

    private void fire(NetTransition transition) {
        int node = transition.node();
        boolean repeats = false;
        for (int place : transition.inputs()) {
            // A further round takes back the tokens that the one before sent on.
            if (place < taken.length && graph.source(place) == node && graph.target(place) != node) {
                repeats = true;
                taken[place]--;
            }
        }
        for (int place : transition.outputs()) {
            if (place >= 0 && place < taken.length) {
                taken[place]++;
                takenAfterWork[place] += transition.task() ? 1 : 0;
            }
        }
        boolean leavesScope = node >= 0
                && graph.node(node).kind() == NodeKind.SUB_PROCESS
                && !transition.waits().isEmpty();
        if (node >= 0 && !leavesScope) {
            List<Integer> own = rounds.computeIfAbsent(node, key -> new ArrayList<>());
            own.add(repeats && !own.isEmpty() ? own.remove(own.size() - 1) + 1 : 1);
        }
    }
}
