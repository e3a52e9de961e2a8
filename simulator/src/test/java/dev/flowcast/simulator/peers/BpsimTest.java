package dev.flowcast.simulator.peers;

import static dev.flowcast.simulator.Fixtures.definitions;
import static dev.flowcast.simulator.Fixtures.process;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.flowcast.io.InputException;
import dev.flowcast.simulator.Fixtures;
import dev.flowcast.simulator.ModelFiles;
import dev.flowcast.simulator.ProcessModel;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.bpmn.BpmnDocument;
import dev.flowcast.simulator.bpmn.BpmnReader;
import dev.flowcast.simulator.parameters.Helpers;
import dev.flowcast.simulator.parameters.Parameters;
import dev.flowcast.simulator.random.Distribution;
import dev.flowcast.simulator.random.SplitMix;
import dev.flowcast.simulator.statistics.Measure;
import dev.flowcast.simulator.statistics.Results;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BpsimTest {
    private final List<String> notes = new ArrayList<>();
    private final ModelFiles files = new ModelFiles(ZoneOffset.UTC, ZoneOffset.UTC, notes::add);

    private ProcessModel clinic() {
        return files.read(Fixtures.resource("clinic-bpsim.bpmn"), null);
    }

    private Optional<Parameters> read(String chains, String elementParameters) {
        BpmnDocument document = BpmnDocument.parse(
                definitions(process(
                        "p",
                        chains,
                        "<extensionElements><BPSimData><Scenario id='s'>" + elementParameters
                                + "</Scenario></BPSimData></extensionElements>")),
                "test.bpmn");
        return BpsimReader.read(document, BpmnReader.read(document), ZoneOffset.UTC, notes::add);
    }

    private static String given(String element, String parameter, String value) {
        return "<ElementParameters elementRef='%s'><Group><%s>%s</%2$s></Group></ElementParameters>"
                .formatted(element, parameter, value);
    }

    @Test
    void timesChancesAndCostsAreThoseOfTheFirstScenarioAndItsParent() {
        ProcessModel model = clinic();
        Results results = Simulation.of(model).run();
        assertThat(model.parameters().cases()).isEqualTo(1500);
        assertThat(model.parameters().arrivals().interval()).isEqualTo(new Distribution.Exponential(2 * Fixtures.HOUR));
        assertThat(model.parameters().arrivals().calendar().weeklyWorkingTime()).isEqualTo(40 * Fixtures.HOUR);
        Map.of("Triage", 600, "Treat", 2400, "Advise", 360)
                .forEach((task, seconds) -> assertThat(
                                results.activity(task, Measure.WORKING_TIME).mean())
                        .isCloseTo(seconds, withinPercentage(7)));
        assertThat(Simulation.of(model)
                        .log(0)
                        .events()
                        .filter(event -> event.activity().equals("Treat"))
                        .count())
                .isBetween(255L, 345L);
        assertThat(model.parameters().activities().get("triage").fixedCost()).isEqualTo(12);
    }

    @Test
    void quantitiesFollowTheirCalendarsAndSelectionsMakeTeams() {
        Parameters parameters = clinic().parameters();
        assertThat(parameters.resources())
                .map(person -> person.name() + " " + person.calendar().weeklyWorkingTime() / Fixtures.HOUR + " "
                        + person.costPerHour())
                .containsExactly("Nurse 1 168 30.0", "Nurse 2 40 30.0", "Nurse 3 40 30.0", "Doctor 1 40 0.0");
        assertThat(parameters.activities().get("triage").roles()).containsExactly("Nurse");
        assertThat(parameters.activities().get("advise").roles()).containsExactly("Nurse", "Doctor");
        assertThat(parameters.activities().get("treat").roles()).containsExactly("Doctor");
        assertThat(parameters.activities().get("treat").helpers()).containsExactly(new Helpers(List.of("Nurse"), 2));
    }

    @Test
    void whateverIsPassedOverIsNamed() {
        clinic();
        assertThat(String.join("\n", notes))
                .contains(
                        "Passed over: 'Usual'",
                        "Interruptible is passed over for 'Treat'",
                        "Warmup",
                        "'Day shift': EXDATE",
                        "no time: 'Update chart'");
        assertThat(notes).hasSize(5);
    }

    @ParameterizedTest
    @CsvSource({
        "NormalDistribution mean='10' standardDeviation='15', 10",
        "TruncatedNormalDistribution mean='10' standardDeviation='5' min='8' max='12', 10",
        "LogNormalDistribution mean='10' standardDeviation='4', 10",
        "GammaDistribution shape='2' scale='3', 6",
        "WeibullDistribution shape='1' scale='7', 7",
        "BinomialDistribution trials='20' probability='0.25', 5",
        "BetaDistribution shape='1' scale='3' timeUnit='hour', 15",
        "NumericParameter value='90' timeUnit='s', 1.5"
    })
    void distributionsHaveTheirMeanInMinutes(String value, double minutes) {
        Distribution duration = read("A", given("A", "ProcessingTime", "<" + value + "/>"))
                .orElseThrow()
                .activities()
                .get("A")
                .duration();
        SplitMix random = new SplitMix(3);
        assertThat(DoubleStream.generate(() -> duration.sampleMillis(random))
                        .limit(20_000)
                        .average()
                        .orElseThrow())
                .isCloseTo(minutes * Fixtures.MINUTE, withinPercentage(3));
    }

    @Test
    void aModelersPlaceholdersLeaveTheDefaults() {
        assertThat(read(
                        "A>B",
                        given("A", "ProcessingTime", "<NormalDistribution mean='0.0' standardDeviation='0.0'/>")
                                + given("A-B", "Probability", "<FloatingParameter value='100.0'/>")))
                .isEmpty();
        assertThat(notes).singleElement().asString().contains("BPSim", "no values");
    }

    @Test
    void aMistakeNamesItsTask() {
        assertThatThrownBy(() -> read("Pack", given("Pack", "ProcessingTime", "<FloatingParameter value='1,5'/>")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("test.bpmn", "BPSim", "'Pack'", "'1,5'");
    }
}
