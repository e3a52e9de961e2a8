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
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.flowcast.io.InputException;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.bpmn.BpmnReader;
import dev.flowcast.simulator.graph.ProcessGraph;
import dev.flowcast.simulator.statistics.Measure;
import dev.flowcast.simulator.statistics.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ControlFlowTest {
    private static final String TIMER =
            "<timerEventDefinition><timeDuration>PT%dM</timeDuration></timerEventDefinition>";
    private static final String MESSAGE = "<messageEventDefinition/>";

    private static double share(Simulation simulation, String activity) {
        Results results = simulation.run();
        return results.activity(activity, Measure.TASKS).mean()
                / results.process(Measure.CASES).mean();
    }

    private static String event(String tag, String id, String attributes, String definition) {
        return "<%s id='%s' %s>%s</%1$s>".formatted(tag, id, attributes, definition);
    }

    @Test
    void tasksInSequenceFollowEachOther() {
        assertThat(timeline(scripted(graph("start>A>B>end"), lasting("A=5 B=3"))))
                .containsExactly("A 0-5", "B 5-8");
    }

    @Test
    void parallelBranchesRunSideBySideAndMeet() {
        assertThat(timeline(scripted(graph("start>and1>A>and2>C>end and1>B>and2"), lasting("A=5 B=9 C=1"))))
                .containsExactly("A 0-5", "B 0-9", "C 9-10");
    }

    @Test
    void flowsOutOfATaskForkAndFlowsIntoOneMerge() {
        assertThat(timeline(scripted(graph("A>B>D A>C>D"), lasting("A=1 B=2 C=4 D=1"))))
                .containsExactly("A 0-1", "B 1-3", "C 1-5", "D 3-4", "D 5-6");
    }

    @Test
    void branchesAreTakenWithTheirProbabilities() {
        Simulation simulation = simulation(
                graph("start>xor>A>end xor>B>end xor>C>end"),
                "'gateways': {'xor': {'probabilities': {'A': 0.7}}}",
                10_000);
        assertThat(share(simulation, "A")).isCloseTo(0.7, within(0.02));
        assertThat(share(simulation, "C")).isCloseTo(0.15, within(0.02));
    }

    @Test
    void conditionsFollowCaseAndEventAttributes() {
        Simulation simulation = simulation(graph("start>A>xor>B>end xor>C>end"), """
                'caseAttributes': {'amount': {'formula': 'drawn'}, 'drawn': {'type': 'uniform', 'min': 0, 'max': 100}},
                'activities': {'A': {'attributes': {'doubled': {'formula': 'amount * 2'}}}},
                'gateways': {'xor': {'conditions': {'B': 'doubled > 150'}}}""", 10_000);
        assertThat(share(simulation, "B")).isCloseTo(0.25, within(0.02));
    }

    @Test
    void aGlobalAttributeIsSharedBetweenCases() {
        Simulation simulation = simulation(graph("A>xor>B xor>C"), """
                'globalAttributes': {'stock': 10},
                'activities': {'A': {'attributes': {'stock': {'formula': 'stock - 1'}}}},
                'gateways': {'xor': {'conditions': {'B': 'stock >= 0'}}}""", 100);
        assertThat(share(simulation, "B")).isEqualTo(0.1);
    }

    @Test
    void anInclusiveJoinWaitsForJustTheBranchesTaken() {
        ProcessGraph graph = graph("start>or1>A>or2>D>end or1>B>or2 or1>C>or2");
        String chances = ", 'gateways': {'or1': {'probabilities': {'A': 1, 'B': 1, 'C': 0}}}";
        assertThat(timeline(scripted(graph, lasting("A=2 B=6 C=50 D=1") + chances)))
                .containsExactly("A 0-2", "B 0-6", "D 6-7");
        assertThat(share(simulation(graph, "", 500), "D")).isEqualTo(1);
    }

    @Test
    void anInclusiveJoinFiresWhenTheAwaitedTokenTurnsAway() {
        ProcessGraph graph = graph("start>and>A>or>D>end and>B>xor>or xor>end");
        assertThat(timeline(scripted(
                        graph, lasting("A=2 B=6 D=1") + ", 'gateways': {'xor': {'probabilities': {'end': 1}}}")))
                .containsExactly("A 0-2", "B 0-6", "D 6-7");
    }

    @Test
    void theFirstEventBehindAGatewayWins() {
        ProcessGraph graph = graph(
                "start>race>late>A>end race>reply>B>end",
                event("intermediateCatchEvent", "late", "", TIMER.formatted(60)),
                event("intermediateCatchEvent", "reply", "", MESSAGE));
        assertThat(timeline(scripted(graph, lasting("A=1 B=1") + ", 'events': {'reply': {'delay': '20m'}}")))
                .containsExactly("B 20-21");
        assertThat(share(simulation(graph, "", 10_000), "A")).isCloseTo(Math.exp(-1), within(0.02));
    }

    @Test
    void aBoundaryTimerInterruptsItsTaskAndFreesTheResource() {
        ProcessGraph graph = graph(
                "start>A>end late>B>end", event("boundaryEvent", "late", "attachedToRef='A'", TIMER.formatted(10)));
        String model =
                "'roles': {'R': {'size': 1}}, 'activities': {'A': {'roles': 'R', 'duration': '1h'}, 'B': {'roles': 'R', 'duration': '1m'}}";
        assertThat(timeline(scripted(graph, model, 0, 0))).containsExactly("A 0-10", "B 10-11", "B 11-12");
    }

    @Test
    void aNonInterruptingBoundaryTimerAddsAToken() {
        ProcessGraph graph = graph(
                "start>A>end late>B>end",
                event("boundaryEvent", "late", "attachedToRef='A' cancelActivity='false'", TIMER.formatted(10)));
        assertThat(timeline(scripted(graph, lasting("A=30 B=1")))).containsExactly("A 0-30", "B 10-11");
        assertThat(timeline(scripted(graph, lasting("A=5 B=1")))).containsExactly("A 0-5");
    }

    @Test
    void anErrorOnATaskHappensWithItsProbability() {
        ProcessGraph graph = graph(
                "start>A>B>end failed>C>end",
                event("boundaryEvent", "failed", "attachedToRef='A'", "<errorEventDefinition/>"));
        Simulation simulation = simulation(graph, "'events': {'failed': {'probability': 0.3}}", 10_000);
        assertThat(share(simulation, "C")).isCloseTo(0.3, within(0.02));
        assertThat(share(simulation, "B") + share(simulation, "C")).isCloseTo(1, within(1e-9));
    }

    @Test
    void anErrorThrownInASubProcessCancelsItAndIsCaught() {
        String inner =
                elements("start1>and>A>oops and>B>end1", event("endEvent", "oops", "", "<errorEventDefinition/>"));
        ProcessGraph graph = graph(
                "start>sub>C>end caught>D>end",
                event("subProcess", "sub", "", inner),
                event("boundaryEvent", "caught", "attachedToRef='sub'", "<errorEventDefinition/>"));
        assertThat(timeline(scripted(graph, lasting("A=2 B=9 C=1 D=1"))))
                .containsExactlyInAnyOrder("A 0-2", "B 0-2", "D 2-3");
    }

    @Test
    void anEventSubProcessTakesOverItsScope() {
        String handler = elements("alarm>B>end1", event("startEvent", "alarm", "", TIMER.formatted(4)));
        ProcessGraph graph = graph("start>A>C>end", event("subProcess", "handler", "triggeredByEvent='true'", handler));
        assertThat(timeline(scripted(graph, lasting("A=9 B=1 C=1")))).containsExactly("A 0-4", "B 4-5");
    }

    @Test
    void terminationEndsOnlyItsOwnScope() {
        String inner =
                elements("start1>and>A>stop and>B>end1", event("endEvent", "stop", "", "<terminateEventDefinition/>"));
        assertThat(timeline(scripted(
                        graph("start>sub>C>end", event("subProcess", "sub", "", inner)), lasting("A=2 B=9 C=1"))))
                .containsExactlyInAnyOrder("A 0-2", "B 0-2", "C 2-3");
    }

    @Test
    void aLinkCarriesTheTokenAcross() {
        String link = "<linkEventDefinition name='page 2'/>";
        ProcessGraph graph = graph(
                "start>A>out in>B>end",
                event("intermediateThrowEvent", "out", "", link),
                event("intermediateCatchEvent", "in", "", link));
        assertThat(timeline(scripted(graph, lasting("A=1 B=1")))).containsExactly("A 0-1", "B 1-2");
    }

    @Test
    void aLinkWithNoNamesakeTakesTheOnlySpareOneOrIsRefused() {
        String out = event("intermediateThrowEvent", "out", "name='x'", "<linkEventDefinition/>");
        String in = event("intermediateCatchEvent", "in", "name='y'", "<linkEventDefinition/>");
        assertThat(share(simulation(graph("start>A>out in>B", out, in), "", 5), "B"))
                .isEqualTo(1);
        assertThatThrownBy(simulation(graph("start>A>out", out), "", 5)::run)
                .hasMessageContaining("'x' (out) has no catching link");
    }

    @Test
    void compensationRunsTheHandlersOfWhatHasRun() {
        String undo = "<compensateEventDefinition/>";
        ProcessGraph graph = graph(
                "start>A>undo>B>end",
                event("intermediateThrowEvent", "undo", "", undo),
                event("boundaryEvent", "hook", "attachedToRef='A'", undo),
                "<task id='Refund' isForCompensation='true'/><association id='a' sourceRef='hook' targetRef='Refund'/>");
        assertThat(timeline(scripted(graph, lasting("A=1 Refund=2 B=1"))))
                .containsExactly("A 0-1", "Refund 1-3", "B 3-4");
    }

    @Test
    void aProcessCanBeCalledTwice() {
        String calls = "<callActivity id='first' calledElement='q'/><callActivity id='second' calledElement='q'/>";
        ProcessGraph graph = BpmnReader.parse(
                definitions(process("p", "start>first>second>end", calls) + process("q", "start1>A>end1")));
        assertThat(timeline(scripted(graph, lasting("A=3")))).containsExactly("A 0-3", "A 3-6");
    }

    @Test
    void markersRepeatAnActivity() {
        String many =
                "<task id='A'><multiInstanceLoopCharacteristics isSequential='%s'><loopCardinality>2</loopCardinality></multiInstanceLoopCharacteristics></task>";
        assertThat(timeline(scripted(graph("A>B", many.formatted(true)), lasting("A=3 B=1"))))
                .containsExactly("A 0-3", "A 3-6", "B 6-7");
        assertThat(timeline(scripted(graph("A>B", many.formatted(false)), lasting("A=3 B=1"))))
                .containsExactly("A 0-3", "A 0-3", "B 3-4");
        ProcessGraph loop = graph("A>B", "<task id='A'><standardLoopCharacteristics/></task>");
        assertThat(share(simulation(loop, "'activities': {'A': {'repeatProbability': 0.5}}", 10_000), "A"))
                .isCloseTo(2, within(0.06));
    }

    private static ProcessGraph twoPools(String supplier) {
        return BpmnReader.parse(definitions(
                "<collaboration><messageFlow id='m1' sourceRef='Order' targetRef='start1'/><messageFlow id='m2' sourceRef='Ship' targetRef='parcel'/></collaboration>"
                        + process(
                                "p",
                                "start>Order>parcel>Pay>end",
                                event("intermediateCatchEvent", "parcel", "", MESSAGE))
                        + process("q", supplier)));
    }

    @Test
    void messagesStartAndSynchronisePools() {
        assertThat(timeline(scripted(twoPools("start1>Ship>end1"), lasting("Order=1 Ship=7 Pay=1"))))
                .containsExactly("Order 0-1", "Ship 1-8", "Pay 8-9");
    }

    @Test
    void aSignalReachesItsCatcherButDoesNotRestartItsOwnPool() {
        String signal = "<signalEventDefinition/>";
        ProcessGraph graph = graph(
                "go>and>A>done and>heard>B",
                event("startEvent", "go", "", signal),
                event("endEvent", "done", "", signal),
                event("intermediateCatchEvent", "heard", "", signal));
        assertThat(timeline(scripted(graph, lasting("A=3 B=1")))).containsExactly("A 0-3", "B 3-4");
    }

    @Test
    void aMessageThatNeverComesIsReportedByElement() {
        assertThat(simulation(twoPools("start1>xor>Ship>end1 xor>end1"), "", 50)
                        .run()
                        .warnings())
                .singleElement()
                .asString()
                .contains("'parcel' waits for a message");
    }

    @Test
    void lanesBecomeRoles() {
        ProcessGraph graph = graph(
                "start>A>B>end", "<laneSet><lane id='l' name='Sales'><flowNodeRef>A</flowNodeRef></lane></laneSet>");
        assertThat(simulation(graph, "", 200).log(0).resources()).containsExactly("Sales 1", "Sales 2", "Sales 3");
        assertThat(simulation(graph, "'roles': {'Sales': {'size': 1}}", 200)
                        .log(0)
                        .resources())
                .containsExactly("Sales 1");
    }

    @Test
    void transfersTakeTimeAndAreMeasured() {
        Simulation simulation = scripted(graph("A>B"), lasting("A=1 B=1") + ", 'transfers': {'A -> B': '10m'}");
        assertThat(timeline(simulation)).containsExactly("A 0-1", "B 11-12");
        assertThat(simulation.run().process(Measure.TRANSFER_TIME).mean()).isEqualTo(600);
    }

    @Test
    void aDeadlockNamesItsJoin() {
        Simulation simulation = simulation(graph("start>xor>A>and>end xor>B>and"), "", 5);
        assertThatThrownBy(simulation::run)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Deadlock: the join 'and'");
        assertThat(simulation
                        .withOptions(simulation.options().withDeadlocksTolerated(true))
                        .run()
                        .warnings())
                .hasSize(2)
                .allMatch(warning -> warning.contains("the join 'and'"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"'probabilities': {'A': 1, 'end': 0}", "'conditions': {'A': '1 < 2'}"})
    void anEndlessLoopNamesAnElementOnIt(String gateway) {
        assertThatThrownBy(
                        simulation(graph("start>A>xor>end xor>A"), "'gateways': {'xor': {" + gateway + "}}", 1000)::run)
                .isInstanceOf(InputException.class)
                .hasMessageMatching("Endless loop.*'(A|xor)'.*");
    }

    @Test
    void aLoopThatMultipliesTokensIsStopped() {
        assertThatThrownBy(simulation(graph("start>xor>and>A>end and>xor"), "", 1)::run)
                .hasMessageContaining("Endless loop");
    }
}
