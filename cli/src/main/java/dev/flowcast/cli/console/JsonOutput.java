package dev.flowcast.cli.console;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.PrintWriter;

/** Prints the result of a {@code --json} flag. */
public final class JsonOutput {
    private JsonOutput() {}

    /** In ASCII, so that names survive whatever the terminal's encoding is. */
    public static void print(Object value, PrintWriter out) throws JsonProcessingException {
        out.println(JsonMapper.builder()
                .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
                .build()
                .writerWithDefaultPrettyPrinter()
                .writeValueAsString(value));
    }
}
