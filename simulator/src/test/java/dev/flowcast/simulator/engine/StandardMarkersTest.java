package dev.flowcast.simulator.engine;

import static dev.flowcast.simulator.Fixtures.definitions;
import static dev.flowcast.simulator.Fixtures.elements;
import static dev.flowcast.simulator.Fixtures.graph;
import static dev.flowcast.simulator.Fixtures.lasting;
import static dev.flowcast.simulator.Fixtures.process;
import static dev.flowcast.simulator.Fixtures.scripted;
import static dev.flowcast.simulator.Fixtures.simulation;
import static dev.flowcast.simulator.Fixtures.timeline;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.bpmn.BpmnReader;
import dev.flowcast.simulator.graph.ProcessGraph;
import dev.flowcast.simulator.statistics.Measure;
import dev.flowcast.simulator.statistics.Results;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Error codes, repeat markers and timer cycles, as BPMN 2.0.2 has them. */
class StandardMarkersTest {
    private static String catcher(String id, String kind, String reference) {
        return "<boundaryEvent id='%s' attachedToRef='sub'><%sEventDefinition %2$sRef='%s'/></boundaryEvent>"
                .formatted(id, kind, reference);
    }

    private static String cycle(String text) {
        return "<timerEventDefinition><timeCycle>" + text + "</timeCycle></timerEventDefinition>";
    }

    @ParameterizedTest
    @CsvSource({
        "error, name='Refused' errorCode='X', name='Other' errorCode='E7', Second",
        "error, name='Anything', name='Other' errorCode='E7', Second",
        "error, name='Anything', name='Refused' errorCode='X', First",
        "escalation, name='Refused' escalationCode='X', escalationCode='E7', Second"
    })
    void theCodeChoosesTheCatcherAndOneWithNoCodeTakesTheRest(
            String kind, String first, String second, String handler) {
        String declared = "<%1$s id='thrown' name='Refused' %1$sCode='E7'/><%1$s id='a' %2$s/><%1$s id='b' %3$s/>"
                .formatted(kind, first, second);
        String body = elements(
                "Try>fail", "<endEvent id='fail'><%1$sEventDefinition %1$sRef='thrown'/></endEvent>".formatted(kind));
        ProcessGraph graph = BpmnReader.parse(definitions(declared
                + process(
                        "p",
                        "start>sub>Next one>First two>Second",
                        "<subProcess id='sub'>" + body + "</subProcess>",
                        catcher("one", kind, "a"),
                        catcher("two", kind, "b"))));
        assertThat(timeline(scripted(graph, lasting("Try=1 First=1 Second=1"))))
                .containsExactly("Try 0-1", handler + " 1-2");
    }

    @ParameterizedTest
    @CsvSource({"0, 0, never runs", "#{ 4 }, 4, ''", "=2, 2, ''", "${items.size()}, 3, items.size()"})
    void aCardinalityCountsInAnyEnginesSpellingOrIsNamed(String cardinality, int instances, String note) {
        Simulation simulation = scripted(
                graph(
                        "A>B",
                        "<task id='A'><multiInstanceLoopCharacteristics><loopCardinality>" + cardinality
                                + "</loopCardinality></multiInstanceLoopCharacteristics></task>"),
                "'arrivals': {'interval': '1h'}, " + lasting("A=1 B=1"));
        assertThat(timeline(simulation)).hasSize(instances + 1);
        assertThat(String.join("", simulation.run().notes()))
                .contains(note)
                .matches(text -> text.isEmpty() == note.isEmpty());
    }

    @ParameterizedTest
    @CsvSource({
        "testBefore='true', 1.5",
        "testBefore='false', 2.5",
        "testBefore='true' loopMaximum='0', 0",
        "loopMaximum='0', 2.5",
        "loopMaximum='2', 1.6"
    })
    void aLoopTestedBeforeMayHaveNoRound(String marker, double rounds) {
        Results results = simulation(
                        graph("A>B", "<task id='A'><standardLoopCharacteristics " + marker + "/></task>"),
                        "'activities': {'A': {'repeatProbability': 0.6}}",
                        8000)
                .run();
        assertThat(results.process(Measure.TASKS_PER_CASE).mean() - 1).isCloseTo(rounds, within(0.07));
    }

    @ParameterizedTest
    @CsvSource({"R2/PT20M, 20 40", "R/PT30M, 30 60 90", "R5/2025-01-01T00:00:00Z/PT45M, 45 90", "R0/PT5M, ''"})
    void aCycleFiresUntilItsRepeatsOrItsHostEnd(String text, String minutes) {
        ProcessGraph graph = graph(
                "start>A>end tick>Ping",
                "<boundaryEvent id='tick' attachedToRef='A' cancelActivity='false'>" + cycle(text)
                        + "</boundaryEvent>");
        assertThat(timeline(scripted(graph, lasting("A=100 Ping=0"))).stream()
                        .filter(task -> task.startsWith("Ping"))
                        .map(task -> task.replaceAll(".*-", ""))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(minutes);
    }

    @Test
    void slowHandlersDoNotKeepAnEndlessCycleGoing() {
        String handler = elements(
                "tick>Ping", "<startEvent id='tick' isInterrupting='false'>" + cycle("R/PT10M") + "</startEvent>");
        ProcessGraph graph =
                graph("start>A>end", "<subProcess id='watch' triggeredByEvent='true'>" + handler + "</subProcess>");
        assertThat(timeline(scripted(graph, lasting("A=25 Ping=60"))))
                .containsExactlyInAnyOrder("A 0-25", "Ping 10-70", "Ping 20-80");
    }
}
