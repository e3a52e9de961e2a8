package dev.flowcast.models.agents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flowcast.eventlog.Trace;
import dev.flowcast.io.InputException;
import dev.flowcast.models.freeflow.FreeFlow;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.parameters.Activity;
import dev.flowcast.simulator.parameters.Arrivals;
import dev.flowcast.simulator.parameters.Gateway;
import dev.flowcast.simulator.parameters.Parameters;
import dev.flowcast.simulator.parameters.Resource;
import dev.flowcast.simulator.random.Distribution;
import dev.flowcast.simulator.random.SplitMix;
import dev.flowcast.simulator.scenario.Scenario;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AgentsTest {
    private static final List<String> ACTIVITIES = List.of("Check", "Approve", "Reject");
    private static final List<String> AGENTS = List.of("Angela", "Steve", "Maria", "Patrick");

    /** Angela has Patrick approve; Steve has Maria reject, and once had her approve. */
    private static final int[][] STEPS = {{0, 0, 1, 3}, {0, 0, 1, 3}, {0, 1, 2, 2}, {0, 1, 2, 2}, {0, 1, 1, 2}};

    private static Simulation simulation(Handovers handovers) {
        Parameters parameters = Parameters.DEFAULT
                .withResources(AGENTS.stream().map(Resource::named).toList())
                .withActivity("Check", Activity.DEFAULT.withResources(List.of("Angela", "Steve")))
                .withActivity("Approve", Activity.DEFAULT.withResources(List.of("Maria", "Patrick")))
                .withActivity("Reject", Activity.DEFAULT.withResources(List.of("Maria")))
                .withGateway("next", Gateway.DEFAULT.withLearned(true))
                .withArrivals(Arrivals.DEFAULT.withInterval(new Distribution.Exponential(20 * 60_000)));
        return Simulation.of(FreeFlow.graph(ACTIVITIES), parameters)
                .withMethod(new Agents(new Habits(handovers, ACTIVITIES, AGENTS, new int[] {0, 1, 2, 3}, STEPS)));
    }

    private static Map<String, Long> afterAngela(Simulation simulation) {
        return simulation.log(0).traces().stream()
                .map(Trace::events)
                .filter(events -> events.get(0).resource().equals("Angela"))
                .collect(Collectors.groupingBy(
                        events -> events.get(1).activity() + " " + events.get(1).resource(), Collectors.counting()));
    }

    private static Simulation under(String scenario) {
        Simulation direct = simulation(Handovers.DIRECT);
        return direct.withModel(Scenario.parse(scenario, "scenario").apply(direct.model()));
    }

    @Test
    void orchestratedHandoversIgnoreWhoWorkedLast() {
        assertThat(afterAngela(simulation(Handovers.ORCHESTRATED)))
                .containsOnlyKeys("Approve Maria", "Approve Patrick", "Reject Maria");
    }

    @Test
    void iterativeHandoversAskTheUsualColleagueFirstAndThenAnother() {
        Map<String, Long> counts = afterAngela(simulation(Handovers.ITERATIVE));
        assertThat(counts).containsOnlyKeys("Approve Maria", "Approve Patrick");
        assertThat(counts.getOrDefault("Approve Patrick", 0L))
                .isGreaterThan(2 * counts.getOrDefault("Approve Maria", 0L));
    }

    @Test
    void directHandoversWaitForTheChosenColleague() {
        assertThat(afterAngela(simulation(Handovers.DIRECT))).containsOnlyKeys("Approve Patrick");
    }

    @Test
    void aNewcomerSharesTheWorkOfTheAgentItIsLike() {
        assertThat(afterAngela(under("{\"resources\": {\"add\": [{\"like\": \"Patrick\", \"name\": \"Pia\"}]}}")))
                .containsOnlyKeys("Approve Patrick", "Approve Pia");
    }

    @Test
    void refusesBranchProbabilities() {
        assertThatThrownBy(() -> under("{\"gateways\": {\"next\": {\"probabilities\": {\"Reject\": 0.1}}}}")
                        .run())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no process model");
    }

    @Test
    void anUnseenPrefixFallsBackToItsLongestSeenSuffix() {
        // The cases are 0 1 2 3, 4 2 5 and 1 2 5.
        Continuations seen = new Continuations(
                new int[][] {{0, 0, 1, 0, 2, 0, 3, 0}, {4, 0, 2, 0, 5, 0}, {1, 0, 2, 0, 5, 0}}, agent -> 0);
        SplitMix random = new SplitMix(1);
        Function<List<Integer>, Set<Integer>> next = prefix -> IntStream.range(0, 100)
                .mapToObj(draw -> seen.after(prefix, 0, random).orElseThrow())
                .collect(Collectors.toSet());

        assertThat(next.apply(List.of(1, 2))).containsOnly(5);
        assertThat(next.apply(List.of(5, 0, 1, 2))).containsOnly(3);
        assertThat(next.apply(List.of(5, 1, 2))).containsOnly(3, 5);
        assertThat(next.apply(List.of(3))).containsOnly(FreeFlow.END);
        assertThat(seen.after(List.of(6), 0, random)).isEmpty();
    }
}
