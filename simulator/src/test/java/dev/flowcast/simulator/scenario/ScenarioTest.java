package dev.flowcast.simulator.scenario;

import static dev.flowcast.simulator.Fixtures.HOUR;
import static dev.flowcast.simulator.Fixtures.MONDAY;
import static dev.flowcast.simulator.Fixtures.definitions;
import static dev.flowcast.simulator.Fixtures.graph;
import static dev.flowcast.simulator.Fixtures.json;
import static dev.flowcast.simulator.Fixtures.lasting;
import static dev.flowcast.simulator.Fixtures.parameters;
import static dev.flowcast.simulator.Fixtures.process;
import static dev.flowcast.simulator.Fixtures.root;
import static dev.flowcast.simulator.Fixtures.sample;
import static dev.flowcast.simulator.Fixtures.shared;
import static dev.flowcast.simulator.Fixtures.timeline;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flowcast.io.InputException;
import dev.flowcast.simulator.ProcessModel;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.engine.RunOptions;
import dev.flowcast.simulator.json.ParametersJson;
import dev.flowcast.simulator.parameters.Activity;
import dev.flowcast.simulator.parameters.Parameters;
import dev.flowcast.simulator.parameters.Resource;
import dev.flowcast.simulator.statistics.Estimate;
import dev.flowcast.simulator.statistics.Measure;
import dev.flowcast.simulator.statistics.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioTest {
    private static final ProcessModel PERMITS = sample();

    private static ProcessModel apply(ProcessModel model, String members) {
        return Scenario.parse(json(members), "scenario.json").apply(model);
    }

    private static Results run(ProcessModel model) {
        return Simulation.of(model)
                .withOptions(RunOptions.DEFAULT.withCases(400).withReplications(6))
                .run();
    }

    private static Resource resource(ProcessModel model, String name) {
        return model.parameters().resources().stream()
                .filter(it -> it.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void anEmptyScenarioChangesNothing() {
        assertThat(run(apply(PERMITS, ""))).isEqualTo(run(PERMITS));
    }

    @ParameterizedTest
    @CsvSource({"extra-engineer, -1", "faster-reviews, -1", "more-demand, 1"})
    void theSampleScenariosMoveCycleTimeBeyondNoise(String name, int direction) {
        ProcessModel changed = Scenario.read(root().resolve("data/scenarios/" + name + ".json"))
                .apply(PERMITS);
        Estimate difference =
                run(changed).process(Measure.CYCLE_TIME).minus(run(PERMITS).process(Measure.CYCLE_TIME));
        assertThat(direction * difference.mean()).isGreaterThan(difference.halfWidth());
    }

    @Test
    void randomNumbersStayCommon() {
        Results before = run(PERMITS);
        Results after = run(apply(PERMITS, "'roles': {'Engineer': {'size': 6}}, 'arrivals': {'rateFactor': 1.2}"));
        assertThat(after.process(Measure.TASKS).values())
                .isEqualTo(before.process(Measure.TASKS).values());
        assertThat(after.activity("Decide", Measure.WORKING_TIME).values())
                .isEqualTo(before.activity("Decide", Measure.WORKING_TIME).values());
    }

    @Test
    void peopleAreAddedRemovedAndReplaced() {
        ProcessModel model = apply(PERMITS, """
                'resources': {
                  'add': [{'like': 'Engineer 1', 'count': 2}, {'name': 'Temp', 'roles': ['Clerk'], 'costPerHour': 9}],
                  'remove': ['Clerk 2', 'Engineer 1'],
                  'replace': [{'resource': 'Head of office', 'name': 'Deputy', 'calendar': 'office'}],
                  'change': {'Planner 2': {'absences': [{'from': '2025-02-03', 'to': '2025-02-14'}], 'speed': 2}}},
                'roles': {'Planner': {'costPerHour': 50}}""");
        assertThat(model.parameters().roles())
                .containsEntry("Engineer", List.of("Engineer 2", "Engineer 3", "Engineer 4", "Engineer 5"))
                .containsEntry("Clerk", List.of("Clerk 1", "Temp"))
                .containsEntry("Head", List.of("Deputy"));
        assertThat(resource(model, "Engineer 5"))
                .extracting(Resource::like, Resource::speed)
                .containsExactly("Engineer 1", 1.15);
        assertThat(resource(model, "Planner 2"))
                .extracting(Resource::costPerHour, Resource::speed)
                .containsExactly(50.0, 2.0);
        assertThat(resource(model, "Planner 2").absences())
                .singleElement()
                .matches(away -> away.to() - away.from() == 12 * 24 * HOUR);
    }

    @Test
    void aNewcomerInheritsIndividualEligibility() {
        ProcessModel base = new ProcessModel(
                graph("A"),
                parameters(
                        "'resources': [{'name': 'Ann'}], 'activities': {'A': {'resources': 'Ann', 'durationByResource': {'Ann': '7m'}, 'weights': {'Ann': 2}}}"));
        Activity activity = apply(base, "'resources': {'add': [{'like': 'Ann'}], 'remove': 'Ann'}")
                .parameters()
                .activities()
                .get("A");
        assertThat(activity.resources()).containsExactly("Ann 2");
        assertThat(activity.weights()).isEqualTo(Map.of("Ann 2", 2.0));
        assertThat(activity.durationByResource()).containsOnlyKeys("Ann 2");
        assertThatThrownBy(() -> apply(base, "'resources': {'remove': 'Ann'}"))
                .hasMessageContaining("nobody would be left to do 'A'");
    }

    @Test
    void aCalendarChangesForAllWhoUseIt() {
        ProcessModel model = apply(
                PERMITS,
                "'calendars': {'office': {'holidays': ['2025-01-06']}, 'mornings': [{'days': 'Mon-Fri', 'from': '08:00', 'to': '18:00'}]}");
        assertThat(resource(model, "Clerk 2").calendar().isOpen(MONDAY + 10 * HOUR))
                .isFalse();
        assertThat(model.parameters().arrivals().calendar().nextOpen(MONDAY)).isEqualTo(MONDAY + 33 * HOUR);
        assertThat(resource(model, "Head of office").calendar().weeklyWorkingTime())
                .isEqualTo(50 * HOUR);
    }

    @Test
    void tasksAreAutomatedAndBranchesReweighted() {
        Results results = run(apply(PERMITS, """
                'activities': {'Decide': {'automated': true, 'duration': '1s', 'fixedCost': 2, 'priority': 1}},
                'gateways': {'granted': {'probabilities': {'no': 1}}}"""));
        assertThat(results.activity("Decide", Measure.CYCLE_TIME).mean()).isEqualTo(1);
        assertThat(results.activity("Decide", Measure.COST).mean()).isEqualTo(2);
        assertThat(results.activity("Issue permit", Measure.TASKS).mean()).isZero();
    }

    @Test
    void aFactorFittedToLearnedTimesDoesNotStretchExplicitOnes() {
        ProcessModel base = new ProcessModel(
                graph("start>A"),
                parameters("'activities': {'A': {'learned': true, 'durationFactor': 0.7, 'delayFactor': 0.5}}"));

        Activity timed = apply(base, "'activities': {'A': {'duration': '1m'}}")
                .parameters()
                .activities()
                .get("A");
        Activity delayed = apply(base, "'activities': {'A': {'delay': '1h'}}")
                .parameters()
                .activities()
                .get("A");

        assertThat(List.of(timed.durationFactor(), timed.delayFactor())).containsExactly(1.0, 0.5);
        assertThat(List.of(delayed.durationFactor(), delayed.delayFactor())).containsExactly(0.7, 1.0);
        assertThat(delayed.learned()).isTrue();
    }

    @Test
    void explicitValuesClearWhatWasLearnedAndFactorsDoNot() {
        ProcessModel base = new ProcessModel(graph("start>xor>A xor>B"), parameters("""
                'arrivals': {'learned': true}, 'gateways': {'xor': {'learned': true}},
                'activities': {'A': {'learned': true}, 'B': {'learned': true}}"""));
        Parameters after = apply(base, """
                'arrivals': {'rateFactor': 2}, 'gateways': {'xor': {'probabilities': {'A': 0.9}}},
                'activities': {'A': {'duration': '1m'}, 'B': {'durationFactor': 0.5}}""").parameters();
        assertThat(List.of(
                        after.arrivals().learned(),
                        after.gateways().get("xor").learned(),
                        after.activities().get("A").learned(),
                        after.activities().get("B").learned()))
                .containsExactly(true, false, false, true);
        assertThat(apply(base, "'arrivals': {'interval': '1h'}")
                        .parameters()
                        .arrivals()
                        .learned())
                .isFalse();
    }

    @Test
    void anEditedDiagramKeepsTasksByName(@TempDir Path folder) throws IOException {
        ProcessModel base = new ProcessModel(
                graph("start>t1>B>Old>end", "<task id='t1' name='A'/>"), parameters(lasting("t1=5 B=7 Old=1")));
        Files.writeString(
                folder.resolve("edited.bpmn"),
                definitions(process("p", "start>and1>t9>and2>New>end and1>B>and2", "<task id='t9' name='A'/>")));
        Files.writeString(folder.resolve("s.json"), json("'bpmn': 'edited.bpmn', " + lasting("New=2")));
        assertThat(timeline(
                        Simulation.of(Scenario.read(folder.resolve("s.json")).apply(base))
                                .withOptions(RunOptions.DEFAULT.withCases(1))))
                .containsExactly("A 0-5", "B 0-7", "New 7-9");
        assertThatThrownBy(() -> apply(base, "'bpmn': 'edited.bpmn'")).hasMessageContaining("read from a file");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'activities': {'Review zonning': {}} | Review zoning",
                "'activities': {'Decide': {'durationFactr': 1}} | durationFactor",
                "'activities': {'Decide': {'roles': 'Planer'}} | Planner",
                "'resources': {'remove': ['clerk 2']} | Clerk 2",
                "'resources': {'add': [{'like': 'Enginer 3'}]} | Engineer 3",
                "'roles': {'Clerks': {'size': 3}} | Clerk",
                "'calendars': {'ofice': {}} | office",
                "'gateways': {'Site visits?': {}} | Site visit?",
                "'gateways': {'Granted?': {'probabilities': {'yse': 1}}} | yes",
                "'arivals': {} | arrivals"
            })
    void aMisspeltNameGetsTheNearestMatch(String members, String meant) {
        assertThatThrownBy(() -> apply(PERMITS, members))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("scenario.json")
                .hasMessageContaining("Did you mean '" + meant + "'?");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"extra-assessor", "extra-cashier", "faster-assessment", "less-demand", "more-demand", "one-clerk"
            })
    void theSharedScenariosApplyUnchanged(String name) {
        ProcessModel base = new ProcessModel(
                graph("A", "<task id='A' name='Assess claim'/>"),
                parameters("'roles': {'Assessor': {'size': 2}, 'Cashier': {'size': 1}, 'Clerk': {'size': 2}}"));
        Scenario scenario = Scenario.read(shared("whatif/" + name + ".json"));
        assertThat(scenario.name()).isEqualTo(name);
        assertThat(ParametersJson.toText(scenario.apply(base).parameters()))
                .isNotEqualTo(ParametersJson.toText(base.parameters()));
    }
}
