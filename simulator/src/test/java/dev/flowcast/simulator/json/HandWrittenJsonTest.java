package dev.flowcast.simulator.json;

import static dev.flowcast.simulator.Fixtures.graph;
import static dev.flowcast.simulator.Fixtures.json;
import static dev.flowcast.simulator.Fixtures.lasting;
import static dev.flowcast.simulator.Fixtures.parameters;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.flowcast.io.InputException;
import dev.flowcast.simulator.ProcessModel;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.parameters.Binding;
import dev.flowcast.simulator.scenario.Scenario;
import dev.flowcast.simulator.statistics.Measure;
import dev.flowcast.simulator.statistics.Results;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HandWrittenJsonTest {
    private static final ProcessModel FORK = new ProcessModel(
            graph("start>xor>A xor>B"),
            parameters("'arrivals': {'interval': '1h'}, 'gateways': {'xor': {'probabilities': {'A': 0.5}}}, "
                    + lasting("A=1 B=1")));

    private static ProcessModel changed(String members) {
        return Scenario.parse(json(members), "change.json").apply(FORK);
    }

    @Test
    void commentsTrailingCommasAndBareKeysAreReadAsMeant() {
        assertThat(Json.parse("// why\n{a: [1, .5,], /* so */ 'b': \"x // y\", # and\n}", "test")
                        .node())
                .hasToString("{\"a\":[1,0.5],\"b\":\"x // y\"}");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{\"a\": 1 \"b\": 2} | comma is missing",
                "{\"a\": 1,5} | decimal comma",
                "{\"a\": 45m} | lacks its quotes",
                "{\"a\": True} | lower case",
                "{\"a\": 1, \"a\": 2} | given twice",
                "{\"a\": \u201Cb\u201D} | curly quotes",
                "{\"a\": \"c:\\data\"} | backslash",
                "{\"a\": [1} | closes nothing",
                "{\"a\": 1 | ends too early",
                "{\"a\": , \"b\": 1} | value is missing",
                "{\"a\": 1} /* end | never closed"
            })
    void otherSlipsAreNamedInPlainWords(String text, String words) {
        assertThatThrownBy(() -> Json.parse("\n" + text, "slip.json"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("slip.json, line 2", words);
    }

    @Test
    void aNullThatRemovesNothingIsNamed() {
        assertThat(Simulation.of(changed("'activities': {'A': {'durationFactor': null, 'delay': null}}"))
                        .run()
                        .notes())
                .singleElement()
                .asString()
                .contains("change.json, at activities.A.durationFactor", "null");
        assertThat(parameters("'roles': {'Desk': {'size': 1, 'speed': null}}").notes())
                .singleElement()
                .asString()
                .contains("roles.Desk.speed");
    }

    @Test
    void aPercentageInAScenarioLeavesTheRestToTheOtherBranch() {
        ProcessModel model = changed("'gateways': {'xor': {'probabilities': {'B': 80}}}");
        assertThat(new Binding(model.graph(), model.parameters())
                        .probabilities(model.graph().indexOf("xor")))
                .containsExactly(new double[] {0.2, 0.8}, within(1e-9));
        assertThat(model.parameters().notes()).singleElement().asString().contains("'xor'", "80", "percentages");
    }

    @Test
    void aNormalTimeWhoseMeanRisesIsNamedWithTheMeanThatItHas() {
        Results results = Simulation.of(
                        changed("'activities': {'A': {'duration': {'type': 'normal', 'mean': '5m', 'sd': '10m'}}}"))
                .run();
        assertThat(results.notes()).singleElement().asString().contains("'A' from 5 min to 10 min");
    }

    @Test
    void aTaskRenamedInAScenariosDiagramKeepsItsSettings() {
        ProcessModel model = Scenario.parse("{}", "redrawn")
                .withGraph(FORK.graph().renamed(Map.of("A", "Approve")))
                .apply(FORK);
        Results results = Simulation.of(model).run();
        assertThat(results.activity("Approve", Measure.WORKING_TIME).mean()).isEqualTo(60);
        assertThat(results.notes()).singleElement().asString().contains("'Approve'", "'A'");
    }
}
