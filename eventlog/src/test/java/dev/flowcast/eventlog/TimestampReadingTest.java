package dev.flowcast.eventlog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flowcast.eventlog.time.DateOrder;
import dev.flowcast.io.InputException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimestampReadingTest extends LogFiles {
    private static final ReadOptions BERLIN = ReadOptions.DEFAULT.withZone(ZoneId.of("Europe/Berlin"));

    private List<String> instants(ReadOptions options, String... times) {
        StringBuilder csv = new StringBuilder("case,activity,timestamp\n");
        for (String time : times) {
            csv.append("1,A,\"").append(time).append("\"\n");
        }
        return read(csv.toString(), options)
                .log()
                .events()
                .map(event -> Instant.ofEpochMilli(event.end()).toString())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-05-16T14:30:00Z",
                "2024-05-16 14:30",
                "2024/05/16 14:30:00.000",
                "2024-5-16 14:30",
                "2024-05-16T16:30:00+02:00",
                "2024-05-16 16:30:00 +0200",
                "2024-05-16 09:30:00-05",
                "2024-05-16T20:00+05:30",
                "2024-05-16T16:30+02:00[Europe/Berlin]",
                "2024-05-16 14:30:00 UTC",
                "2024-05-16 16:30:00 Europe/Berlin",
                "2024-05-16 16:30 GMT+2",
                "20240516T143000Z",
                "20240516143000",
                "202405161430",
                "20240516143000000",
                "16/05/2024 14:30",
                "5/16/2024 2:30 PM",
                "5/16/24, 2:30:00\u202fpm",
                "16.05.2024 14:30:00,000",
                "16-05-2024 14.30",
                "16 May 2024 14:30",
                "May 16th, 2024 at 2:30 p.m.",
                "16-MAY-24 02.30.00.000000 PM",
                "16. Mai 2024 14:30",
                "16 de mayo de 2024 14:30",
                "16MAY2024:14:30:00",
                "Thu May 16 16:30:00 CEST 2024",
                "Thursday, 16 May 2024 14:30:00 GMT",
                "2024年5月16日 14:30",
                "14:30 16/05/2024",
                "1715869800",
                "1715869800.0",
                "1715869800000",
                "1715869800000000",
                "1715869800000000000",
                "45428.6041666667",
                "45428,6041666667"
            })
    void everySpellingGivesTheSameInstant(String text) {
        assertThat(instants(ReadOptions.DEFAULT, text)).containsExactly("2024-05-16T14:30:00Z");
    }

    @ParameterizedTest
    @CsvSource({
        "2024-05-16 08:00:00.5, 2024-05-16T08:00:00.500Z",
        "2024-05-16 08:00:00.123456789012, 2024-05-16T08:00:00.123Z",
        "2024-05-16 23:59:59.9999, 2024-05-17T00:00:00Z",
        "2024-05-16 24:00, 2024-05-17T00:00:00Z",
        "5/16/2024 12:05 AM, 2024-05-16T00:05:00Z",
        "5/16/2024 12:05 PM, 2024-05-16T12:05:00Z",
        "5/16/2024 9 PM, 2024-05-16T21:00:00Z",
        "16.05.2024, 2024-05-16T00:00:00Z",
        "03/03/1999, 1999-03-03T00:00:00Z"
    })
    void edgesAreReadRightly(String text, String instant) {
        assertThat(instants(ReadOptions.DEFAULT, text)).containsExactly(instant);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-02-30 08:00:00",
                "2024-05-16 25:00",
                "31/31/2024",
                "08:30",
                "30:00.0",
                "42",
                "1.71587E+12",
                "9999-12-31 00:00:00",
                "2024-05-16 08:00 IST",
                "2024-05-16 08:00:00+25:00",
                "2024-05-16 08:3",
                "2024-05"
            })
    void whatCannotBeTrustedIsRefused(String text) {
        assertThatThrownBy(() -> instants(ReadOptions.DEFAULT, text))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("line 2", text);
    }

    @Test
    void oneLateDateDecidesTheOrderOfTheWholeFile() {
        assertThat(instants(ReadOptions.DEFAULT, "01/02/2024", "13/03/2024")).startsWith("2024-02-01T00:00:00Z");
        assertThat(instants(ReadOptions.DEFAULT, "01/02/2024", "03/13/2024")).startsWith("2024-01-02T00:00:00Z");
    }

    @Test
    void anUndecidableOrderNamesTheFlagThatDecidesIt() {
        assertThatThrownBy(() -> instants(ReadOptions.DEFAULT, "01/02/2024"))
                .hasMessageContainingAll("ambiguous", "--date-order", "line 2");
        assertThatThrownBy(() -> instants(ReadOptions.DEFAULT, "13/02/2024", "02/13/2024"))
                .hasMessageContainingAll("line 3", "line 2", "ambiguous");
        assertThat(instants(ReadOptions.DEFAULT.withDateOrder(DateOrder.MONTH_FIRST), "01/02/2024"))
                .containsExactly("2024-01-02T00:00:00Z");
        assertThat(instants(ReadOptions.DEFAULT.withDateOrder(DateOrder.YEAR_FIRST), "24/05/16"))
                .containsExactly("2024-05-16T00:00:00Z");
    }

    @Test
    void anOrderInWhichTasksRunBackwardsIsRuledOut() {
        LogReading reading = read(HEADER + "1,A,R,12/01/2024 08:00,01/02/2024 08:00\n");
        assertThat(reading.log().firstStart()).isEqualTo(at("2024-01-12T08:00:00Z"));
        assertThat(counts(reading)).containsKey("dateOrderFromTasks");
    }

    @Test
    void theZoneAppliesOnlyWhereThereIsNoOffset() {
        assertThat(instants(BERLIN, "2024-01-16 12:00", "2024-07-16 12:00", "2024-08-16 12:00Z"))
                .containsExactly("2024-01-16T11:00:00Z", "2024-07-16T10:00:00Z", "2024-08-16T12:00:00Z");
        assertThat(instants(ReadOptions.DEFAULT.withZone(ZoneId.of("Asia/Kolkata")), "2024-01-16 12:00 IST"))
                .containsExactly("2024-01-16T06:30:00Z");
    }

    @Test
    void tasksAcrossAChangeOfClocksKeepTheirTrueLength() {
        assertThat(tasks(read(HEADER + "1,A,R,2024-03-31 01:50,2024-03-31 03:10\n", BERLIN)))
                .containsExactly("A R 00:50-01:10");
        assertThat(tasks(read(HEADER + "1,A,R,2024-10-27 02:50,2024-10-27 02:10\n", BERLIN)))
                .containsExactly("A R 00:50-01:10");
        assertThat(tasks(read(
                        "case,activity,lifecycle,time\n1,A,start,2024-10-27 02:50\n1,A,complete,2024-10-27 02:10",
                        BERLIN)))
                .containsExactly("A  00:50-01:10");
        assertThat(counts(read(HEADER + "1,A,R,2024-03-31 02:30,2024-03-31 04:00\n", BERLIN)))
                .containsEntry("skippedHour", 1L);
    }

    @Test
    void aFormatCanBeGiven() {
        assertThat(instants(ReadOptions.DEFAULT.withTimeFormat("ddMMyyyy-HHmm"), "01022024-0830"))
                .containsExactly("2024-02-01T08:30:00Z");
        assertThat(instants(ReadOptions.DEFAULT.withTimeFormat("epoch-seconds"), "60"))
                .containsExactly("1970-01-01T00:01:00Z");
        assertThatThrownBy(() -> instants(ReadOptions.DEFAULT.withTimeFormat("yyyy-MM-dd hh:mm"), "2024-05-06 08:30"))
                .hasMessageContaining("does not fit --time-format");
    }
}
