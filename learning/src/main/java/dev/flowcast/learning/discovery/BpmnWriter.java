package dev.flowcast.learning.discovery;

import dev.flowcast.simulator.graph.Flow;
import dev.flowcast.simulator.graph.Node;
import dev.flowcast.simulator.graph.ProcessGraph;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.camunda.bpm.model.bpmn.Bpmn;
import org.camunda.bpm.model.bpmn.BpmnModelInstance;
import org.camunda.bpm.model.bpmn.instance.BaseElement;
import org.camunda.bpm.model.bpmn.instance.Definitions;
import org.camunda.bpm.model.bpmn.instance.EndEvent;
import org.camunda.bpm.model.bpmn.instance.EventBasedGateway;
import org.camunda.bpm.model.bpmn.instance.ExclusiveGateway;
import org.camunda.bpm.model.bpmn.instance.FlowNode;
import org.camunda.bpm.model.bpmn.instance.InclusiveGateway;
import org.camunda.bpm.model.bpmn.instance.ParallelGateway;
import org.camunda.bpm.model.bpmn.instance.Process;
import org.camunda.bpm.model.bpmn.instance.SequenceFlow;
import org.camunda.bpm.model.bpmn.instance.StartEvent;
import org.camunda.bpm.model.bpmn.instance.Task;
import org.camunda.bpm.model.bpmn.instance.bpmndi.BpmnDiagram;
import org.camunda.bpm.model.bpmn.instance.bpmndi.BpmnEdge;
import org.camunda.bpm.model.bpmn.instance.bpmndi.BpmnPlane;
import org.camunda.bpm.model.bpmn.instance.bpmndi.BpmnShape;
import org.camunda.bpm.model.bpmn.instance.dc.Bounds;
import org.camunda.bpm.model.bpmn.instance.di.Waypoint;
import org.camunda.bpm.model.xml.instance.ModelElementInstance;

/** Writes a graph as BPMN 2.0 with a diagram, keeping the ids and the order of its nodes and flows. */
public final class BpmnWriter {
    private final ProcessGraph graph;
    private final BpmnModelInstance model = Bpmn.createEmptyModel();
    private final Set<String> ids = new HashSet<>();

    private BpmnWriter(ProcessGraph graph) {
        this.graph = graph;
        graph.nodes().forEach(node -> ids.add(node.id()));
        graph.flows().forEach(flow -> ids.add(flow.id()));
    }

    /**
     * @param graph of tasks, gateways, plain flows and plain start and end events, as discovery gives. A user's own
     *     model holds more than its graph does, so copy its file instead.
     */
    public static String write(ProcessGraph graph) {
        return new BpmnWriter(graph).xml();
    }

    private String xml() {
        Definitions definitions = model.newInstance(Definitions.class, freshId("definitions"));
        definitions.setTargetNamespace("urn:flowcast:process");
        definitions.setExporter("Flowcast");
        model.setDefinitions(definitions);
        Process process = child(definitions, Process.class, freshId("process"));
        process.setExecutable(false);
        BpmnDiagram diagram = child(definitions, BpmnDiagram.class, freshId("diagram"));
        BpmnPlane plane = child(diagram, BpmnPlane.class, freshId("plane"));
        plane.setBpmnElement(process);

        DiagramLayout layout = new DiagramLayout(graph);
        List<FlowNode> elements = new ArrayList<>();
        for (Node node : graph.nodes()) {
            FlowNode element = child(process, typeOf(node), node.id());
            if (!node.name().isEmpty()) {
                element.setName(legal(node.name()));
            }
            addShape(plane, element, layout.box(elements.size()));
            elements.add(element);
        }
        for (int index = 0; index < graph.flows().size(); index++) {
            FlowNode source = elements.get(graph.source(index));
            FlowNode target = elements.get(graph.target(index));
            addEdge(plane, addFlow(process, graph.flows().get(index), source, target), layout.waypoints(index));
        }
        return Bpmn.convertToString(model);
    }

    private SequenceFlow addFlow(Process process, Flow flow, FlowNode source, FlowNode target) {
        if (flow.kind() != Flow.Kind.PLAIN) {
            throw new IllegalArgumentException("Cannot write flow '%s': it is not plain".formatted(flow.id()));
        }
        SequenceFlow element = child(process, SequenceFlow.class, flow.id());
        if (!flow.name().isEmpty()) {
            element.setName(legal(flow.name()));
        }
        element.setSource(source);
        element.setTarget(target);
        source.getOutgoing().add(element);
        target.getIncoming().add(element);
        return element;
    }

    private void addShape(BpmnPlane plane, BaseElement element, DiagramLayout.Box box) {
        BpmnShape shape = child(plane, BpmnShape.class, freshId(element.getId() + "_di"));
        shape.setBpmnElement(element);
        if (element instanceof ExclusiveGateway) {
            shape.setMarkerVisible(true);
        }
        Bounds bounds = model.newInstance(Bounds.class);
        bounds.setX(Math.rint(box.x()));
        bounds.setY(Math.rint(box.y()));
        bounds.setWidth(box.width());
        bounds.setHeight(box.height());
        shape.setBounds(bounds);
    }

    private void addEdge(BpmnPlane plane, SequenceFlow flow, List<DiagramLayout.Point> points) {
        BpmnEdge edge = child(plane, BpmnEdge.class, freshId(flow.getId() + "_di"));
        edge.setBpmnElement(flow);
        for (DiagramLayout.Point point : points) {
            Waypoint waypoint = model.newInstance(Waypoint.class);
            waypoint.setX(Math.rint(point.x()));
            waypoint.setY(Math.rint(point.y()));
            edge.addChildElement(waypoint);
        }
    }

    private <T extends ModelElementInstance> T child(ModelElementInstance parent, Class<T> type, String id) {
        T element = model.newInstance(type, id);
        parent.addChildElement(element);
        return element;
    }

    private String freshId(String wanted) {
        return ids.add(wanted) ? wanted : freshId(wanted + "_");
    }

    private static Class<? extends FlowNode> typeOf(Node node) {
        return switch (node.kind()) {
            case START -> StartEvent.class;
            case END -> EndEvent.class;
            case TASK -> Task.class;
            case EXCLUSIVE_GATEWAY -> ExclusiveGateway.class;
            case PARALLEL_GATEWAY -> ParallelGateway.class;
            case INCLUSIVE_GATEWAY -> InclusiveGateway.class;
            case EVENT_GATEWAY -> EventBasedGateway.class;
            default ->
                throw new IllegalArgumentException("Cannot write the %s %s".formatted(node.kind(), node.describe()));
        };
    }

    /** XML 1.0 has no way to hold most control characters; they become spaces, which replay ignores. */
    private static String legal(String text) {
        return text.replaceAll("[^\\t\\n\\r\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]", " ");
    }
}
