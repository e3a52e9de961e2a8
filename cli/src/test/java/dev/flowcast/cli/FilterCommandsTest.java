package dev.flowcast.cli;

import static dev.flowcast.cli.Outcome.flowcast;
import static org.assertj.core.api.Assertions.assertThat;

import dev.flowcast.models.TrainedModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilterCommandsTest {
    private static final Path PERMITS = Path.of(System.getProperty("flowcast.root"), "data", "permits.csv.gz");
    private static final String HEADER = "case_id,activity,resource,start,end,type\n";

    @TempDir
    private Path folder;

    @Test
    void inspectShowsWhatAFilterWouldKeep() {
        Outcome outcome = flowcast("inspect", PERMITS, "--ends-with", "Send refusal");

        assertThat(outcome.out()).containsPattern("Cases +276").contains("Filters keep 276 of 1,500 cases");
    }

    @Test
    void aModelRecordsItsFiltersAndAForecastFollowsThem() throws IOException {
        StringBuilder rows = new StringBuilder(HEADER);
        for (int day = 10; day <= 28; day++) {
            rows.append("""
                    h%1$d,Scan,Ida,2025-02-%1$d 09:00,2025-02-%1$d 09:20,home
                    h%1$d,Note,Ida,2025-02-%1$d 10:00,2025-02-%1$d 10:05,home
                    h%1$d,File,Ida,2025-02-%1$d 14:00,2025-02-%1$d 14:30,home
                    c%1$d,Tow,Max,2025-02-%1$d 11:00,2025-02-%1$d 12:00,car
                    """.formatted(day));
        }
        Path log = Files.writeString(folder.resolve("log.csv"), rows);
        Path open = Files.writeString(folder.resolve("open.csv"), HEADER + """
                n1,Scan,Ida,2025-03-04 09:00,2025-03-04 09:20,home
                n1,Note,Ida,2025-03-04 09:30,2025-03-04 09:35,home
                n2,Tow,Max,2025-03-04 09:30,,car
                """);
        Path model = folder.resolve("model");
        Path out = folder.resolve("out");

        Outcome trained =
                flowcast("train", log, "--where=type=home", "--without-activity=Note", "--steps=5", "--out", model);
        Outcome forecast = flowcast("forecast", model, open, "--at=2025-03-04T10:00", "--replications=5", "--out", out);

        assertThat(trained.err()).contains("Only cases whose 'type' is 'home': dropped 19 cases and 19 tasks");
        TrainedModel stored = TrainedModel.load(model);
        assertThat(stored.process().parameters().activities()).containsOnlyKeys("Scan", "File");
        assertThat(Objects.requireNonNull(stored.logOrigin().filter()).filter().withoutActivities())
                .containsExactly("Note");
        assertThat(forecast.err()).contains("No tasks of 'Note', as in the model's log: dropped 1 task");
        assertThat(Files.readAllLines(out.resolve("cases.csv")).stream().skip(1))
                .singleElement()
                .asString()
                .startsWith("n1,2025-03-04T1");
        assertThat(Files.readString(out.resolve("report.html"))).contains("Filters keep 19 of 38 cases");
    }

    @Test
    void aWrongFilterLeavesNoModel() {
        Path model = folder.resolve("model");
        for (String flag :
                new String[] {"--where=urgent", "--where=type=car", "--until=31.3.2025", "--ends-with=Pay"}) {
            Outcome outcome = flowcast("train", PERMITS, flag, "--out", model);

            assertThat(outcome.code()).isEqualTo(Main.BAD_INPUT);
            assertThat(outcome.err()).contains(flag.substring(0, flag.indexOf('=')) + ":");
            assertThat(model).doesNotExist();
        }
    }
}
