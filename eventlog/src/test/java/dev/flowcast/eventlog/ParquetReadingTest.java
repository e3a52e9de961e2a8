package dev.flowcast.eventlog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flowcast.io.InputException;
import java.io.IOException;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** samples.sql, beside the files, says what they hold. */
class ParquetReadingTest extends LogFiles {
    private LogReading sample(String name) throws IOException {
        return EventLogs.read(file(parquet(name)), ReadOptions.DEFAULT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "snappy", "gzip", "lz4", "zstd-v2"})
    void everyCodecGivesTheValuesThatWereWritten(String name) throws IOException {
        LogReading reading = sample(name);
        assertThat(reading.log().eventCount()).isEqualTo(60);
        Trace last = reading.log().traces().get(19);
        assertThat(last.id()).isEqualTo("9007199254741012");
        assertThat(last.start()).isEqualTo(at("2024-05-25T08:00:00.250Z"));
        assertThat(tasks(reading))
                .endsWith("Prüfen Clerk 1 08:00-08:10", "Decide Clerk 0 08:30-08:40", "Pay  09:00-09:10");
        assertThat(last.attributes())
                .isEqualTo(Map.of(
                        "amount",
                        "31.50",
                        "balance",
                        "-3.25",
                        "weight",
                        "10000000",
                        "urgent",
                        "false",
                        "account",
                        "4000000000",
                        "token",
                        "00112233-4455-6677-8899-aabbccddeeff"));
        assertThat(reading.remarks())
                .singleElement()
                .satisfies(remark -> assertThat(remark.message()).contains("'tags', 'place'"));
    }

    @Test
    void onlyTimestampsWithoutAZoneTakeTheGivenOne() throws IOException {
        LogReading reading =
                EventLogs.read(file(parquet("zones")), ReadOptions.DEFAULT.withZone(ZoneOffset.ofHours(2)));
        assertThat(tasks(reading)).startsWith("Prüfen  06:00-08:10");
    }

    @Test
    void olderTimestampsSplitTimesAndSeveralPagesOrRowGroupsAreRead() throws IOException {
        assertThat(sample("int96-v2-pages").log().lastEnd()).isEqualTo(at("2024-05-25T09:00:00Z"));
        assertThat(sample("two-columns").log().lastEnd()).isEqualTo(at("2024-05-06T09:10:00.250Z"));
        assertThat(sample("row-groups").log().traces())
                .hasSize(50)
                .allMatch(trace -> trace.events().size() == 100);
    }

    @Test
    void whatCannotBeReadIsNamed() throws IOException {
        byte[] whole = parquet("int96-v2-pages");
        byte[] flipped = whole.clone();
        flipped[60] ^= 1;
        Map.of(
                        parquet("brotli"),
                        "BROTLI",
                        Arrays.copyOf(whole, whole.length - 1),
                        "cut short",
                        flipped,
                        "damaged",
                        gzip(whole),
                        "inside an archive")
                .forEach((bytes, cause) -> assertThatThrownBy(() -> EventLogs.read(file(bytes)))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(cause));
    }
}
