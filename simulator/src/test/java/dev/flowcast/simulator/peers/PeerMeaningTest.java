package dev.flowcast.simulator.peers;

import static dev.flowcast.simulator.Fixtures.graph;
import static dev.flowcast.simulator.Fixtures.json;
import static dev.flowcast.simulator.Fixtures.scripted;
import static dev.flowcast.simulator.Fixtures.timeline;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.flowcast.eventlog.Event;
import dev.flowcast.simulator.Fixtures;
import dev.flowcast.simulator.ModelFiles;
import dev.flowcast.simulator.ProcessModel;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.json.Json;
import dev.flowcast.simulator.json.ParametersJson;
import dev.flowcast.simulator.parameters.Activity;
import dev.flowcast.simulator.parameters.Attribute;
import dev.flowcast.simulator.parameters.Batching;
import dev.flowcast.simulator.parameters.Parameters;
import dev.flowcast.simulator.random.Distribution;
import dev.flowcast.simulator.random.SplitMix;
import dev.flowcast.simulator.statistics.Measure;
import dev.flowcast.simulator.statistics.Results;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Peers' files mean here what they mean to the peer. */
class PeerMeaningTest {
    private static final Path BAKERY = Fixtures.resource("bakery-bimp.bpmn");

    private final List<String> notes = new ArrayList<>();
    private final ModelFiles files = new ModelFiles(ZoneOffset.UTC, ZoneOffset.UTC, notes::add);

    private static Map<String, Long> counts(Simulation simulation) {
        return simulation.log(0).events().collect(Collectors.groupingBy(Event::activity, Collectors.counting()));
    }

    private static double meanOf(String type, String values, Map<String, Object> known) {
        Attribute attribute = ProsimosRules.attributes(Json.parse(
                        "[{\"name\": \"case:sum\", \"type\": \"%s\", \"values\": %s}]".formatted(type, values), "test"))
                .get("case:sum");
        SplitMix random = new SplitMix(4);
        return DoubleStream.generate(() -> (Double) attribute.draw("case:sum", known, random))
                .limit(10_000)
                .average()
                .orElseThrow();
    }

    private static List<String> batched(String terms, long... minutes) {
        Batching batching = ProsimosBatches.read(
                Json.parse(json("'type': 'Parallel', 'firing_rules': [[" + terms + "]]"), "test"),
                ZoneOffset.UTC,
                note -> {});
        Simulation plain = scripted(graph("A"), "", minutes);
        Parameters parameters = Parameters.DEFAULT.withActivity(
                "A", Activity.DEFAULT.withDuration(new Distribution.Fixed(0)).withBatching(batching));
        return timeline(plain.withModel(new ProcessModel(graph("A"), parameters)));
    }

    @Test
    void bimpRunsNoMarkerNoContentsAndNoUnthrownErrorEvenAfterConversion() {
        ProcessModel read = files.read(BAKERY, null);
        Simulation converted = Simulation.of(
                read.graph(), ParametersJson.parse(ParametersJson.toText(read.parameters()), "converted"));
        assertThat(counts(converted))
                .containsOnlyKeys("Weigh", "Bake", "Wrap")
                .containsEntry("Weigh", 4000L)
                .containsEntry("Bake", 4000L);
        assertThat(counts(converted).get("Wrap")).isBetween(900L, 1100L);
        Results results = converted.run();
        assertThat(results.activity("Weigh", Measure.WORKING_TIME).mean()).isCloseTo(120, withinPercentage(6));
        assertThat(results.activity("Bake", Measure.WORKING_TIME).mean()).isEqualTo(1500);
        assertThat(results.notes()).singleElement().asString().contains("'Gift?'", "percentages");
        assertThat(String.join("\n", notes)).contains("normal distribution of 'Weigh'", "run once: 'Weigh'", "'Smoke'");
    }

    @Test
    void aFileWrittenByPythonRunsWithItsOpenBoundsAndUnknownCost() {
        Map<String, Long> counts = counts(Simulation.of(files.read(BAKERY, Fixtures.resource("bakery-simod.json"))));
        assertThat(counts).containsOnlyKeys("Weigh", "Knead", "Wrap").containsEntry("Weigh", 1000L);
        assertThat(counts.get("Wrap")).isBetween(650L, 750L);
        assertThat(String.join("\n", notes)).contains("cost_per_hour", "counts of tasks", "BIMP's parameters in");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'case:sum + lognorm(30.0, 100.0, 0.0, 1000.0)' | 40",
                "'case:sum + expon(8.0, 5.0, inf)' | 18",
                "'norm(0.0, 10.0, -50.0, 50.0)' | 7.98",
                "'norm(-4.0, 1.0, -9.0, -1.0)' | -4",
                "'fix(3.0) + 7 // 2 + log10(100)' | 8",
                "'2.0*unset + 6.5' | 6.5",
                "'case:sum / 0 + 1' | 1"
            })
    void simodsFormulasHaveProsimossValues(String formula, double mean) {
        assertThat(meanOf("expression", '"' + formula + '"', Map.of("case:sum", 10.0)))
                .isCloseTo(mean, withinPercentage(2));
    }

    @Test
    void aTreeMayHaveHundredsOfLeavesAndTheFirstMatchCounts() {
        String leaves = IntStream.range(0, 400)
                .mapToObj(leaf -> "[[\"x <= %d.5\"], \"x * 0.0 + %1$d\"]".formatted(leaf))
                .collect(Collectors.joining(", ", "[", "]"));
        assertThat(meanOf("dtree", leaves, Map.of("x", 17.0))).isEqualTo(17);
    }

    @Test
    void anUpperSizeFiresAtTwoAndALoneTaskWaitsForTheUpperWait() {
        assertThat(batched("{'attribute': 'size', 'comparison': '<', 'value': '6'}", 0, 5, 9, 20))
                .containsExactly("A 5-5", "A 5-5", "A 20-20", "A 20-20");
        assertThat(batched(
                        "{'attribute': 'large_wt', 'comparison': '>=', 'value': '600.4'}, {'attribute': 'large_wt', 'comparison': '<=', 'value': 1800.9}",
                        0,
                        4,
                        50))
                .containsExactly("A 10-10", "A 10-10", "A 80-80");
    }
}
