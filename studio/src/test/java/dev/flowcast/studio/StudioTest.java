package dev.flowcast.studio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flowcast.eventlog.EventLogs;
import dev.flowcast.experiments.whatif.LikelyRanges;
import dev.flowcast.experiments.whatif.WhatIf;
import dev.flowcast.experiments.whatif.WhatIfTable;
import dev.flowcast.io.InputException;
import dev.flowcast.models.TrainedModel;
import dev.flowcast.report.Samples;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.scenario.Scenario;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class StudioTest {
    private static final int LIMIT = 1 << 20;
    private static final String PROJECT = "/api/projects/permits";

    @TempDir
    Path folder;

    private Path workspace;
    private Studio studio;

    @BeforeEach
    void start() {
        workspace = folder.resolve("workspace");
        studio = Studio.start(workspace, 0, LIMIT, Samples.QUICK);
    }

    @AfterEach
    void stop() {
        studio.close();
    }

    @Test
    void otherHostsAndOriginsAreRefused() throws IOException {
        assertThat(send("GET /api/projects", host(), "")).startsWith("HTTP/1.1 200");
        assertThat(send(
                        "GET /api/projects",
                        "Host: other.test:" + studio.address().getPort(),
                        ""))
                .startsWith("HTTP/1.1 403");
        assertThat(send("GET /api/projects", host() + "\r\nOrigin: http://other.test", ""))
                .startsWith("HTTP/1.1 403");
        assertThat(send("GET /api/projects", host() + "\r\nSec-Fetch-Site: cross-site", ""))
                .startsWith("HTTP/1.1 403");
        assertThat(send("POST /api/projects?name=a.csv", host(), "")).startsWith("HTTP/1.1 403");
    }

    @Test
    void anOversizedOrEmptyUploadLeavesNothing() throws IOException {
        String upload = "POST /api/projects?name=a.csv";
        String chunk = Integer.toHexString(LIMIT + 1) + "\r\n" + "x".repeat(LIMIT + 1);

        assertThat(send(upload, ownHeaders() + "\r\nContent-Length: " + (LIMIT + 1), ""))
                .startsWith("HTTP/1.1 413");
        assertThat(send(upload, ownHeaders() + "\r\nTransfer-Encoding: chunked", chunk))
                .startsWith("HTTP/1.1 413");
        assertThat(call(upload, "")).startsWith("HTTP/1.1 400").contains("empty");
        assertThat(workspace).isEmptyDirectory();
    }

    @Test
    void nothingOutsideTheWorkspaceIsServedOrWritten() throws IOException {
        Path outside = Files.writeString(folder.resolve("outside.txt"), "private");
        upload();
        Files.createSymbolicLink(workspace.resolve("permits/link.txt"), outside);
        Files.createSymbolicLink(workspace.resolve("permits/up"), folder);

        assertThat(call("GET " + PROJECT + "/files/log/permits.csv", "")).contains("case_id", "attachment");
        for (String path : List.of(
                "../../outside.txt",
                "%2e%2e/%2e%2e/outside.txt",
                "..%2f..%2foutside.txt",
                outside.toString(),
                "link.txt",
                "up/outside.txt")) {
            assertThat(call("GET " + PROJECT + "/files/" + path, ""))
                    .startsWith("HTTP/1.1 4")
                    .doesNotContain("private");
        }
        call("POST /api/projects?name=../../../outside.txt", "overwritten");
        assertThat(outside).hasContent("private");
    }

    @Test
    void aSecondLogOfTheSameNameKeepsTheFirst() throws IOException {
        upload();
        assertThat(call("POST /api/projects?name=permits.csv", "a,b\n1,2\n")).contains("\"permits-2\"");
        assertThat(workspace.resolve("permits/log/permits.csv")).content().startsWith("case_id");
    }

    @Test
    void unknownColumnsCanBeNamed() throws IOException {
        call("POST /api/projects?name=permits.csv", "x,y,z\n1,Work,2025-01-01\n");

        assertThat(call("POST " + PROJECT + "/preview", "{}")).contains("\"missing\":[\"CASE\"");
        assertThat(call(
                        "POST " + PROJECT + "/reading",
                        "{\"columns\": {\"CASE\": \"x\", \"ACTIVITY\": \"y\", \"END\": \"z\"}}"))
                .contains("1 case and 1 task", "\"health\":[{\"severity\":\"WARNING\"", "no time of day");
        assertThat(call("POST " + PROJECT + "/reading", "{\"zone\": \"Nowhere\"}"))
                .startsWith("HTTP/1.1 400")
                .contains("Nowhere");
        assertThat(call("POST " + PROJECT + "/reading", "[")).startsWith("HTTP/1.1 400");
    }

    @Test
    void aCancelledTrainingLeavesNoModel() throws Exception {
        studio.close();
        studio = Studio.start(
                workspace, 0, LIMIT, Samples.QUICK.withSteps(1_000_000).withWidth(128));
        upload();
        call("POST " + PROJECT + "/training", "{\"holdOut\": true}");
        awaitProject("Training the networks");

        assertThat(call("DELETE " + PROJECT + "/training", "")).contains("\"training\":null");
        studio.close();
        assertThat(workspace.resolve("permits").toFile().list()).containsExactlyInAnyOrder("log", "project.json");
    }

    @Test
    void aFailedTrainingSaysWhy() throws Exception {
        call("POST /api/projects?name=permits.csv", "case_id,activity,end_time\n1,Work,2025-01-01T10:00\n");
        call("POST " + PROJECT + "/training", "{\"holdOut\": true}");

        assertThat(awaitProject("\"running\":false")).contains("cannot be split");
    }

    @Test
    void theWorkspaceGivesTheCommandLineTheSameComparison() throws Exception {
        upload();
        call("POST " + PROJECT + "/training", "{\"holdOut\": false}");
        awaitProject("\"trained\":true");
        assertThat(call("POST " + PROJECT + "/training", "{}")).startsWith("HTTP/1.1 409");
        assertThat(compare("{\"name\": \"Wrong\", \"roles\": {\"Enginer\": {\"size\": 4}}}"))
                .startsWith("HTTP/1.1 400")
                .contains("Engineer");
        assertThat(compare("{\"name\": \"Diagram\", \"bpmn\": \"../elsewhere.bpmn\"}"))
                .startsWith("HTTP/1.1 400");
        assertThat(compare("{\"name\": \"More\", \"arrivals\": {\"rateFactor\": 1.1}}"))
                .contains("\"more\"");
        assertThat(compare("{\"name\": \"more!\"}")).contains("\"more-2\"");
        assertThat(workspace.resolve("permits/scenarios").toFile().list())
                .containsExactlyInAnyOrder("more.json", "more-2.json");

        Simulation model =
                TrainedModel.load(workspace.resolve("permits/run/model")).simulation();
        Scenario saved = Scenario.read(workspace.resolve("permits/scenarios/more.json"));
        WhatIfTable.write(
                LikelyRanges.of(WhatIf.compare(model.withOptions(model.options().withReplications(3)), List.of(saved))),
                folder);
        assertThat(workspace.resolve("permits/results/more/whatif.csv"))
                .hasSameTextualContentAs(folder.resolve("whatif.csv"));
        assertThat(compare("null")).contains("\"all\"");
        assertThat(call("GET " + PROJECT + "/logs/more.csv", "")).contains("case_id,activity,resource,enable_time");
        assertThat(log("more-2")).isEqualTo(log("baseline")).isNotEqualTo(log("more"));
        assertThat(call("DELETE " + PROJECT + "/scenarios/more", ""))
                .contains("more-2")
                .doesNotContain("\"More\"");
    }

    @Test
    void aTakenPortIsExplained() {
        assertThatThrownBy(() -> Studio.start(workspace, studio.address().getPort(), LIMIT, Samples.QUICK))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--port");
    }

    private String compare(String scenario) throws IOException {
        return call("POST " + PROJECT + "/comparisons", "{\"replications\": 3, \"scenario\": " + scenario + "}");
    }

    private String log(String scenario) throws IOException {
        String answer = call("GET " + PROJECT + "/logs/" + scenario + ".csv", "");
        return answer.substring(answer.indexOf("case_id"));
    }

    private void upload() throws IOException {
        Path log = folder.resolve("permits.csv");
        EventLogs.write(Samples.log(), log);
        call("POST /api/projects?name=permits.csv", Files.readString(log));
    }

    private String awaitProject(String text) throws Exception {
        String state = call("GET " + PROJECT, "");
        while (!state.contains(text)) {
            assertThat(state).contains("\"running\":true");
            Thread.sleep(20);
            state = call("GET " + PROJECT, "");
        }
        return state;
    }

    private String host() {
        return "Host: " + studio.address().getAuthority();
    }

    private String ownHeaders() {
        return host() + "\r\n" + Guard.OWN_HEADER + ": test";
    }

    private String call(String line, String body) throws IOException {
        return send(line, ownHeaders() + "\r\nContent-Length: " + body.getBytes(StandardCharsets.UTF_8).length, body);
    }

    /** By hand, since Java's client would not send these hosts and paths. It only ever connects to the test's own studio. */
    private String send(String line, String headers, String body) throws IOException {
        try (Socket socket =
                new Socket(studio.address().getHost(), studio.address().getPort())) {
            socket.getOutputStream()
                    .write((line + " HTTP/1.1\r\n" + headers + "\r\nConnection: close\r\n\r\n" + body)
                            .getBytes(StandardCharsets.UTF_8));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
