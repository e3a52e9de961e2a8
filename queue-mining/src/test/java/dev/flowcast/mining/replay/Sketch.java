package dev.flowcast.mining.replay;

import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.simulator.graph.EventDetail;
import dev.flowcast.simulator.graph.Flow;
import dev.flowcast.simulator.graph.Node;
import dev.flowcast.simulator.graph.NodeKind;
import dev.flowcast.simulator.graph.ProcessGraph;
import dev.flowcast.simulator.graph.Repetition;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Graphs from paths of ids, such as "start a xor1 b end". An id's first letters give its kind; "a#2" is another "a". */
final class Sketch {
    private static final Map<String, NodeKind> KINDS = Map.of(
            "start", NodeKind.START,
            "end", NodeKind.END,
            "xor", NodeKind.EXCLUSIVE_GATEWAY,
            "and", NodeKind.PARALLEL_GATEWAY,
            "or", NodeKind.INCLUSIVE_GATEWAY,
            "race", NodeKind.EVENT_GATEWAY,
            "catch", NodeKind.CATCH_EVENT,
            "throw", NodeKind.THROW_EVENT,
            "boundary", NodeKind.BOUNDARY_EVENT,
            "sub", NodeKind.SUB_PROCESS);

    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final List<Flow> flows = new ArrayList<>();

    Sketch(String... paths) {
        inside("", paths);
    }

    Sketch inside(String parent, String... paths) {
        for (String path : paths) {
            String[] ids = path.split(" ");
            for (int i = 0; i < ids.length; i++) {
                NodeKind kind = KINDS.getOrDefault(ids[i].replaceAll("\\d+$", ""), NodeKind.TASK);
                String name = ids[i].split("#")[0];
                nodes.putIfAbsent(
                        ids[i], new Node(ids[i], name, kind, parent, "", "", EventDetail.NONE, Repetition.ONCE));
                if (i > 0) {
                    flows.add(Flow.of(ids[i - 1] + ">" + ids[i], ids[i - 1], ids[i]));
                }
            }
        }
        return this;
    }

    Sketch with(String id, EventDetail event) {
        return with(id, "", event, Repetition.ONCE);
    }

    Sketch with(String id, String pool, EventDetail event, Repetition repetition) {
        Node node = nodes.get(id);
        nodes.put(id, new Node(id, node.name(), node.kind(), node.parent(), pool, "", event, repetition));
        return this;
    }

    ProcessGraph graph() {
        return new ProcessGraph(List.copyOf(nodes.values()), flows);
    }

    /** Activities one after another; the n-th runs from 10 n to 10 n + 5. */
    static Trace trace(String activities) {
        List<Event> events = new ArrayList<>();
        for (String activity : activities.split(" ")) {
            events.add(new Event(activity, "", 10L * events.size(), 10L * events.size() + 5));
        }
        return new Trace(activities, events);
    }

    static Event event(String activity, long start, long end) {
        return new Event(activity, "", start, end);
    }
}
