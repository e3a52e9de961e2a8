package dev.flowcast.simulator.peers;

import static dev.flowcast.simulator.Fixtures.definitions;
import static dev.flowcast.simulator.Fixtures.graph;
import static dev.flowcast.simulator.Fixtures.json;
import static dev.flowcast.simulator.Fixtures.process;
import static dev.flowcast.simulator.Fixtures.sample;
import static dev.flowcast.simulator.Fixtures.timeline;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.flowcast.simulator.ProcessModel;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.bpmn.BpmnDocument;
import dev.flowcast.simulator.bpmn.BpmnReader;
import dev.flowcast.simulator.engine.RunOptions;
import dev.flowcast.simulator.graph.ProcessGraph;
import dev.flowcast.simulator.json.Json;
import dev.flowcast.simulator.parameters.Parameters;
import dev.flowcast.simulator.random.Distribution;
import dev.flowcast.simulator.random.SplitMix;
import dev.flowcast.simulator.spi.RunListener;
import dev.flowcast.simulator.spi.TaskView;
import dev.flowcast.simulator.statistics.Measure;
import dev.flowcast.simulator.statistics.Results;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeerFormatsTest {
    static final String PROSIMOS = """
            'resource_profiles': [{'id': 'p', 'name': 'Desk', 'resource_list': [{'id': 'r', 'name': 'Ann', 'amount': '1', 'cost_per_hour': 6, 'calendar': 'c'}]}],
            'resource_calendars': [{'id': 'c', 'time_periods': [{'from': 'SATURDAY', 'to': 'MONDAY', 'beginTime': '00:00:00', 'endTime': '23:59:59.999'}]}],
            'task_resource_distribution': [{'task_id': 'A', 'resources': [{'resource_id': 'r', 'distribution_name': 'fix', 'distribution_params': [{'value': 600}]}]}],
            'arrival_time_distribution': {'distribution_name': 'fix', 'distribution_params': [{'value': 60}]}""";

    private static Parameters prosimos(String members) {
        return ProsimosReader.read(Json.parse(json(members), "prosimos.json"), graph("A"), ZoneOffset.UTC, note -> {});
    }

    @ParameterizedTest
    @CsvSource({
        "expon, 1500 150 1500, 714", "norm, 100 200 0 1e9, 202", "gamma, 60 400 0 1e9, 60", "lognorm, 60 400 0 1e9, 60",
        "uniform, 10 30, 20", "default, 10 30, 20", "gamma, 2 5 10 0 1e9, 25", "lognorm, 0.5 5 10 0 1e9, 16.33",
        "expon, 5 10 0 1e9, 15", "triang, 0.5 10 20, 20", "exponnorm, 2 50 5 0 1e9, 60"
    })
    void distributionsOfBothStylesHaveTheRightMean(String name, String values, double mean) {
        Json json = Json.parse(
                json("'distribution_name': '%s', 'distribution_params': [%s]"
                        .formatted(name, values.replace(' ', ','))),
                "test");
        Distribution distribution = ProsimosDistributions.read(json, 1);
        SplitMix random = new SplitMix(1);
        assertThat(DoubleStream.generate(() -> distribution.sample(random))
                        .limit(50_000)
                        .average()
                        .orElseThrow())
                .isCloseTo(mean, withinPercentage(1.5));
    }

    @Test
    void prosimosPrioritiesOrderTheQueueWithoutBookingTheFuture() {
        Parameters parameters = prosimos(PROSIMOS + """
                , 'case_attributes': [{'name': 'vip', 'type': 'discrete', 'values': [{'key': 'y', 'value': 0.5}, {'key': 'n', 'value': 0.5}]}],
                'prioritisation_rules': [{'priority_level': 1, 'rules': [[{'attribute': 'vip', 'comparison': '=', 'value': 'y'}]]}]""");
        List<Object> served = new ArrayList<>();
        Results results = Simulation.of(graph("A"), parameters)
                .withOptions(RunOptions.DEFAULT.withCases(10))
                .withListener(context -> new RunListener() {
                    @Override
                    public void taskEnded(TaskView task, long now) {
                        served.add(task.owner().attributes().get("vip"));
                    }
                })
                .run();
        assertThat(served.stream().map(String::valueOf).collect(Collectors.joining()))
                .matches(".y+n+");
        assertThat(results.role("Desk", Measure.UTILISATION).mean()).isEqualTo(1);
    }

    @Test
    void prosimosExpressionsTreesAndMultitaskingAreCarriedOver() {
        Parameters parameters = prosimos(PROSIMOS + """
                , 'global_attributes': [{'name': 'x', 'type': 'expression', 'values': 'math.sqrt(16)'},
                  {'name': 'y', 'type': 'dtree', 'values': [[['x > 9'], '1'], [['x > 3'], 'x * 2']]}],
                'multitask': {'type': 'global', 'values': [{'resource_id': 'r', 'multitask_info': [{'parallel_tasks': 2, 'probability': 0.8}, {'parallel_tasks': 3, 'probability': 0.1}]}]}""");
        assertThat(parameters.globalAttributes().get("y").draw("y", Map.of("x", 4.0), new SplitMix(0)))
                .isEqualTo(8.0);
        assertThat(parameters.resources().get(0).capacity()).isEqualTo(2);
    }

    @Test
    void bimpsBlockIsFoundInsideTheProcessAndItsValuesAreSeconds() {
        BpmnDocument document = BpmnDocument.parse(definitions(process("p", "start>A>B>end", """
                <extensionElements><q:processSimulationInfo xmlns:q='http://www.qbp-simulator.com/Schema201212' processInstances='1' startDateTime='2025-01-06T00:00:00.000+05:00'>
                <q:elements><q:element elementId='A' fixedCost='3'><q:durationDistribution type='HISTOGRAM'><q:histogramDataBins>
                <q:histogramData probability='1'><q:distribution type='FIXED' mean='120' arg1='NaN'><q:timeUnit>hours</q:timeUnit></q:distribution></q:histogramData>
                </q:histogramDataBins></q:durationDistribution></q:element></q:elements></q:processSimulationInfo></extensionElements>""")), "bimp.bpmn");
        ProcessGraph graph = BpmnReader.read(document);
        assertThat(timeline(Simulation.of(
                        graph,
                        BimpReader.read(document, graph, ZoneOffset.UTC, note -> {})
                                .orElseThrow())))
                .containsExactly("A 0-2", "B 2-2");
    }

    @Test
    void anExportSaysWhatItLoses() {
        List<String> notes = new ArrayList<>();
        ProcessModel model = sample();
        Json exported = Json.parse(ProsimosWriter.toText(model.graph(), model.parameters(), notes::add), "export");
        assertThat(notes)
                .anyMatch(note -> note.contains("delays before tasks"))
                .anyMatch(note -> note.contains("fixed costs"));
        Results reread = Simulation.of(
                        model.graph(), ProsimosReader.read(exported, model.graph(), ZoneOffset.UTC, notes::add))
                .run();
        assertThat(reread.process(Measure.WORKING_TIME).mean())
                .isCloseTo(
                        Simulation.of(model).run().process(Measure.WORKING_TIME).mean(), withinPercentage(3));
    }
}
