package dev.flowcast.studio;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.flowcast.io.InputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;

/**
 * One request and its answer.
 *
 * @param parts what the groups of the route's pattern matched
 */
record Exchange(Request request, Response response, List<String> parts) {
    static final ObjectMapper JSON = new ObjectMapper();

    private static final int MEGABYTE = 1 << 20;

    String query(String name) {
        return Objects.requireNonNullElse(
                Request.extractQueryParameters(request).getValue(name), "");
    }

    <T> T body(Class<T> type) throws IOException {
        return body(type, MEGABYTE);
    }

    <T> T body(Class<T> type, int mostBytes) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        copyBody(bytes, mostBytes);
        try {
            T body = JSON.readValue(bytes.toByteArray(), type);
            if (body == null) {
                throw new InputException("The request is empty.");
            }
            return body;
        } catch (JsonProcessingException malformed) {
            throw new InputException("The request is not understood: " + malformed.getOriginalMessage(), malformed);
        }
    }

    /** Counts as it goes, since a body need not announce its length. */
    void copyBody(OutputStream out, long mostBytes) throws IOException {
        requireWithin(request.getLength(), mostBytes);
        InputStream in = Content.Source.asInputStream(request);
        byte[] buffer = new byte[1 << 16];
        long total = 0;
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            total += read;
            requireWithin(total, mostBytes);
            out.write(buffer, 0, read);
        }
    }

    void json(Object value) throws IOException {
        text("application/json", JSON.writeValueAsString(value));
    }

    void text(String type, String text) throws IOException {
        bytes(type + ";charset=utf-8", text.getBytes(StandardCharsets.UTF_8));
    }

    void bytes(String type, byte[] bytes) throws IOException {
        response.getHeaders().put(HttpHeader.CONTENT_TYPE, type).put(HttpHeader.CONTENT_LENGTH, (long) bytes.length);
        try (OutputStream out = Content.Sink.asOutputStream(response)) {
            out.write(bytes);
        }
    }

    /** Always as an attachment: nothing from the workspace runs as a page of the studio. */
    void download(Path file) throws IOException {
        response.getHeaders()
                .put(HttpHeader.CONTENT_TYPE, "application/octet-stream")
                .put("Content-Disposition", "attachment");
        try (InputStream in = Files.newInputStream(file);
                OutputStream out = Content.Sink.asOutputStream(response)) {
            in.transferTo(out);
        }
    }

    void refuse(int status, String message) throws IOException {
        response.setStatus(status);
        json(Map.of("error", message));
    }

    private static void requireWithin(long bytes, long most) {
        if (bytes > most) {
            throw new Refusal(
                    HttpStatus.PAYLOAD_TOO_LARGE_413,
                    "That is over the limit of %d MB. Gzip the log, or start the studio with a higher --max-upload."
                            .formatted(most / MEGABYTE));
        }
    }
}
