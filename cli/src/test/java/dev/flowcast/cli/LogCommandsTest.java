package dev.flowcast.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LogCommandsTest {
    private static final Path SHARED = Path.of(System.getProperty("flowcast.root"), "..", "shared");
    private static final ObjectMapper JSON = new ObjectMapper();

    private record Result(int code, String out, String err) {
        JsonNode json() throws IOException {
            assertThat(code).as(err).isZero();
            return JSON.readTree(out);
        }
    }

    @TempDir
    Path folder;

    private static Result flowcast(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Main.run(new PrintWriter(out, true), new PrintWriter(err, true), arguments);
        return new Result(code, out.toString(), err.toString());
    }

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    @Test
    void inspectShowsHowTheFileWasUnderstood() throws IOException {
        String log = file("log.csv", "Nr;Task;Start;End\n1;\u001b[31mRed;01/02/2024 09:00;03/02/2024 13:00\n2;;;\n");
        String[] arguments = {
            "inspect", log, "--case-column=Nr", "--date-order=day-first", "--zone=Europe/Berlin", "--skip-bad-rows"
        };
        assertThat(flowcast(arguments).out())
                .contains(
                        "2 d 4 h",
                        "semicolons",
                        "day-first",
                        "Europe/Berlin",
                        "skipped (1, at line 3)",
                        "\\x1b[31mRed");
    }

    @Test
    void theHealthCheckIsShownWorstFirstAndStaysWithTheModel() throws IOException {
        StringBuilder rows =
                new StringBuilder("Akte,activity,resource,start,end\n1.5E+12,Scan,Ida,1900-01-01,2024-05-06 08:00\n");
        for (int day = 10; day < 30; day++) {
            rows.append("c%d,Scan,Ida,2024-05-%<d 14:00,2024-05-%<d 14:20\n".formatted(day));
        }
        String log = file("log.csv", rows.toString());
        assertThat(flowcast("inspect", log, "--case-column=Akte").out())
                .containsSubsequence("Health check", "rounded", "1900-01-01", "Cases");
        assertThat(flowcast("inspect", log, "--case-column=Akte", "--json")
                        .json()
                        .get("health")
                        .findValuesAsText("severity"))
                .containsExactly("serious", "warning");

        String model = folder.resolve("model").toString();
        assertThat(flowcast("train", log, "--case-column=Akte", "--method=des", "--out", model)
                        .err())
                .containsSubsequence("rounded", "1900-01-01");
        assertThat(flowcast(
                                "simulate",
                                model,
                                "--report",
                                "--out",
                                folder.resolve("run").toString())
                        .code())
                .isZero();
        assertThat(folder.resolve("run/report.html"))
                .content()
                .containsSubsequence("Is the log sound?", "rounded", "Health of the log", "1900-01-01");
    }

    @Test
    void wrongInputGivesOneMessageAndCodeTwo() throws IOException {
        String log = file("log.csv", "activity,timestamp\nA,2024-05-06\n");
        Map.of(
                        List.of("inspect", log + ".absent"), "does not exist",
                        List.of("inspect", log), "--case-column",
                        List.of("inspect", log, "--zone=Europe/Berln"), "Did you mean 'Europe/Berlin'?",
                        List.of("inspect", log, "--encoding=?"), "--encoding",
                        List.of("evaluate", log, log, "--separator=ab"), "one character")
                .forEach((arguments, message) -> {
                    Result result = flowcast(arguments.toArray(String[]::new));
                    assertThat(result.code()).isEqualTo(2);
                    assertThat(result.out()).isEmpty();
                    assertThat(result.err()).contains(message).hasLineCount(1);
                });
    }

    @Test
    void flagsForTheRealLogDoNotUpsetFlowcastsOwnLogs() throws IOException {
        String real = file("real.csv", "Nr;Task;Start;End\n1;A;2024-05-06 08:00;2024-05-06 09:00\n");
        String simulated = file(
                "log-001.csv",
                "case_id,activity,resource,enable_time,start_time,end_time\n1,A,,,2024-05-06T08:00Z,2024-05-06T11:00Z\n");
        JsonNode means = flowcast("evaluate", real, simulated, real, "--case-column=Nr", "--separator=;", "--json")
                .json();
        assertThat(means.get("mae").asDouble()).isEqualTo(3600);
    }

    @Test
    void inspectGivesTheExpectedValuesForEveryPitfall() throws IOException {
        assumeTrue(Files.isDirectory(SHARED));
        Path inputs = SHARED.resolve("inputs");
        for (Map.Entry<String, JsonNode> input :
                JSON.readTree(inputs.resolve("expected.json").toFile()).properties()) {
            Result result = flowcast("inspect", inputs.resolve(input.getKey()).toString(), "--json");
            JsonNode expected = input.getValue();
            if (expected.has("refuse")) {
                assertThat(result.code()).isEqualTo(2);
                assertThat(result.err()).contains(expected.get("refuse").asText());
                continue;
            }
            for (String key : List.of(
                    "cases", "events", "activities", "resources", "firstStart", "lastEnd", "meanCycleSeconds")) {
                assertThat(result.json().get(key))
                        .as("%s of %s", key, input.getKey())
                        .isEqualTo(expected.get(key));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"acr", "loan", "production"})
    void evaluateAgreesWithTheIndependentScorer(String name) throws IOException, InterruptedException {
        assumeTrue(Files.isDirectory(SHARED));
        String real = SHARED.resolve("logs/" + name + "-train.csv.gz").toString();
        String first = SHARED.resolve("logs/" + name + "-test.csv.gz").toString();
        String second = SHARED.resolve("logs/p2p-train.csv.gz").toString();
        Process scorer;
        try {
            scorer = new ProcessBuilder(
                            "python3", SHARED.resolve("tools/score.py").toString(), real, first, second)
                    .start();
        } catch (IOException noPython) {
            scorer = abort("python3 is not installed");
        }
        JsonNode expected = JSON.readTree(scorer.getInputStream().readAllBytes());
        assertThat(scorer.waitFor()).isZero();
        JsonNode ours = flowcast("evaluate", real, first, second, "--json").json();
        assertThat(expected).hasSize(8);
        for (Map.Entry<String, JsonNode> measure : expected.properties()) {
            double value = measure.getValue().asDouble();
            assertThat(ours.get(measure.getKey()).asDouble())
                    .as(measure.getKey())
                    .isCloseTo(value, within(value * 1e-9));
        }
    }
}
