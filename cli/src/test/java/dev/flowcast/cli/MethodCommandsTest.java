package dev.flowcast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MethodCommandsTest {
    private static final Path DATA = Path.of(System.getProperty("flowcast.root"), "data");
    private static final Path LOG = DATA.resolve("permits.csv.gz");

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int flowcast(Object... arguments) {
        return Main.run(
                new PrintWriter(out, true),
                new PrintWriter(err, true),
                Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    }

    @Test
    void compareWritesEveryDistanceWithItsIntervalForEachMethodAndProtocol() throws IOException {
        Path results = folder.resolve("results");
        assertThat(flowcast("compare", LOG, "--methods", "des,agents", "--replications", 2, "--out", results))
                .isZero();

        List<String[]> rows = Files.readAllLines(results.resolve("comparison.csv")).stream()
                .map(line -> line.split(",", -1))
                .toList();
        assertThat(rows.stream().filter(row -> row[2].equals("emdCt")))
                .allMatch(row -> Double.parseDouble(row[5]) < Double.parseDouble(row[4])
                        && Double.parseDouble(row[4]) < Double.parseDouble(row[6]))
                .extracting(row -> row[0] + " " + row[1])
                .containsExactly(
                        "des published",
                        "des windowed",
                        "agents published",
                        "agents windowed",
                        "copying published",
                        "copying windowed");
        assertThat(Files.readString(results.resolve("comparison.md"))).contains("| Measure | des | agents | copying |");
        assertThat(out.toString()).contains("EMD-WR", "+/-", "Training, s");
    }

    @Test
    void aDesModelIsNoMoreThanItsDiagramAndParameterFile() throws IOException {
        Path model = folder.resolve("model");
        assertThat(flowcast("train", LOG, "--method", "des", "--variant", "mp-dp-na", "--delays", "on", "--out", model))
                .isZero();
        assertThat(flowcast("simulate", model, "--method", "auto", "--cases", 50, "--out", folder.resolve("a")))
                .isZero();
        assertThat(flowcast(
                        "simulate",
                        model.resolve("process.bpmn"),
                        "--parameters",
                        model.resolve("parameters.json"),
                        "--cases",
                        50,
                        "--out",
                        folder.resolve("b")))
                .isZero();
        assertThat(folder.resolve("a/log-001.csv")).hasSameTextualContentAs(folder.resolve("b/log-001.csv"));
        assertThat(Files.readString(model.resolve("parameters.json"))).contains("durationByResource", "\"delay\"");

        assertThat(flowcast("forecast", model, LOG, "--at", "2030-01-01T00:00", "--out", folder.resolve("c")))
                .isEqualTo(2);
        assertThat(err.toString()).contains("cannot forecast");
    }

    @Test
    void settingsThatAMethodWouldIgnoreAreRefused() {
        Path model = folder.resolve("model");
        Map.of(
                        List.of("--variant", "sp-np-na"), "--variant is a setting of [des]",
                        List.of("--method", "des", "--width", "8"), "--width is a setting of",
                        List.of("--method", "des", "--search"), "no network to tune",
                        List.of("--method", "des", "--support", "2"), "from 0 to 1",
                        List.of("--method", "des", "--granule", "7"), "does not divide a day",
                        List.of("--search", "--budget", "soon"), "--budget:",
                        List.of(
                                        "--method",
                                        "agents",
                                        "--bpmn",
                                        DATA.resolve("permits.bpmn").toString()),
                                "no process model")
                .forEach((flags, message) -> {
                    assertThat(flowcast(Stream.concat(Stream.of("train", LOG, "--out", model), flags.stream())
                                    .toArray()))
                            .isEqualTo(2);
                    assertThat(err.toString()).contains(message);
                    assertThat(model).doesNotExist();
                });
    }
}
