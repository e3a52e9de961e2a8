package dev.flowcast.studio;

import dev.flowcast.io.InputException;
import dev.flowcast.learning.discovery.BpmnWriter;
import dev.flowcast.report.Role;
import dev.flowcast.simulator.bpmn.BpmnDocument;
import dev.flowcast.simulator.bpmn.BpmnReader;
import dev.flowcast.simulator.graph.ProcessGraph;
import java.util.List;
import java.util.Optional;
import org.camunda.bpm.model.xml.ModelException;

/** What the modeler starts from: a project's diagram with a picture, and the roles that can do a new task. */
record EditableDiagram(String xml, List<String> roles) {
    static EditableDiagram of(Project project, ProjectModel model) {
        BpmnDocument file = BpmnDocument.read(project.diagram());
        boolean drawn = !BpmnDocument.descendants(file.definitions(), "BPMNDiagram", "BPMNPlane", "BPMNShape")
                .isEmpty();
        String xml = drawn
                ? file.xml()
                : laidOut(BpmnReader.read(file))
                        .orElseThrow(
                                () -> new InputException(
                                        "This file does not say where its elements are drawn, and it has more than tasks and gateways, which Flowcast could lay out. Save it from a modeler with its picture, and add it again."));
        return new EditableDiagram(
                xml,
                Role.allOf(model.process()).stream()
                        .filter(role -> !role.members().isEmpty())
                        .map(Role::name)
                        .toList());
    }

    /** Empty if the drawn diagram would not be the same process. */
    private static Optional<String> laidOut(ProcessGraph graph) {
        try {
            String xml = BpmnWriter.write(graph);
            ProcessGraph drawn = BpmnReader.read(BpmnDocument.parse(xml, "The diagram"));
            return Optional.of(xml)
                    .filter(same ->
                            drawn.nodes().equals(graph.nodes()) && drawn.flows().equals(graph.flows()));
        } catch (IllegalArgumentException | ModelException tooRich) {
            return Optional.empty();
        }
    }
}
