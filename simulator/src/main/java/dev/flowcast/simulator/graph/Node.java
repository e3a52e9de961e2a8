package dev.flowcast.simulator.graph;

/**
 * A flow node. A call activity is a sub-process that holds a copy of the called process, or a task where the file
 * lacks that process. An event sub-process has no incoming flow and a start event with a trigger.
 *
 * @param name for a task, the activity's name in logs; several tasks may share one
 * @param parent the enclosing sub-process's id; empty at the top level
 * @param pool its participant's name or process id; empty in a diagram with one process
 * @param lane its innermost lane's name; empty if none
 */
public record Node(
        String id,
        String name,
        NodeKind kind,
        String parent,
        String pool,
        String lane,
        EventDetail event,
        Repetition repetition) {

    public static Node of(String id, String name, NodeKind kind) {
        return new Node(id, name, kind, "", "", "", EventDetail.NONE, Repetition.ONCE);
    }

    public Node withName(String value) {
        return new Node(id, value, kind, parent, pool, lane, event, repetition);
    }

    /** For messages: the name and the id. */
    public String describe() {
        return name.isEmpty() || name.equals(id) ? "'" + id + "'" : "'" + name + "' (" + id + ")";
    }
}
