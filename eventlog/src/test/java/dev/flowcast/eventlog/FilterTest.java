package dev.flowcast.eventlog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flowcast.io.InputException;
import dev.flowcast.io.Remark;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class FilterTest extends LogFiles {
    private static final String WITH_TYPE = HEADER.replace("\n", ",type\n");
    private static final String LOG = WITH_TYPE + """
            1,Mail,Ann,2025-03-01T09:00,2025-03-01T09:10,home
            1,Check,Bob,2025-03-02T23:00,2025-03-03T01:00,home
            1,Pay,Ann,2025-03-04T09:00,2025-03-04T09:10,home
            2,Call,Ann,2025-03-02T09:00,2025-03-02T09:10,car
            2,Check,Bob,2025-03-02T10:00,2025-03-02T10:30,car
            2,Refuse,Ann,2025-03-02T11:00,2025-03-02T11:10,car
            3,Mail,Ann,2025-03-03T09:00,2025-03-03T09:10,
            3,Pay,Ann,2025-03-05T09:00,2025-03-05T09:10,
            """;
    private static final List<String> ANY = List.of();

    @Test
    void aPeriodCutsTheLogAsAnExportWouldAndCountsItsLastDayInFull() {
        LogReading part = filtered(period(null, "2025-03-02"));

        assertThat(tasks(part))
                .containsExactly(
                        "Mail Ann 09:00-09:10",
                        "Call Ann 09:00-09:10",
                        "Check Bob 10:00-10:30",
                        "Refuse Ann 11:00-11:10");
        assertThat(part.running()).extracting(RunningTask::activity).containsExactly("Check");
        assertThat(applied(part).takenAt()).isEqualTo(at("2025-03-03T00:00:00Z"));
        assertThat(messages(part))
                .containsExactly(
                        "Filters keep 2 of 3 cases, and 4 of 8 tasks",
                        "Nothing after 2025-03-02: dropped 1 case and 4 tasks. Cases under way then count as open, not as short (1)");
    }

    @Test
    void aCaseThatBeganBeforeThePeriodIsDroppedWhole() {
        assertThat(ids(filtered(period("2025-03-02", null)))).containsExactly("2", "3");
        assertThat(ids(filtered(period("2025-03-02 09:01", null)))).containsExactly("3");
        assertThat(ids(filtered(period("2025-03-02T10:00+01:00", null)))).containsExactly("2", "3");
    }

    @Test
    void datesAreInTheLogsZone() {
        assertThat(FilterPeriod.of(period("2025-03-02", "2025-03-02"), ZoneId.of("Asia/Tokyo")))
                .isEqualTo(new FilterPeriod(at("2025-03-01T15:00:00Z"), at("2025-03-02T15:00:00Z")));
    }

    @Test
    void casesAreChosenByValuesAndByTheirFirstAndLastTasks() {
        assertThat(ids(filtered(where("type", "car", "")))).containsExactly("2", "3");
        assertThat(ids(filtered(new LogFilter(null, null, Map.of(), Map.of("type", List.of("car")), ANY, ANY, ANY))))
                .containsExactly("1", "3");
        assertThat(ids(filtered(activities(List.of("Call"), ANY, ANY)))).containsExactly("2");
        assertThat(ids(filtered(activities(ANY, List.of("Pay"), ANY)))).containsExactly("1", "3");
    }

    @Test
    void activitiesAreLeftOutAfterCasesAreChosen() {
        LogReading part = filtered(activities(List.of("Mail"), ANY, List.of("Mail")));

        assertThat(part.log().activities()).containsExactly("Check", "Pay");
        assertThat(ids(part)).containsExactly("1", "3");
        assertThat(messages(part)).anyMatch(text -> text.startsWith("No tasks of 'Mail': dropped 2 tasks"));
    }

    @Test
    void aFilterThatCannotBeMeantIsRefused() {
        Map.of(
                        where("tpye", "car"), "Did you mean 'type'?",
                        where("type", "Car"), "no case's 'type' is 'Car'. Did you mean 'car'?",
                        activities(List.of("Refuse"), ANY, ANY), "The log has 'Mail', 'Call'.",
                        activities(ANY, List.of("Check"), ANY), "no case ends with 'Check'",
                        activities(ANY, ANY, List.of("Chek")), "Did you mean 'Check'?",
                        activities(List.of("Call"), List.of("Pay"), ANY), "The filters leave no case",
                        period("01/03/2025", null), "--from: '01/03/2025' is not a date",
                        period("2025-03-03", "2025-03-02"), "is not after",
                        period("2026-01-01", null), "The log runs from 2025-03-01 to 2025-03-05")
                .forEach((filter, message) -> assertThatThrownBy(() -> filtered(filter))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(message));
    }

    @Test
    void openCasesAreFilteredLikeTheModelsLogButForThePeriod() {
        ReadOptions asBefore = ReadOptions.DEFAULT.orAsBefore(filtered(new LogFilter(
                        null,
                        "2025-03-04",
                        Map.of(),
                        Map.of("type", List.of("")),
                        ANY,
                        List.of("Pay"),
                        List.of("Check")))
                .origin());

        LogReading today = EventLogs.readOpenCases(file(WITH_TYPE + """
                a,Mail,Ann,2025-06-01T09:00,2025-06-01T09:10,home
                a,Check,Bob,2025-06-01T10:00,,home
                b,Mail,Ann,2025-06-01T09:20,,
                c,Mail,Ann,2025-06-01T09:30,2025-06-01T09:40,car
                c,Refuse,Ann,2025-06-01T11:00,2025-06-01T11:10,car
                d,Mail,Ann,2025-06-01T12:00,,car
                """), asBefore);

        assertThat(ids(today)).containsExactly("a");
        assertThat(today.running()).extracting(RunningTask::caseId).containsExactly("d");
        assertThat(messages(today).get(0)).contains("assumes that every open case will");
    }

    @Test
    void openCasesThatLackTheFilteredColumnAreKeptWithAWarning() {
        ReadOptions asBefore =
                ReadOptions.DEFAULT.orAsBefore(filtered(where("type", "car")).origin());
        String row = "a,Mail,Ann,2025-06-01T09:00,2025-06-01T09:10";

        LogReading today = EventLogs.readOpenCases(file(HEADER + row + "\n"), asBefore);

        assertThat(ids(today)).containsExactly("a");
        assertThat(today.remarks())
                .anyMatch(remark -> remark.kind().warning() && remark.message().contains("no case here has a 'type'"));
        assertThatThrownBy(() -> EventLogs.readOpenCases(file(WITH_TYPE + row + ",home\n"), asBefore))
                .hasMessageContaining("no case that passes the model's filters");
    }

    @Test
    void aRuleAndItsOppositeShareOutEveryTask() {
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            StringBuilder rows = new StringBuilder(WITH_TYPE);
            for (int row = 0; row < 60; row++) {
                int id = row < 3 ? row : random.nextInt(12);
                Instant start = Instant.parse("2025-03-03T00:00:00Z").plusSeconds(random.nextInt(900_000));
                rows.append("%d,T%d,Ann,%s,%s,v%d\n"
                        .formatted(id, random.nextInt(4), start, start.plusSeconds(random.nextInt(900)), id % 3));
            }
            LogReading whole = read(rows.toString());
            Map<String, List<String>> rule = Map.of("type", List.of("v" + random.nextInt(3)));

            EventLog in = filtered(whole, new LogFilter(null, null, rule, Map.of(), ANY, ANY, ANY))
                    .log();
            EventLog out = filtered(whole, new LogFilter(null, null, Map.of(), rule, ANY, ANY, ANY))
                    .log();

            assertThat(in.traces()).doesNotContainAnyElementsOf(out.traces());
            assertThat(in.eventCount() + out.eventCount()).isEqualTo(whole.log().eventCount());
        }
    }

    private LogReading filtered(LogFilter filter) {
        return filtered(read(LOG), filter);
    }

    private static LogReading filtered(LogReading whole, LogFilter filter) {
        return TrainingFilter.apply(
                whole,
                filter,
                ZoneOffset.UTC,
                (log, running, takenAt) -> new TrainingFilter.Outlook(takenAt, Map.of(), Set.of()));
    }

    private static LogFilter period(@Nullable String from, @Nullable String until) {
        return new LogFilter(from, until, Map.of(), Map.of(), ANY, ANY, ANY);
    }

    private static LogFilter where(String attribute, String... values) {
        return new LogFilter(null, null, Map.of(attribute, List.of(values)), Map.of(), ANY, ANY, ANY);
    }

    private static LogFilter activities(List<String> first, List<String> last, List<String> without) {
        return new LogFilter(null, null, Map.of(), Map.of(), first, last, without);
    }

    private static AppliedFilter applied(LogReading reading) {
        return Objects.requireNonNull(reading.origin().filter());
    }

    private static List<String> ids(LogReading reading) {
        return reading.log().traces().stream().map(Trace::id).toList();
    }

    private static List<String> messages(LogReading reading) {
        return reading.remarks().stream()
                .filter(remark -> remark.kind().id().equals(AppliedFilter.REMARK))
                .map(Remark::message)
                .toList();
    }
}
