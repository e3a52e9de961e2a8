package dev.flowcast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ReleasedApiTest {
    @Test
    void whatWasReleasedIsStillThereUnchanged() throws IOException, ClassNotFoundException {
        Map<String, List<String>> released =
                ReleasedApi.read(Path.of(System.getProperty("flowcast.root"), "released-api.txt"));
        assertThat(released).isNotEmpty();
        for (Map.Entry<String, List<String>> type : released.entrySet()) {
            List<String> now = ReleasedApi.describe(type.getKey(), released.keySet());
            assertThat(now).as("the released members of %s", type.getKey()).containsAll(type.getValue());
            assertThat(now.stream().filter(line -> line.startsWith("abstract ")))
                    .as("what a user's implementation of %s must have", type.getKey())
                    .isSubsetOf(type.getValue());
        }
    }
}
