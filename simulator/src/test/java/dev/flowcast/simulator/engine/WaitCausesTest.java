package dev.flowcast.simulator.engine;

import static dev.flowcast.simulator.Fixtures.graph;
import static dev.flowcast.simulator.Fixtures.json;
import static dev.flowcast.simulator.Fixtures.scripted;
import static dev.flowcast.simulator.Fixtures.simulation;
import static dev.flowcast.simulator.Fixtures.timeline;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.flowcast.io.InputException;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.scenario.Scenario;
import dev.flowcast.simulator.statistics.Measure;
import dev.flowcast.simulator.statistics.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each cause of waiting, against queueing theory or a timeline worked out by hand. */
class WaitCausesTest {
    private static String exponential(int seconds) {
        return "{'type': 'exponential', 'mean': " + seconds + "}";
    }

    /** A case every 100 s on average, for one activity of role R. */
    private static Simulation office(String role, String activity, String more) {
        return simulation(
                graph("A"),
                "'arrivals': {'interval': %s}, 'roles': {'R': {%s}}, 'activities': {'A': {'roles': 'R', %s}}%s"
                        .formatted(exponential(100), role, activity, more),
                150_000);
    }

    private static Results changed(Simulation simulation, String scenario) {
        return simulation
                .withModel(Scenario.parse(json(scenario), "scenario").apply(simulation.model()))
                .run();
    }

    private static double mean(Results results, Measure measure) {
        return results.activity("A", measure).mean();
    }

    @Test
    void otherWorkLoadsTheSameQueueAndDoesNotGrowWithTheRole() {
        Simulation office = office(
                "'size': 1",
                "'duration': " + exponential(30),
                ", 'otherWork': {'R': {'share': 0.4, 'duration': " + exponential(30) + "}}");
        Results alone = office.run();

        // M/M/1 at 70 %, and then M/M/2 at 35 %.
        assertThat(mean(alone, Measure.WAITING_TIME)).isCloseTo(30 * 0.7 / 0.3, withinPercentage(4));
        assertThat(mean(alone, Measure.OTHER_WORK_WAIT)).isCloseTo(40, withinPercentage(6));
        assertThat(alone.role("R", Measure.UTILISATION).mean()).isCloseTo(0.3, within(0.01));
        assertThat(mean(changed(office, "'roles': {'R': {'size': 2}}"), Measure.WAITING_TIME))
                .isCloseTo(30 * 0.1225 / 0.8775, withinPercentage(6));
        assertThat(mean(changed(office, "'otherWork': {'R': null}"), Measure.WAITING_TIME))
                .isCloseTo(30 * 0.3 / 0.7, withinPercentage(4));
        assertThat(mean(changed(office, "'otherWork': {'R': {'share': 0.2}}"), Measure.WAITING_TIME))
                .isCloseTo(30, withinPercentage(4));
    }

    @Test
    void aRoleThatDrownsInOtherWorkSaysSoAndTheRunEnds() {
        Simulation office = office("'size': 1", "'duration': 1", ", 'otherWork': {'R': {'share': 0.9, 'people': 8}}");

        assertThat(office.withOptions(office.options().withCases(5000).withKeepArriving(true))
                        .run()
                        .warnings())
                .anyMatch(warning -> warning.contains("cannot keep up with its other work"));
    }

    @Test
    void aTaskThatFindsItsPersonAwayWaitsOutTheAbsence() {
        Results results = office("'size': 1, 'spells': {'share': 0.25, 'length': 20}", "'duration': 0", "")
                .run();

        assertThat(mean(results, Measure.WAITING_TIME)).isCloseTo(0.75 * 60, withinPercentage(3));
        assertThat(mean(results, Measure.PART_TIME_WAIT))
                .isCloseTo(mean(results, Measure.WAITING_TIME), withinPercentage(0.1));
    }

    @Test
    void anOutsideQueueAnswersToDemandAndNotToStaff() {
        Simulation office =
                office("'size': 1", "'duration': 0, 'outsideQueue': {'duration': " + exponential(50) + "}", "");

        assertThat(mean(office.run(), Measure.OUTSIDE_WAIT)).isCloseTo(100, withinPercentage(3));
        assertThat(mean(changed(office, "'roles': {'R': {'size': 5}}"), Measure.WAITING_TIME))
                .isCloseTo(100, withinPercentage(3));
        assertThat(mean(changed(office, "'arrivals': {'rateFactor': 1.5}"), Measure.OUTSIDE_WAIT))
                .isCloseTo(200, withinPercentage(6));
        assertThat(mean(
                        changed(office, "'activities': {'A': {'outsideQueue': {'servers': 50}}}"),
                        Measure.OUTSIDE_WAIT))
                .isCloseTo(50, withinPercentage(2));
    }

