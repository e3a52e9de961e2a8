package dev.flowcast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepCommandTest {
    private static final Path DATA = Path.of(System.getProperty("flowcast.root"), "data");

    @TempDir
    Path folder;

    private final StringWriter said = new StringWriter();

    private int flowcast(String... arguments) {
        return Main.run(new PrintWriter(said, true), new PrintWriter(said, true), arguments);
    }

    private int onSample(String command, Path file, String out, String cases) {
        return flowcast(
                command,
                DATA.resolve("permits.bpmn").toString(),
                file.toString(),
                "--parameters=" + DATA.resolve("permits.json"),
                "--replications=4",
                "--cases=" + cases,
                "--out=" + folder.resolve(out));
    }

    @Test
    void writesAWinnerThatWhatIfAcceptsAndResumesOnlyTheSameSweep() {
        Path sample = DATA.resolve("sweeps/cheapest-team.json");

        assertThat(onSample("sweep", sample, "a sweep", "100")).isZero();
        assertThat(folder.resolve("a sweep/report.html")).content().contains("Cost against cycle time");
        assertThat(onSample("whatif", folder.resolve("a sweep/winner.json"), "check", "100"))
                .isZero();
        assertThat(onSample("sweep", sample, "a sweep", "100")).isZero();
        assertThat(onSample("sweep", sample, "a sweep", "101")).isEqualTo(Main.BAD_INPUT);
        assertThat(said.toString()).contains("The winner is Clerks", "Resuming with", "cannot be resumed");
    }

    @Test
    void namesStayTextInThePageAndTheTable() throws IOException {
        Path file = Files.writeString(folder.resolve("sweep.json"), """
                {"vary": [{"name": "<img src=x>", "setting": "roles.Clerk.size", "values": {"=1+1": 2, "%s": 3}}],
                 "constraints": [{"measure": "cycleTime", "atMost": "1s"}]}""");

        assertThat(onSample("sweep", file, "out", "50")).isZero();

        assertThat(folder.resolve("out/report.html"))
                .content()
                .contains("&lt;img src=x&gt;", "No candidate that was tried")
                .doesNotContain("<img src=x>");
        assertThat(folder.resolve("out/candidates.csv")).content().contains(",'=1+1,");
    }

    @Test
    void aWinnerThatLosesCasesSaysSo() throws IOException {
        Path parameters = Files.writeString(
                folder.resolve("impatient.json"),
                Files.readString(DATA.resolve("permits.json"))
                        .replace(
                                "\"Issue permit\": {",
                                "\"Issue permit\": {\"patience\": {\"after\": \"10m\", \"instead\": \"Send refusal\"},"));
        Path file = Files.writeString(folder.resolve("sweep.json"), """
                {"vary": [{"setting": "roles.Clerk.size", "from": 2, "to": 3}], "goal": {"minimise": "people"}, "confirm": false}""");

        assertThat(flowcast(
                        "sweep",
                        DATA.resolve("permits.bpmn").toString(),
                        file.toString(),
                        "--parameters=" + parameters,
                        "--replications=4",
                        "--cases=100",
                        "--out=" + folder.resolve("out")))
                .isZero();

        assertThat(folder.resolve("out/report.html")).content().contains("of cases give up, which shortens the queues");
    }

    @Test
    void completionKnowsEveryCommandsFlags() {
        assertThat(flowcast("completion")).isZero();
        assertThat(said.toString()).contains("_picocli_flowcast_sweep", "--restart", "_picocli_flowcast_train");
    }
}
