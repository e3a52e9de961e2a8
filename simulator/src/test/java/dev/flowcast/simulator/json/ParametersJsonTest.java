package dev.flowcast.simulator.json;

import static dev.flowcast.simulator.Fixtures.graph;
import static dev.flowcast.simulator.Fixtures.root;
import static dev.flowcast.simulator.Fixtures.sample;
import static dev.flowcast.simulator.Fixtures.simulation;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.flowcast.io.InputException;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.parameters.Parameters;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParametersJsonTest {
    private static final Path EVERY_SETTING = root().resolve("simulator/src/test/resources/every-setting.json");

    private static List<?> violations(String schema, String json) {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(SchemaLocation.of("classpath:" + schema + ".schema.json"))
                .validate(json, InputFormat.JSON);
    }

    @Test
    void everySettingSurvivesBeingWrittenAndRead() {
        Parameters parameters = ParametersJson.read(EVERY_SETTING);
        String text = ParametersJson.toText(parameters);
        Parameters reread = ParametersJson.parse(text, "written");
        assertThat(ParametersJson.toText(reread)).isEqualTo(text);
        assertThat(Simulation.of(sample().graph(), reread).runWithLogs())
                .isEqualTo(Simulation.of(sample().graph(), parameters).runWithLogs());
        assertThat(violations("parameters", text)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "parameters, data/permits.json", "parameters, simulator/src/test/resources/every-setting.json",
        "scenario, data/scenarios/extra-engineer.json", "scenario, simulator/src/test/resources/every-change.json"
    })
    void theSchemasAcceptWhatWeReadAndRefuseASlip(String schema, String file) throws IOException {
        String json = Files.readString(root().resolve(file));
        assertThat(violations(schema, json)).isEmpty();
        assertThat(violations(schema, json.replace("\"resources\"", "\"resource\"")))
                .isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'activities': {'A': {'duration': '5 parsecs'}} | at activities.A.duration: '5 parsecs' is not a duration",
                "'activities': {'A': {'duration': {'type': 'exponental', 'mean': 1}}} | Did you mean 'exponential'?",
                "'activities': {'A': {'duration': {'type': 'normal', 'mean': 1}}} | at activities.A.duration.sd: this is missing",
                "'resources': [{'name': 'x', 'speed': 0}] | at resources[0]: The speed must be above zero",
                "'cases': 1, 'cases': 2 | is given twice",
                "'zone': 'Europe/Roma' | Did you mean 'Europe/Rome'?",
                "'caseAttributes': {'a': {'formula': 'b'}, 'b': {'formula': 'a'}} | in a circle",
                "'activities': {'B': {}} | the activity 'B', which is not in the diagram",
                "'priorities': [{'when': 'vip', 'priority': 1}] | reads the attribute 'vip'"
            })
    void aMistakeIsNamedWithItsPlace(String members, String message) {
        assertThatThrownBy(() -> simulation(graph("A"), members, 1).run())
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
