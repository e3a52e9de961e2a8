package dev.flowcast.studio;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.function.Predicate;

/** Calls a test's own studio as its pages do. */
record Client(URI address) {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    HttpResponse<String> send(String method, String path, String body) throws IOException, InterruptedException {
        return HTTP.send(
                HttpRequest.newBuilder(address.resolve(path))
                        .header(Guard.OWN_HEADER, "test")
                        .method(method, HttpRequest.BodyPublishers.ofString(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    JsonNode call(String method, String path, String body) throws IOException, InterruptedException {
        HttpResponse<String> response = send(method, path, body);
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return Exchange.JSON.readTree(response.body());
    }

    JsonNode get(String path) throws IOException, InterruptedException {
        return call("GET", path, "");
    }

    JsonNode await(String path, Predicate<JsonNode> reached) throws IOException, InterruptedException {
        JsonNode state = get(path);
        while (!reached.test(state)) {
            Thread.sleep(20);
            state = get(path);
        }
        return state;
    }

    /** The state once the question, written with ' for ", has its answer or has failed. */
    JsonNode ask(String path, String question) throws IOException, InterruptedException {
        call("POST", path, question.replace('\'', '"'));
        return await(path, state -> !state.at("/job/running").asBoolean());
    }

    String failureOf(String path, String question) throws IOException, InterruptedException {
        return ask(path, question).at("/job/error").asText();
    }
}
