package dev.flowcast.simulator.engine;

import static dev.flowcast.simulator.Fixtures.HOUR;
import static dev.flowcast.simulator.Fixtures.graph;
import static dev.flowcast.simulator.Fixtures.simulation;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.flowcast.eventlog.ArrivingCase;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.statistics.Measure;
import dev.flowcast.simulator.statistics.Results;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CaseGroupsTest {
    @Test
    void eachGroupsFiguresAreThoseOfItsCasesInTheLog() {
        Simulation.WithLogs run =
                simulation(graph("start>A>B"), """
                'roles': {'Clerk': {'size': 1}}, 'activities': {'B': {'roles': 'Clerk', 'duration': '50m'}},
                'caseAttributes': {'kind': {'choice': {'urgent': 1, 'routine': 4}}, 'amount': {'type': 'uniform', 'min': 0, 'max': 9}},
                'priorities': [{'when': 'kind == \\u0027urgent\\u0027', 'priority': 1}]""", 500).withDeadline(2 * HOUR).runWithLogs();
        Results results = run.results();

        assertThat(results.groups()).isEqualTo(Map.of("kind", List.of("routine", "urgent")));
        for (String label : List.of("routine", "urgent")) {
            List<Long> cycles = run.logs().get(0).traces().stream()
                    .filter(trace -> label.equals(trace.attributes().get("kind")))
                    .map(Trace::cycleTime)
                    .toList();
            assertThat(results.group("kind", label, Measure.CASES).mean()).isEqualTo(cycles.size());
            assertThat(results.group("kind", label, Measure.CYCLE_TIME).mean())
                    .isCloseTo(
                            cycles.stream().mapToLong(cycle -> cycle).average().orElseThrow() / 1000, within(1e-6));
            assertThat(results.group("kind", label, Measure.SERVICE_LEVEL).mean())
                    .isEqualTo(
                            cycles.stream().filter(cycle -> cycle <= 2 * HOUR).count() / (double) cycles.size());
        }
        assertThat(results.group("kind", "urgent", Measure.CYCLE_TIME).mean())
                .isLessThan(results.group("kind", "routine", Measure.CYCLE_TIME).mean());
    }

    @Test
    void givenAttributesMakeGroupsUnlessEachCaseHasItsOwnLabel() {
        List<ArrivingCase> arrivals = IntStream.range(0, 100)
                .mapToObj(number -> new ArrivingCase(
                        number * HOUR, Map.of("ticket", "T" + number, "desk", number % 4 == 0 ? "north" : "south")))
                .toList();

        Results results = simulation(graph("A"), "", 100)
                .withOptions(RunOptions.DEFAULT.withArrivals(arrivals))
                .run();

        assertThat(results.groups()).isEqualTo(Map.of("desk", List.of("south", "north")));
        assertThat(results.group("desk", "north", Measure.CASES).mean()).isEqualTo(25);
    }
}
