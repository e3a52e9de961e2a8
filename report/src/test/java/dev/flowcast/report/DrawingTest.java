package dev.flowcast.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flowcast.simulator.bpmn.BpmnDocument;
import dev.flowcast.simulator.bpmn.BpmnReader;
import dev.flowcast.simulator.graph.ProcessGraph;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class DrawingTest {
    private static final BpmnDocument BARE = BpmnDocument.parse("""
            <definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL"><process id="p">
              <startEvent id="1"/><task id="2" name="Work"/><endEvent id="4"/><endEvent id="6"/>
              <intermediateCatchEvent id="3"><timerEventDefinition/></intermediateCatchEvent>
              <boundaryEvent id="5" attachedToRef="2"><timerEventDefinition/></boundaryEvent>
              <sequenceFlow id="a" sourceRef="1" targetRef="2"/><sequenceFlow id="b" sourceRef="2" targetRef="3"/>
              <sequenceFlow id="c" sourceRef="3" targetRef="4"/><sequenceFlow id="d" sourceRef="5" targetRef="6"/>
            </process></definitions>
            """, "bare");

    @Test
    void aFileWithoutAPictureIsLaidOut() {
        Drawing drawing = Drawing.of(BARE, BpmnReader.read(BARE));
        BpmnDocument drawn = BpmnDocument.parse(drawing.bpmn(), "drawn");

        assertThat(drawing.automatic()).isTrue();
        assertThat(BpmnDocument.descendants(drawn.definitions(), "BPMNDiagram", "BPMNPlane", "BPMNShape"))
                .hasSize(6);
        assertThat(BpmnDocument.descendants(drawn.definitions(), "process", "intermediateCatchEvent"))
                .hasSize(2);
    }

    @Test
    void aUsersPictureIsKeptUnlessAnotherGraphWasSimulated() throws IOException {
        BpmnDocument file = BpmnDocument.parse(Files.readString(Samples.DATA.resolve("permits.bpmn")), "permits");
        ProcessGraph edited = BpmnReader.read(BARE);

        assertThat(Drawing.of(file, BpmnReader.read(file)).automatic()).isFalse();
        assertThat(Drawing.of(file, edited).bpmn()).contains("Work").doesNotContain("Decide");
    }
}
