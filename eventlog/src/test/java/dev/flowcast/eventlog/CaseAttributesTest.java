package dev.flowcast.eventlog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CaseAttributesTest {
    @TempDir
    private Path folder;

    @Test
    void aColumnThatIsFilledInLaterIsNoAttributeOfTheCasesStart() throws IOException {
        Path file = Files.writeString(folder.resolve("log.csv"), """
            case_id,activity,end_time,channel,verdict
            1,Decide,2024-01-02T09:00,,granted
            1,Open,2024-01-01T09:00,web,
            2,Open,2024-01-03T09:00,post,
            2,Decide,2024-01-04T09:00,post,refused
            """);
        LogReading reading = EventLogs.read(file, ReadOptions.DEFAULT);

        assertThat(reading.log().attributeNames()).containsExactly("channel");
        assertThat(reading.remarks()).anyMatch(remark -> remark.message().contains("'verdict'"));
        assertThat(EventLogs.readOpenCases(file, ReadOptions.DEFAULT).log().attributeNames())
                .contains("verdict");
    }

    @Test
    void arrivalsKeepTheirAttributesWhenTheyAreSorted() throws IOException {
        Path file = Files.writeString(
                folder.resolve("arrivals.csv"), "case:size,arrival_time\nlarge,2024-01-02T09:00\n,2024-01-01T09:00\n");

        assertThat(ArrivalTimes.readCases(file, ReadOptions.DEFAULT, remark -> {}))
                .extracting(ArrivingCase::attributes)
                .containsExactly(Map.of("size", ""), Map.of("size", "large"));
    }
}
