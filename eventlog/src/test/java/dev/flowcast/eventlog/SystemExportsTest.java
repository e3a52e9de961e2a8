package dev.flowcast.eventlog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flowcast.eventlog.Office.Task;
import dev.flowcast.eventlog.time.DateOrder;
import dev.flowcast.io.InputException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SystemExportsTest extends LogFiles {
    private static final String TWO_TASKS =
            HEADER + "T1,Weigh,Ida,2024-05-16 08:00,2024-05-16 08:10\nT2,Weigh,Ida,2024-05-16 09:00,2024-05-16 09:10\n";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "UDATE;UTIME|20240516;090500|20240517;143000",
                "UDATE;UTIME|20240516.0;90500.0|20240517.0;143000.0",
                "ERZET;ERDAT|90500;20240516|143000;20240517",
                "CPUDT;CPUTM|16.05.2024;09:05:00|17.05.2024;14:30:00",
                "Datum;Uhrzeit|16.05.2024;9.05|17.05.2024;14.30",
                "Fecha;Hora|16/05/2024;0905|17/05/2024;1430",
                "Posted on;Clock|5/16/2024;9:05 AM|5/17/2024;2:30 PM",
                "LOG_DT;LOG_TM|2024-05-16 00:00:00;1899-12-30 09:05:00|2024-05-17 00:00:00;1899-12-30 14:30:00",
                "Date;Time|45428;0,378472222|45429;0,604166667"
            })
    void aDateAndATimeOfDayAreJoinedWhicheverIsNamed(String names, String first, String second) {
        String log = "case;activity;%s\n1;A;%s\n1;B;%s\n".formatted(names, first, second);
        for (String named : names.split(";")) {
            assertThat(read(log, ReadOptions.DEFAULT.withColumn(Column.END, named))
                            .log()
                            .events())
                    .as(named)
                    .extracting(Event::start)
                    .containsExactly(at("2024-05-16T09:05:00Z"), at("2024-05-17T14:30:00Z"));
        }
    }

    @Test
    void eachEndOfATaskFindsItsOwnDateWithoutFlags() {
        LogReading reading = read(
                "Fall;Aktivität;Startdatum;Enddatum;Startzeit;Endzeit\n1;A;16.05.2024;17.05.2024;23:00;01:00\n1;B;17.05.2024;00.00.0000;08:00;00:00\n");
        assertThat(reading.log().events())
                .containsExactly(new Event("A", "", at("2024-05-16T23:00:00Z"), at("2024-05-17T01:00:00Z")));
        assertThat(reading.running()).extracting(RunningTask::activity).containsExactly("B");
        assertThat(reading.timestamps()).contains("'Enddatum' joined with 'Endzeit'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Amount;1430", "Duration;01:30", "Handling time;01:30"})
    void anotherColumnBesideADateIsNoTimeOfDay(String column) {
        String[] parts = column.split(";");
        assertThat(tasks(read("case;activity;date;%s\n1;A;2024-05-16;%s\n".formatted(parts[0], parts[1]))))
                .containsExactly("A  00:00-00:00");
    }

    @ParameterizedTest
    @CsvSource({"Hour, 9, 09:00-09:00", "Time, 45428, 04:54-04:54"})
    void aBareNumberIsTheTimeThatItsColumnSuggests(String name, String value, String times) {
        assertThat(tasks(read("case,activity,date,%s\n1,A,2024-05-16,%s\n".formatted(name, value))))
                .containsExactly("A  " + times);
    }

    @Test
    void aTimeFormatMayCoverBothColumnsOrTheDateAlone() {
        for (String format : new String[] {"ddMMyyyy HH:mm", "ddMMyyyy"}) {
            assertThat(read("case,activity,date,time\n1,A,16052024,09:05\n", ReadOptions.DEFAULT.withTimeFormat(format))
                            .log()
                            .lastEnd())
                    .isEqualTo(at("2024-05-16T09:05:00Z"));
        }
    }

    @Test
    void aSortingColumnOrdersOnlyRowsOfTheSameTime() {
        String rows =
                "1,Ship,2024-05-16 10:00,100\n1,Pick,2024-05-16 10:00,9\n1,Order,2024-05-16 09:00,500\n1,Pack,2024-05-16 10:00,20\n";
        for (LogReading reading : new LogReading[] {
            read("case,activity,timestamp,Seq No\n" + rows),
            read("case,activity,timestamp,Rang\n" + rows, ReadOptions.DEFAULT.withColumn(Column.SORTING, "Rang"))
        }) {
            assertThat(reading.log().events())
                    .extracting(Event::activity)
                    .containsExactly("Order", "Pick", "Pack", "Ship");
        }
        assertThat(read("case,activity,timestamp,sequence\n" + rows.replaceAll(",\\d+\n", ",7\n"))
                        .log()
                        .attributeNames())
                .containsExactly("sequence");
    }

    private static String lifecycle(String... rows) {
        return "case,date,activity,lifecycle,time\n1,2024-05-16," + String.join("\n1,2024-05-16,", rows) + "\n";
    }

    @ParameterizedTest
    @CsvSource({"suspend, resume", "Paused, Continued", "on hold, start"})
    void aPauseIsWaitingAndTheCaseKeepsItsCycleTime(String pause, String goOn) {
        LogReading reading = read(lifecycle(
                "Open,start,08:00",
                "Open," + pause + ",08:05",
                "Open," + goOn + ",08:50",
                "Open,complete,09:00",
                "Call,start,09:10",
                "Call," + pause + ",09:12",
                "Call," + goOn + ",13:00",
                "Call," + pause + ",13:01",
                "Call," + goOn + ",16:00",
                "Call,complete,16:04"));
        assertThat(tasks(reading)).containsExactly("Open  08:00-08:15", "Call  15:57-16:04");
        assertThat(counts(reading)).containsEntry("pausedTasks", 2L);
    }

    @Test
    void aTaskThatIsStillSuspendedWaitsInAForecast() {
        String log = lifecycle("Open,complete,08:00", "Call,start,09:10", "Call,suspend,09:12");
        assertThat(read(log).running()).hasSize(1);
        assertThat(EventLogs.readOpenCases(file(log), ReadOptions.DEFAULT).running())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Total,2",
                "\n(2 rows affected)\n\nCompletion time: 2024-05-17T08:00:00",
                "Summe,,,,2",
                ",,,,20",
                "Exported on,,,,2024-05-17 08:00",
                "-----\n合计,2,,,",
                "2 rows selected."
            })
    void aFooterIsPassedOverWithANote(String footer) {
        LogReading reading = read(TWO_TASKS + footer + "\n");
        assertThat(tasks(reading)).containsExactly("Weigh Ida 08:00-08:10", "Weigh Ida 09:00-09:10");
        assertThat(counts(reading)).containsKey("footerRows");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "T",
                "T3,Wei",
                "T3,Seal,Ida,,",
                "Total,Seal,Ida,soon,later",
                ",,Ida,2024-05-16 10:00,2024-05-16 10:10",
                "Subtotal,2\nT3,Weigh,Ida,2024-05-16 10:00,2024-05-16 10:10"
            })
    void aDamagedLastRowIsNoFooter(String row) {
        assertThatThrownBy(() -> read(TWO_TASKS + row))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("line 4");
    }

    @Test
    void aLaterFileIsReadAsTheEarlierOneWasWhereItFits() {
        Charset cyrillic = Charset.forName("windows-1251");
        ReadOptions given = ReadOptions.DEFAULT
                .withColumn(Column.CASE, "Akte")
                .withSeparator('~')
                .withEncoding(cyrillic);
        String header = "Akte~activity~timestamp\n";
        LogOrigin earlier = EventLogs.read(file((header + "1~Приём~05/16/2024 08:00\n").getBytes(cyrillic)), given)
                .origin();
        ReadOptions asBefore = ReadOptions.DEFAULT.orAsBefore(earlier);
        Event june = new Event("Приём", "", at("2024-06-03T08:00:00Z"), at("2024-06-03T08:00:00Z"));

        for (byte[] later : new byte[][] {
            (header + "2~Приём~06/03/2024 08:00\n").getBytes(cyrillic),
            "case_id,activity,timestamp\n2,Приём,2024-06-03 08:00\n".getBytes(StandardCharsets.UTF_8)
        }) {
            assertThat(EventLogs.readOpenCases(file(later), asBefore).log().events())
                    .containsExactly(june);
        }
        assertThat(read(header + "2~A~06/03/2024 08:00\n", asBefore.withDateOrder(DateOrder.DAY_FIRST))
                        .log()
                        .lastEnd())
                .isEqualTo(at("2024-03-06T08:00:00Z"));
    }

    @Test
    void aTimeFormatAndATwelveHourClockAreRemembered() {
        String pattern = "ddMMyyyy-hhmm";
        LogOrigin earlier = read(
                        Office.csv(Office.tasks(), (Task task) -> task.row(Office.spelt(pattern))),
                        ReadOptions.DEFAULT.withTimeFormat("ddMMyyyy-HHmm"))
                .origin();
        assertThat(earlier.readAs()).isEqualTo(Map.of("timeFormat", "ddMMyyyy-HHmm", "twelveHourClock", "true"));
        assertThat(tasks(read(
                        HEADER + "1,A,Ida,16052024-0215,16052024-0230\n", ReadOptions.DEFAULT.orAsBefore(earlier))))
                .containsExactly("A Ida 14:15-14:30");
    }
}
