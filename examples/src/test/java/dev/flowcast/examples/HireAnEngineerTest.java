package dev.flowcast.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flowcast.learning.TrainingOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class HireAnEngineerTest {
    private static final Path ROOT = Path.of(System.getProperty("flowcast.root"));

    @Test
    void aFourthEngineerShortensTheCycleTime() {
        Path log = ROOT.resolve("data/permits.csv.gz");

        assertThat(HireAnEngineer.compare(log, TrainingOptions.defaults().withSteps(20))
                        .change()
                        .high())
                .isNegative();
    }

    @Test
    void theManualShowsTheCodeThatIsCompiled() throws IOException {
        String shown = Files.readString(ROOT.resolve("docs/library.md"))
                .split("```java")[1]
                .split("```")[0];

        assertThat(ROOT.resolve("examples/src/main/java/dev/flowcast/examples/HireAnEngineer.java"))
                .content()
                .containsIgnoringWhitespaces(shown);
    }
}
