package dev.flowcast.studio;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.flowcast.eventlog.EventLogs;
import dev.flowcast.eventlog.LogReading;
import dev.flowcast.eventlog.ReadOptions;
import dev.flowcast.experiments.forecast.Deadline;
import dev.flowcast.experiments.forecast.Forecast;
import dev.flowcast.experiments.forecast.ForecastFiles;
import dev.flowcast.experiments.forecast.Forecaster;
import dev.flowcast.experiments.forecast.Snapshot;
import dev.flowcast.models.TrainedModel;
import dev.flowcast.report.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** On a workspace as an early release stored it, whose model does not know how its log was read. */
@Timeout(120)
class ForecastsTest {
    private static final Path OPEN = Samples.DATA.resolve("permits-open.csv");
    private static final long JUNE = Instant.parse("2025-06-16T11:00:00Z").toEpochMilli();
    private static final String PROJECT = "/api/projects/old";
    private static final String FORECASTS = PROJECT + "/forecasts";

    @TempDir
    Path folder;

    private Path project;
    private TrainedModel model;
    private Studio studio;
    private Client client;

    @BeforeEach
    void start() throws IOException {
        project = folder.resolve("workspace/old");
        model = TrainedModel.load(Samples.DATA.resolveSibling("models/src/test/resources/format-2/hybrid"));
        model.save(project.resolve("run/model"));
        Files.writeString(Files.createDirectory(project.resolve("log")).resolve("old.csv"), oddlyHeaded());
        Files.writeString(project.resolve("project.json"), """
                {"name": "old.csv", "log": "old.csv", "settings": {"columns": {"CASE": "x", "ACTIVITY": "y"}}}""");
        studio = Studio.start(folder.resolve("workspace"), 0, 1 << 20, Samples.QUICK);
        client = new Client(studio.address());
    }

    @AfterEach
    void stop() {
        studio.close();
    }

    @Test
    void aLaterExportIsReadLikeTheLogAndGivesTheLibrarysForecast() throws Exception {
        assertThat(client.call("POST", PROJECT + "/exports?name=June.csv", oddlyHeaded())
                        .path("id")
                        .asText())
                .isEqualTo("june");
        JsonNode state = client.ask(
                FORECASTS,
                "{'export': 'june', 'at': '2025-06-16T11:00', 'deadline': 'AFTER_START', 'due': '7 d', 'replications': 10}");

        LogReading open = EventLogs.readOpenCases(OPEN, ReadOptions.DEFAULT);
        Snapshot snapshot = Snapshot.of(open.log(), open.running(), JUNE);
        new ForecastFiles(ZoneOffset.UTC)
                .write(
                        new Forecaster(model, model.process(), snapshot)
                                .run(10, 1, Deadline.after(Duration.ofDays(7).toMillis())),
                        folder);
        assertThat(state.at("/answers/0/title").asText())
                .isEqualTo("June.csv as of 16 Jun 2025 11:00, due 7 d after the start");
        assertThat(project.resolve("forecasts/1/cases.csv")).hasSameTextualContentAs(folder.resolve("cases.csv"));
    }

    @Test
    void theHeadlineForOneCaseIsItsOwnLikelyEnd() {
        LogReading open = EventLogs.readOpenCases(OPEN, ReadOptions.DEFAULT);
        Snapshot all = Snapshot.of(open.log(), open.running(), JUNE);
        for (Snapshot.Case one : all.cases().subList(0, 5)) {
            Forecast forecast = new Forecaster(model, model.process(), new Snapshot(JUNE, List.of(one), 0))
                    .run(9, 1, Deadline.NONE);

            assertThat(forecast.halfDone())
                    .isEqualTo(forecast.mostDone())
                    .isEqualTo(forecast.cases().get(0).completion().p50());
        }
    }

    @Test
    void deletingAForecastKeepsTheOthersAndTheUsersOwnFiles() throws Exception {
        String question = "{'at': '2025-06-16T11:00', 'replications': 10}";
        client.ask(FORECASTS, question);
        client.ask(FORECASTS, question);
        Files.writeString(project.resolve("forecasts/1/notes.txt"), "mine");

        assertThat(client.call("DELETE", FORECASTS + "/1", "").findValuesAsText("id"))
                .containsExactly("2");
        assertThat(project.resolve("forecasts/1").toFile().list()).containsExactly("notes.txt");
        assertThat(client.send("GET", FORECASTS + "/1", "").statusCode()).isEqualTo(404);
    }

    @Test
    void whatCannotBeForecastIsExplainedInTheFormsTermsAndLeavesNothing() throws Exception {
        String june = "{'at': '2025-06-16T11:00', 'replications': 10, ";

        assertThat(client.failureOf(FORECASTS, "{'at': '2020-01-01T00:00', 'replications': 10}"))
                .contains("No case had started", "As of")
                .doesNotContain("--");
        assertThat(client.failureOf(FORECASTS, june + "'deadline': 'AFTER_START', 'due': '7'}"))
                .contains("Deadline", "unit");
        assertThat(client.failureOf(FORECASTS, june + "'open': 'NOT_ENDED', 'endActivities': ['Decid']}"))
                .contains("Decide")
                .doesNotContain("--");
        assertThat(client.failureOf(FORECASTS, june + "'export': '../log'}")).contains("no such export");
        assertThat(client.send("POST", PROJECT + "/exports?name=other.csv", "a,b\n1,2\n")
                        .body())
                .contains("other.csv", "needs the columns")
                .doesNotContain(folder.toString());
        assertThat(client.get(FORECASTS + "/choices").path("exports")).hasSize(1);
        assertThat(AnswerShelf.namesIn(project.resolve("forecasts"))).isEmpty();
    }

    private static String oddlyHeaded() throws IOException {
        return Files.readString(OPEN).replaceFirst("case_id,activity", "x,y");
    }
}
