package dev.flowcast.learning.discovery;

import dev.flowcast.simulator.graph.Node;
import dev.flowcast.simulator.graph.NodeKind;
import dev.flowcast.simulator.graph.ProcessGraph;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Positions for a graph's nodes and flows, from left to right, by ELK's layered algorithm. */
final class DiagramLayout {
    record Point(double x, double y) {}

    record Box(double x, double y, double width, double height) {}

    private static final int LARGE = 400;

    static {
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    private final List<ElkNode> shapes = new ArrayList<>();
    private final List<ElkEdge> edges = new ArrayList<>();

    DiagramLayout(ProcessGraph graph) {
        ElkNode root = ElkGraphUtil.createGraph();
        root.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
        root.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
        root.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST);
        root.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
        root.setProperty(LayeredOptions.MERGE_EDGES, true);
        root.setProperty(LayeredOptions.SPACING_NODE_NODE, 35.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_NODE, 20.0);
        root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 40.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 20.0);
        root.setProperty(LayeredOptions.THOROUGHNESS, graph.flows().size() > LARGE ? 1 : 7);
        for (Node node : graph.nodes()) {
            shapes.add(shape(node, root));
        }
        for (int flow = 0; flow < graph.flows().size(); flow++) {
            edges.add(ElkGraphUtil.createSimpleEdge(shapes.get(graph.source(flow)), shapes.get(graph.target(flow))));
        }
        new LayeredLayoutProvider().layout(root, new BasicProgressMonitor());
    }

    Box box(int node) {
        ElkNode shape = shapes.get(node);
        return new Box(shape.getX(), shape.getY(), shape.getWidth(), shape.getHeight());
    }

    List<Point> waypoints(int flow) {
        ElkEdgeSection section = edges.get(flow).getSections().get(0);
        List<Point> points = new ArrayList<>(List.of(new Point(section.getStartX(), section.getStartY())));
        section.getBendPoints().forEach(bend -> points.add(new Point(bend.getX(), bend.getY())));
        points.add(new Point(section.getEndX(), section.getEndY()));
        return points;
    }

    private static ElkNode shape(Node node, ElkNode root) {
        ElkNode shape = ElkGraphUtil.createNode(root);
        if (node.kind() == NodeKind.TASK) {
            shape.setDimensions(120, 80);
        } else if (node.kind() == NodeKind.START || node.kind() == NodeKind.END) {
            shape.setDimensions(36, 36);
        } else {
            shape.setDimensions(50, 50);
        }
        return shape;
    }
}
