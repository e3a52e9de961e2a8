package dev.flowcast.simulator.scenario;

import static dev.flowcast.simulator.Fixtures.graph;
import static dev.flowcast.simulator.Fixtures.json;
import static dev.flowcast.simulator.Fixtures.lasting;
import static dev.flowcast.simulator.Fixtures.parameters;
import static dev.flowcast.simulator.Fixtures.sample;
import static dev.flowcast.simulator.Fixtures.timeline;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.io.InputException;
import dev.flowcast.simulator.ProcessModel;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.engine.RunOptions;
import dev.flowcast.simulator.json.ParametersJson;
import dev.flowcast.simulator.statistics.Measure;
import dev.flowcast.simulator.statistics.Results;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RouteChangesTest {
    /** A and B share their gateways: after either, X has 40 %, Y 30 % and the end 30 %. */
    private static final ProcessModel SHARED = new ProcessModel(
            graph("start>xor1>A>xor2>xor3>X xor1>B>xor2 xor3>xor4>Y xor4>end"),
            parameters("'gateways': {'xor3': {'probabilities': {'X': 0.4}}}"));

    private static ProcessModel apply(ProcessModel model, String members) {
        return Scenario.parse(json(members), "scenario.json").apply(model);
    }

    private static Simulation simulation(ProcessModel model, int cases) {
        return Simulation.of(model).withOptions(RunOptions.DEFAULT.withCases(cases));
    }

    private static List<List<String>> paths(ProcessModel model) {
        return simulation(model, 4000).log(0).traces().stream()
                .sorted(Comparator.comparing(Trace::id))
                .map(trace -> trace.events().stream().map(Event::activity).toList())
                .toList();
    }

    private static double share(List<List<String>> paths, String from, String to) {
        return paths.stream()
                .flatMapToDouble(path -> IntStream.range(0, path.size())
                        .filter(step -> path.get(step).equals(from))
                        .mapToDouble(step -> to.equals(step + 1 < path.size() ? path.get(step + 1) : "end") ? 1 : 0))
                .average()
                .orElseThrow();
    }

    @Test
    void aShareChangesAfterOneTaskOnlyAndMovesAsFewCasesAsItCan() {
        List<List<String>> before = paths(SHARED);
        List<List<String>> after = paths(apply(SHARED, "'after': {'A': {'Y': '10 %'}}"));

        assertThat(share(after, "A", "Y")).isCloseTo(0.1, within(0.02));
        assertThat(share(after, "A", "X")).isCloseTo(0.9 * 4 / 7, within(0.03));
        assertThat(IntStream.range(0, before.size()).filter(i -> !before.get(i).equals(after.get(i))))
                .isNotEmpty()
                .allMatch(i -> before.get(i).equals(List.of("A", "Y")));
    }

    @Test
    void restatingTodaysSharesChangesNothing() {
        assertThat(ParametersJson.toText(apply(SHARED, "'after': {'A': {'X': 0.4, 'end': '30%'}, 'start': {'B': 0.5}}")
                        .parameters()))
                .isEqualTo(ParametersJson.toText(SHARED.parameters()));
    }

    @Test
    void anyShareIsReachedOnRandomDiagrams() {
        SplittableRandom random = new SplittableRandom(16);
        for (int trial = 0; trial < 12; trial++) {
            StringBuilder chains = new StringBuilder("start>A>xor0 xor0>xor1 xor1>xor2 xor2>xor3 xor3>end");
            for (String task : List.of("B", "C", "D")) {
                chains.append(" xor%d>%s>xor%d".formatted(random.nextInt(4), task, random.nextInt(4)));
            }
            String to = List.of("B", "C", "D", "end").get(random.nextInt(4));
            double wanted = random.nextInt(11) / 10.0;
            ProcessModel changed = apply(
                    new ProcessModel(graph(chains.toString()), parameters("")),
                    "'after': {'A': {'%s': %s}}".formatted(to, wanted));

            assertThat(share(paths(changed), "A", to)).as(chains + " " + to).isCloseTo(wanted, within(0.03));
        }
    }

    @Test
    void conditionsStillDecideForTheCasesThatAreNotMovedAndALoopGetsItsShare() {
        ProcessModel base = new ProcessModel(graph("start>xor1>Check>xor2>end xor2>Rework>xor1"), parameters("""
                'caseAttributes': {'flaws': {'type': 'empirical', 'values': [0, 1]}},
                'activities': {'Rework': {'attributes': {'flaws': 0}}},
                'gateways': {'xor2': {'conditions': {'Rework': 'flaws > 0'}}}"""));

        List<List<String>> fewer = paths(apply(base, "'after': {'Check': {'Rework': 0.1}}"));
        List<List<String>> more = paths(apply(base, "'after': {'Check': {'Rework': 0.6}}"));

        assertThat(share(fewer, "Check", "Rework")).isCloseTo(0.1, within(0.02));
        assertThat(fewer).allMatch(path -> path.size() <= 3);
        assertThat(share(more, "Check", "Rework")).isCloseTo(0.6, within(0.025));
    }

    @Test
    void parallelTasksAreNamedByAnyOfThem() {
        Results results = simulation(
                        apply(
                                sample(),
                                "'after': {'Check documents': {'Review zoning': 1}, 'Review structure': {'Inspect site': 0}}"),
                        200)
                .run();

        assertThat(results.activity("Request documents", Measure.TASKS).mean()).isZero();
        assertThat(results.activity("Inspect site", Measure.TASKS).mean()).isZero();
        assertThat(results.activity("Decide", Measure.TASKS).mean()).isEqualTo(200);
    }

    @Test
    void aChoiceAfterAParallelBlockFollowsEachOfItsTasks() {
        ProcessModel base = new ProcessModel(graph("start>and1>A>and2>xor>X and1>B>and2 xor>Y"), parameters(""));

        assertThat(paths(apply(base, "'after': {'B': {'X': 1}}")))
                .allMatch(path -> path.get(2).equals("X"));
        assertThatThrownBy(() -> apply(base, "'after': {'A': {'X': 0.1}, 'B': {'X': 0.2}}"))
                .hasMessageContaining("is given two shares");
    }

    @Test
    void aMovedCaseTakesTheTransfersOfItsNewWayAndTheChangeCanBeStored() {
        ProcessModel base =
                new ProcessModel(graph("start>A>xor1>xor2>B xor1>xor3>C"), parameters(lasting("A=1 B=1 C=1") + """
                        , 'gateways': {'xor1': {'probabilities': {'xor2': 1}}},
                        'transfers': {'A-xor1': '1m', 'xor1-xor2': '100m', 'xor1-xor3': '5m', 'xor3-C': '2m'}"""));
        String stored =
                ParametersJson.toText(apply(base, "'after': {'A': {'C': 1}}").parameters());

        assertThat(timeline(simulation(new ProcessModel(base.graph(), ParametersJson.parse(stored, "stored")), 1)))
                .containsExactly("A 0-1", "C 9-10");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'Check document': {'Decide': 0.1} | Did you mean 'Check documents'?",
                "'Check documents': {'Decide': 0.1} | Its choices lead to: Review zoning, Review structure, Request documents",
                "'Request documents': {'Decide': 0.1} | no either-or choice follows 'Request documents'",
                "'Decide': {'Issue permit': 10} | a share from 0 to 1",
                "'Decide': {'Issue permit': 0.7, 'Send refusal': 0.7} | add up to 140 %",
                "'Decide': {'Issue permit': 0.1, 'Send refusal': 0.1} | add up to 20 %",
                "'Decide': {'Issue permit': 0.1}}, 'gateways': {'Granted?': {'probabilities': {'no': 0.5}} | Keep one of the two"
            })
    void aShareThatCannotBeMeantIsRefused(String after, String message) {
        assertThatThrownBy(() -> apply(sample(), "'after': {" + after + "}"))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("scenario.json, at after")
                .hasMessageContaining(message);
    }
}
