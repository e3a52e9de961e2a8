package dev.flowcast.simulator.peers;

import static dev.flowcast.simulator.Fixtures.shared;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.flowcast.simulator.ModelFiles;
import dev.flowcast.simulator.ProcessModel;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.engine.RunOptions;
import dev.flowcast.simulator.json.Json;
import dev.flowcast.simulator.statistics.Measure;
import dev.flowcast.simulator.statistics.Results;
import dev.flowcast.simulator.time.TimeText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Compares our results with those that BIMP and Prosimos gave on the same files. */
class OraclesTest {
    static List<Path> oracles() throws IOException {
        try (Stream<Path> folders = Files.list(shared("oracles"))) {
            return folders.sorted().toList();
        }
    }

    @TestFactory
    Stream<DynamicTest> eachOracleIsMatchedAsReadAndAfterAnExport() throws IOException {
        return oracles().stream()
                .map(folder -> DynamicTest.dynamicTest(folder.getFileName().toString(), () -> check(folder)));
    }

    private static void check(Path folder) {
        Path file = folder.resolve("parameters.json");
        ProcessModel model = ModelFiles.DEFAULT.read(folder.resolve("model.bpmn"), Files.exists(file) ? file : null);
        Json expected = Json.read(folder.resolve("expected.json"));
        assertMatches(model, expected, folder);
        if (Files.exists(file)) {
            Json exported = Json.parse(ProsimosWriter.toText(model.graph(), model.parameters(), note -> {}), "export");
            assertMatches(
                    new ProcessModel(
                            model.graph(), ProsimosReader.read(exported, model.graph(), ZoneOffset.UTC, note -> {})),
                    expected,
                    folder);
        }
    }

    private static void assertMatches(ProcessModel model, Json expected, Path folder) {
        Results results = Simulation.of(model)
                .withOptions(RunOptions.DEFAULT
                        .withCases((int) expected.get("cases").number())
                        .withStart(TimeText.parseInstant(expected.get("start").text(), ZoneOffset.UTC))
                        .withReplications(5))
                .run();
        Map.of(Measure.CYCLE_TIME, "cycle_time_s", Measure.TASKS_PER_CASE, "events_per_case")
                .forEach((measure, key) -> {
                    double mean = expected.get(key).get("mean").number();
                    assertThat(results.process(measure).mean())
                            .as("%s of %s", measure, folder.getFileName())
                            .isCloseTo(
                                    mean,
                                    within(Math.max(
                                            0.05 * mean,
                                            3 * expected.get(key).get("sd").number())));
                });
    }
}
