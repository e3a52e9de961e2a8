package dev.flowcast.mining.replay;

import dev.flowcast.simulator.graph.Node;
import dev.flowcast.simulator.graph.NodeKind;
import dev.flowcast.simulator.graph.ProcessGraph;
import java.util.BitSet;

/**
 * Numbers the places of a {@link TokenNet}. Each sequence flow is the place of its own number; the rest are
 * bookkeeping. An offer is a token that may be taken up or left to lapse, so that an inclusive split needs no guess at
 * its branches.
 */
final class Places {
    /** Stands for the top level where a sub-process's position is expected. */
    static final int TOP = -1;

    private final ProcessGraph graph;
    private final int flows;
    private final int nodes;
    private final int[] parents;

    Places(ProcessGraph graph) {
        this.graph = graph;
        flows = graph.flows().size();
        nodes = graph.nodes().size();
        parents = graph.nodes().stream()
                .map(Node::parent)
                .mapToInt(graph::indexOf)
                .toArray();
    }

    int parent(int node) {
        return parents[node];
    }

    /** Starts a node that no flow leads to. */
    int before(int node) {
        return flows + node;
    }

    /** Marked while a sub-process runs. */
    int running(int node) {
        return flows + nodes + node;
    }

    /** Marked when a case arrives. */
    int arrival() {
        return flows + 2 * nodes;
    }

    int offer(int place) {
        return arrival() + 1 + place;
    }

    /** The output of whatever ends a token in this scope. It is negative, and never holds one. */
    static int drain(int scope) {
        return -2 - scope;
    }

    /** The given places and the offers of them. */
    BitSet withOffers(BitSet places) {
        BitSet both = offers(places);
        both.or(places);
        return both;
    }

    BitSet offers(BitSet places) {
        BitSet offers = new BitSet();
        places.stream().forEach(place -> offers.set(offer(place)));
        return offers;
    }

    /** Every place inside a sub-process, at any depth, without offers. */
    BitSet inside(int scope) {
        BitSet places = new BitSet();
        for (int node = 0; node < nodes; node++) {
            if (isInside(node, scope)) {
                places.set(before(node));
                places.set(running(node));
                for (int flow : graph.incoming(node)) {
                    places.set(flow);
                }
            }
        }
        if (scope == TOP) {
            places.set(arrival());
        }
        return places;
    }

    /** The places from which a token can reach a flow without passing the flow's target. */
    BitSet upstream(int flow) {
        BitSet places = new BitSet();
        BitSet open = new BitSet();
        open.set(graph.source(flow));
        while (!open.isEmpty()) {
            int node = open.nextSetBit(0);
            open.clear(node);
            if (node == graph.target(flow) || places.get(before(node))) {
                continue;
            }
            places.set(before(node));
            places.set(running(node));
            for (int incoming : graph.incoming(node)) {
                places.set(incoming);
                open.set(graph.source(incoming));
            }
            int host = graph.indexOf(graph.node(node).event().attachedTo());
            if (graph.node(node).kind() == NodeKind.BOUNDARY_EVENT && host >= 0) {
                open.set(host);
            }
        }
        return places;
    }

    private boolean isInside(int node, int scope) {
        int ancestor = parents[node];
        while (ancestor != scope && ancestor != TOP) {
            ancestor = parents[ancestor];
        }
        return ancestor == scope;
    }
}
