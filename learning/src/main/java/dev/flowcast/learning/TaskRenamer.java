package dev.flowcast.learning;

import dev.flowcast.simulator.bpmn.BpmnDocument;
import dev.flowcast.simulator.graph.Node;
import dev.flowcast.simulator.graph.NodeKind;
import dev.flowcast.simulator.graph.ProcessGraph;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.stream.StreamResult;
import org.camunda.bpm.model.xml.instance.DomElement;

/** Gives a model's copy of the user's diagram the log's spelling, so that real and simulated logs can be compared. */
final class TaskRenamer {
    private TaskRenamer() {}

    /** The file's XML, to be stored as UTF-8. */
    static String renamed(Path file, ProcessGraph graph, Map<String, String> taskNameByActivity) {
        Map<String, String> nameById = new HashMap<>();
        for (Node node : graph.nodes()) {
            taskNameByActivity.forEach((activity, task) -> {
                if (node.kind() == NodeKind.TASK && node.name().equals(task)) {
                    nameById.putIfAbsent(node.id(), activity);
                }
            });
        }
        DomElement definitions = BpmnDocument.read(file).definitions();
        rename(definitions, nameById);
        try {
            Transformer writer = TransformerFactory.newDefaultInstance().newTransformer();
            writer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
            StringWriter xml = new StringWriter().append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
            writer.transform(definitions.getDocument().getDomSource(), new StreamResult(xml));
            return xml + "\n";
        } catch (TransformerException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private static void rename(DomElement element, Map<String, String> nameById) {
        String name = nameById.get(BpmnDocument.attribute(element, "id"));
        if (name != null) {
            element.setAttribute("name", name);
        }
        element.getChildElements().forEach(child -> rename(child, nameById));
    }
}
