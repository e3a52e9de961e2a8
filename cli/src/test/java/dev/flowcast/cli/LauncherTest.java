package dev.flowcast.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The launcher's choice of settings, seen through a {@code java} that prints its arguments. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final String QUICK_COMPILER_ONLY = "-XX:TieredStopAtLevel=1";

    @TempDir
    private Path folder;

    @BeforeEach
    void unpack() throws IOException {
        Files.copy(Path.of("..", "flowcast"), folder.resolve("flowcast"));
        write("lib/flowcast-cli-1.jar", "");
        assertThat(write("bin/java", "#!/bin/sh\nprintf '%s\\n' \"$@\"\n")
                        .toFile()
                        .setExecutable(true))
                .isTrue();
        write("plain.bpmn", "<definitions/>");
        write("million.bpmn", "<qbp:processSimulationInfo processInstances=\"1000000\"/>");
        write("million.json", "{ \"cases\" : 1000000 }");
        write("scenario.json", "{}");
        write("des/parameters.json", "{\"cases\": 5000}");
        write("hybrid/networks/steps.json", "{}");
        write("small.csv", "a\n");
        write("middling.csv", "2025-01-06T09:00\n".repeat(25_000));
        write("middling.csv.gz", "2025-01-06T09:00\n".repeat(25_000));
        write("large.csv", "2025-01-06T09:00\n".repeat(250_000));
    }

    @ParameterizedTest
    @CsvSource({
        "--version, true",
        "simulate plain.bpmn, true",
        "simulate plain.bpmn --cases 1000000, false",
        "simulate plain.bpmn --cases=5000 --replications=100, false",
        "simulate plain.bpmn --cases lots, false",
        "simulate million.bpmn, false",
        "simulate million.bpmn --cases 10, true",
        "simulate plain.bpmn --parameters million.json, false",
        "simulate plain.bpmn --arrivals large.csv, false",
        "simulate des, true",
        "simulate --report hybrid --cases 10, false",
        "whatif plain.bpmn scenario.json, true",
        "whatif des scenario.json scenario.json, false",
        "inspect small.csv, true",
        "inspect large.csv, false",
        "export plain.bpmn, true",
        "train small.csv, false"
    })
    void onlyShortJobsWithoutNetworksGoWithoutTheOptimisingCompiler(String command, boolean quick) throws IOException {
        List<String> flags = javaArguments("", command.split(" "));
        assertThat(flags).endsWith(command.split(" "));
        assertThat(flags.contains(QUICK_COMPILER_ONLY)).isEqualTo(quick);
    }

    @ParameterizedTest
    @CsvSource({
        "train small.csv --out model, true",
        "run middling.csv --bpmn plain.bpmn, true",
        "train middling.csv.gz, false",
        "train --bpmn plain.bpmn large.csv, false",
        "train small.csv --method=rims, false",
        "train small.csv --search, false",
        "train missing.csv, false",
        "compare small.csv, false"
    })
    void learningFromASmallLogOptimisesOnlyTheKernel(String command, boolean small) throws IOException {
        assertThat(javaArguments("", command.split(" ")).stream().anyMatch(flag -> flag.endsWith("kernel-only.json")))
                .isEqualTo(small);
    }

    /** Java passes over a name that matches nothing, so a renamed method would only make runs slower. */
    @Test
    void everyMethodToInlineExists() throws IOException, ClassNotFoundException {
        List<String[]> named = Files.readAllLines(Path.of("..", "jvm", "inline.txt")).stream()
                .filter(line -> line.startsWith("inline "))
                .map(line -> line.substring("inline ".length()).split("::"))
                .toList();
        assertThat(named).isNotEmpty();
        for (String[] name : named) {
            assertThat(Class.forName(name[0]).getDeclaredMethods())
                    .as(String.join("::", name))
                    .anyMatch(method -> name[1].equals("*") || method.getName().equals(name[1]));
        }
    }

    @Test
    void aUsersHeapLimitIsTheOnlyOne() throws IOException {
        assertThat(javaArguments("-Xmx256m", "train", "small.csv"))
                .filteredOn(flag -> flag.startsWith("-Xm"))
                .containsExactly("-Xmx256m");
    }

    @Test
    void aUsersTextIsNeverEvaluated() throws IOException {
        javaArguments("", "simulate", "plain.bpmn", "--cases", "a[$(touch ran)]", "--replications", "b[$(touch ran)]");
        assertThat(folder.resolve("ran")).doesNotExist();
    }

    private List<String> javaArguments(String options, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of("bash", "flowcast"));
        command.addAll(List.of(arguments));
        ProcessBuilder launcher =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        launcher.environment().put("JAVA_HOME", folder.toString());
        launcher.environment().put("FLOWCAST_OPTS", options);
        return new String(launcher.start().getInputStream().readAllBytes(), UTF_8)
                .lines()
                .toList();
    }

    private Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }
}
