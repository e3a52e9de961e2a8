package dev.flowcast.simulator;

import static dev.flowcast.simulator.Fixtures.graph;
import static dev.flowcast.simulator.Fixtures.json;
import static dev.flowcast.simulator.Fixtures.parameters;
import static dev.flowcast.simulator.Fixtures.simulation;
import static dev.flowcast.simulator.Fixtures.timeline;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.flowcast.io.InputException;
import dev.flowcast.simulator.graph.ProcessGraph;
import dev.flowcast.simulator.json.ParametersJson;
import dev.flowcast.simulator.parameters.Parameters;
import dev.flowcast.simulator.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RenamedRolesTest {
    private static final ProcessGraph GRAPH = graph("start>A>end");
    private static final String OFFICE = """
            'resources': [{'name': 'Ann'}, {'name': 'Bo'}], 'roles': {'Role 1': ['Ann'], 'Role 2': ['Bo']},
            'arrivals': {'interval': '1h'}, 'otherWork': {'Role 1': {'share': 0.5, 'duration': '20m'}},
            'activities': {'A': {'roles': ['Role 1'], 'duration': '15m'}}""";
    private static final String RENAMED = OFFICE + ", 'renamedRoles': {'Role 1': 'Desk', 'Desk': 'Front desk'}";

    @Test
    void renamingChangesTheNameAndNoResult() {
        Parameters renamed = parameters(RENAMED);

        assertThat(renamed.roles()).containsOnlyKeys("Front desk", "Role 2");
        assertThat(ParametersJson.parse(ParametersJson.toText(renamed), "again").renamedRoles())
                .containsExactly(entry("Role 1", "Front desk"), entry("Desk", "Front desk"));
        assertThat(timeline(simulation(GRAPH, RENAMED, 50))).isEqualTo(timeline(simulation(GRAPH, OFFICE, 50)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Role 1", "Desk", "Front desk"})
    void aScenarioMayUseAnyNameThatTheRoleHasHad(String name) {
        String changes = "'roles': {'%1$s': {'size': 2}}, 'resources': {'add': [{'like': '%1$s'}]},"
                + " 'otherWork': {'%1$s': {'share': 0.1}}, 'activities': {'A': {'roles': ['%1$s', 'Role 2']}}";
        Parameters changed = Scenario.parse(json(changes.formatted(name)), "scenario.json")
                .apply(new ProcessModel(GRAPH, parameters(RENAMED)))
                .parameters();

        assertThat(changed.roles().get("Front desk")).containsExactly("Ann", "Ann 2");
        assertThat(changed.otherWork().get("Front desk").share()).isEqualTo(0.1);
        assertThat(changed.activities().get("A").roles()).containsExactly("Front desk", "Role 2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'Role 1': 'Role 2' | two entries here mean the role 'Role 2'",
                "'Role 1': 'Bo' | a resource is named 'Bo'",
                "'Role 1': 'Desk', 'Desk': 'Role 1' | has not had before",
                "'Role 1': ' ' | not empty"
            })
    void aNameThatWouldConfuseIsRefused(String entries, String problem) {
        assertThatThrownBy(() -> parameters(OFFICE + ", 'renamedRoles': {" + entries + "}"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(problem);
    }

    @Test
    void anEntryThatRenamesNothingGetsANote() {
        assertThat(parameters(OFFICE + ", 'renamedRoles': {'Rol 1': 'Desk'}").notes())
                .anyMatch(note -> note.contains("no role 'Rol 1'") && note.contains("'Role 1'"));
    }
}