    @Test
    void disorderSpreadsWaitsAndLeavesTheirMean() {
        Simulation office = office("'size': 1", "'duration': " + exponential(70), "");
        Results ordered = office.run();
        Results loose = changed(office, "'activities': {'A': {'disorder': '1h'}}");

        assertThat(mean(loose, Measure.WAITING_TIME))
                .isCloseTo(mean(ordered, Measure.WAITING_TIME), withinPercentage(3));
        assertThat(mean(loose, Measure.WAITING_TIME_P95)).isGreaterThan(1.1 * mean(ordered, Measure.WAITING_TIME_P95));
    }

    @Test
    void tasksWaitForTheNextRunAndAScenarioMovesIt() {
        Simulation payments = scripted(
                graph("A"),
                "'calendars': {'run': [{'days': 'Mon', 'from': '02:00', 'to': '02:15'}]}, 'activities': {'A': {'duration': '1m', 'runs': 'run'}}",
                0,
                125,
                140);
        Scenario earlier = Scenario.parse(
                json("'calendars': {'run': [{'days': 'Mon', 'from': '01:00', 'to': '03:00'}]}"), "earlier");

        assertThat(timeline(payments)).containsExactly("A 120-121", "A 125-126", "A 10200-10201");
        assertThat(timeline(payments.withModel(earlier.apply(payments.model()))))
                .containsExactly("A 60-61", "A 125-126", "A 140-141");
    }

    @Test
    void aCaseThatRunsOutOfPatienceGoesOnElsewhere() {
        Simulation calls = scripted(graph("start>xor>A>end xor>B>end"), """
                'roles': {'R': {'size': 1}}, 'gateways': {'xor': {'probabilities': {'A': 1}}},
                'activities': {'A': {'roles': 'R', 'duration': '10m', 'patience': {'after': '4m', 'instead': 'B'}}, 'B': {'duration': 0}}""", 0, 1, 7, 30);
        Results results = calls.run();

        assertThat(timeline(calls)).containsExactly("A 0-10", "B 5-5", "A 10-20", "A 30-40");
        assertThat(mean(results, Measure.GAVE_UP)).isEqualTo(0.25);
        assertThat(results.activity("B", Measure.CONTENTION).mean()).isEqualTo(240);
    }

    @Test
    void attributesScaleTheWork() {
        assertThat(
                        timeline(
                                scripted(
                                        graph("A"),
                                        "'caseAttributes': {'size': 7}, 'activities': {'A': {'duration': '10m', 'caseFactors': [{'when': 'size > 5', 'factor': 3}, {'when': 'size > 9', 'factor': 5}]}}")))
                .containsExactly("A 0-30");
    }

    @Test
    void aCaseCanBeTimedFromItsFirstEndWhileThatWorkStillHoldsSomebody() {
        Simulation office = scripted(
                graph("A>B"),
                "'timedFromFirstEnd': true, 'roles': {'R': {'size': 1}}, 'activities': {'A': {'roles': 'R', 'duration': '10m'}, 'B': {'duration': '2m'}}",
                0,
                0);

        assertThat(timeline(office)).containsExactly("A 10-10", "B 10-12", "A 20-20", "B 20-22");
        assertThat(office.run().process(Measure.CYCLE_TIME).mean()).isEqualTo(120);
    }

    @Test
    void aBatchThatCannotFillIsReleasedThoughOtherWorkGoesOn() {
        assertThat(scripted(
                                graph("A"),
                                "'roles': {'R': {'size': 1, 'spells': {'share': 0.5}}}, 'otherWork': {'R': {'share': 0.1}}, 'activities': {'A': {'roles': 'R', 'batching': {'size': 5}}}",
                                0,
                                1)
                        .log(0)
                        .traces())
                .hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'otherWork': {'S': {'share': 0.1}} | the role 'S'",
                "'otherWork': {'S': null} | no role 'S'",
                "'otherWork': {'R': {'share': 41}} | such as 0.4",
                "'roles': {'R': {'spells': {'length': '1h'}}} | is missing",
                "'activities': {'A': {'patience': {'after': '1m', 'instead': 'A'}}} | no other task",
                "'activities': {'A': {'caseFactors': [{'when': 'sise > 1', 'factor': 2}]}} | 'sise'"
            })
    void aSlipIsNamed(String scenario, String message) {
        assertThatThrownBy(() -> changed(office("'size': 1", "'duration': 1", ""), scenario))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
