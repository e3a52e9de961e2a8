package dev.flowcast.simulator.bpmn;

import static dev.flowcast.simulator.Fixtures.definitions;
import static dev.flowcast.simulator.Fixtures.graph;
import static dev.flowcast.simulator.Fixtures.process;
import static dev.flowcast.simulator.Fixtures.root;
import static dev.flowcast.simulator.Fixtures.shared;
import static dev.flowcast.simulator.Fixtures.simulation;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flowcast.io.InputException;
import dev.flowcast.simulator.ModelFiles;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.engine.RunOptions;
import dev.flowcast.simulator.graph.Node;
import dev.flowcast.simulator.statistics.Measure;
import dev.flowcast.simulator.statistics.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.camunda.bpm.model.bpmn.Bpmn;
import org.camunda.bpm.model.bpmn.instance.FlowNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BpmnReaderTest {
    @TempDir
    Path folder;

    @Test
    void nineInTenVendorFilesSimulateAndTheRestNameAnElement() throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.walk(shared("bpmn/vendors"))) {
            files = all.filter(Files::isRegularFile).toList();
        }
        List<String> refusals = new ArrayList<>();
        for (Path file : files) {
            try {
                Results results = Simulation.of(ModelFiles.DEFAULT.read(file, null))
                        .withOptions(RunOptions.DEFAULT.withCases(100))
                        .run();
                assertThat(results.process(Measure.TASKS).mean()).as("%s", file).isPositive();
            } catch (InputException refusal) {
                refusals.add(refusal.getMessage());
            }
        }
        assertThat(refusals)
                .hasSizeLessThanOrEqualTo(files.size() / 10)
                .allMatch(message -> message.matches(".*'.+'.*"));
    }

    @Test
    void readsTheSameNodesAsCamundasValidatingReader() {
        Path file = root().resolve("data/permits.bpmn");
        assertThat(BpmnReader.read(file).nodes())
                .extracting(Node::id)
                .containsExactlyInAnyOrderElementsOf(
                        Bpmn.readModelFromFile(file.toFile()).getModelElementsByType(FlowNode.class).stream()
                                .map(node -> node.getId())
                                .toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "task",
                "userTask",
                "manualTask",
                "serviceTask",
                "scriptTask",
                "businessRuleTask",
                "sendTask",
                "receiveTask",
                "callActivity",
                "subProcess"
            })
    void everyKindOfTaskRuns(String tag) {
        assertThat(simulation(graph("start>A>end", "<" + tag + " id='A' name='Do&#10;it'/>"), "", 1)
                        .log(0)
                        .activities())
                .containsExactly("Do it");
    }

    @Test
    void whatCannotBeSimulatedIsNamed() {
        assertThatThrownBy(() -> graph("A>g", "<complexGateway id='g' name='Vote'/>"))
                .hasMessageContaining("complex gateway 'Vote' (g)");
        assertThatThrownBy(() -> graph("A>again", "<callActivity id='again' calledElement='p'/>"))
                .hasMessageContaining("'again' calls its own process");
        assertThatThrownBy(() -> graph("A", "<sequenceFlow id='f' sourceRef='A' targetRef='gone'/>"))
                .hasMessageContaining("'f' refers to 'gone'");
    }

    @Test
    void externalEntitiesAreNeverRead() throws IOException {
        Path secret = Files.writeString(folder.resolve("secret.txt"), "hidden");
        String xml = "<!DOCTYPE d [<!ENTITY x SYSTEM '" + secret.toUri() + "'>]>"
                + definitions(process("p", "A", "<task id='A'>&x;</task>"));
        assertThatThrownBy(() -> BpmnReader.parse(xml))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("DOCTYPE");
    }

    @ParameterizedTest
    @CsvSource({"UTF-16, UTF-8", "ISO-8859-1, ISO-8859-1", "UTF-8, UTF-8"})
    void encodingsAreFollowed(String actual, String declared) throws IOException {
        String xml = "\n<?xml version='1.0' encoding='" + declared + "'?>"
                + definitions(process("p", "A", "<task id='A' name='Pr\u00fcfen'/>"));
        assertThat(BpmnReader.read(Files.write(folder.resolve("m.bpmn"), xml.getBytes(actual)))
                        .node(0)
                        .name())
                .isEqualTo("Pr\u00fcfen");
    }
}
