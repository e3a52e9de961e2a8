package dev.flowcast.eventlog;

import static dev.flowcast.eventlog.Office.csv;
import static dev.flowcast.eventlog.Office.spelt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flowcast.eventlog.Office.Task;
import dev.flowcast.eventlog.time.DateOrder;
import dev.flowcast.io.Remark;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HealthCheckTest extends LogFiles {
    private static final List<Task> TASKS = Office.tasks();
    /** On line 43, in the middle of its case. */
    private static final Task ONE = TASKS.get(41);

    private static final ReadOptions NO_REPAIRS = ReadOptions.DEFAULT.withRepairs(false);

    private EventLog truth(List<Task> tasks) {
        return read(csv(tasks, Task::row)).log();
    }

    private static List<String> findings(LogReading reading) {
        return reading.origin().health().stream()
                .map(found -> found.kind().severity() + " " + found.kind().id())
                .toList();
    }

    private static String worst(LogReading reading) {
        return reading.origin().health().get(0).message();
    }

    private static String withOne(String row) {
        return csv(TASKS, task -> task == ONE ? row : task.row());
    }

    private static String moved(List<Task> tasks, UnaryOperator<LocalDateTime> change) {
        return csv(tasks, task -> task.row(time -> change.apply(time).toString()));
    }

    private static LocalDateTime swapped(LocalDateTime time) {
        return time.getDayOfMonth() > 12
                ? time
                : time.withDayOfMonth(time.getMonthValue()).withMonth(time.getDayOfMonth());
    }

    @Test
    void soundLogsGetNoFinding() {
        for (int hoursEast = -10; hoursEast <= 12; hoursEast += 2) {
            int shift = hoursEast;
            assertThat(findings(read(moved(TASKS, time -> time.minusHours(shift)))))
                    .as("UTC%+d", shift)
                    .isEmpty();
        }
        List<Task> months = Office.tasks("2022-10-03", 210);
        List<Task> withHolidays = months.stream()
                .filter(task -> !task.caseId().matches("K2022-12-[23].*|K2023-01-0[1-4].*"))
                .toList();
        List<Task> monthly = months.stream()
                .filter(task -> task.caseId().matches("K....-..-0[1-6].*"))
                .toList();
        for (List<Task> tasks :
                List.of(withHolidays, withHolidays.subList(400, 900), monthly, Office.tasks("1970-01-01", 3))) {
            assertThat(findings(read(csv(tasks, Task::row)))).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1970-01-01 01:00:00",
                "1969-12-31T19:00:00-05:00",
                "1899-12-30",
                "01.01.1900 00:00",
                "1753-01-01",
                "2099-12-31 23:59:59",
                "4712-12-31",
                "2038-01-19 03:14:07",
                "0001-01-01T00:00:00",
                "01/01/0001 00:00:00",
                "31.12.9999",
                "99991231",
                "0000-00-00 00:00:00",
                "00.00.0000",
                "0"
            })
    void aPlaceholderIsAnEmptyCell(String placeholder) {
        LogReading reading = read(withOne(ONE.row(placeholder, ONE.end().toString())));
        assertThat(reading.log())
                .isEqualTo(read(withOne(ONE.row("", ONE.end().toString()))).log());
        assertThat(findings(reading)).containsExactly("WARNING placeholderDates");
        assertThat(worst(reading)).contains("line 43");

        assertThat(read(withOne(ONE.row(ONE.start().toString(), placeholder))).running())
                .hasSize(1);
        assertThat(read(withOne(ONE.row(placeholder, placeholder))).log())
                .isEqualTo(read(withOne("")).log());
    }

    @Test
    void anUnusualPlaceholderShowsByHowManyCasesShareIt() {
        Function<String, String> log = mark -> csv(
                TASKS,
                task -> task.activity().equals("Lodge")
                        ? task.row()
                        : task.row(mark, task.end().toString()));
        assertThat(read(log.apply("1911-11-11 11:11")).log())
                .isEqualTo(read(log.apply("")).log());
    }

    @ParameterizedTest
    @CsvSource({"2013, 2013", "2022, 2022", "2032, 2023", "2023, 2024", "2203, 2203"})
    void aMistypedYearIsTakenFromTheRestOfTheCase(int startYear, int endYear) {
        LogReading reading = read(withOne(ONE.row(
                ONE.start().withYear(startYear).toString(),
                ONE.end().withYear(endYear).toString())));
        assertThat(reading.log()).isEqualTo(truth(TASKS));
        assertThat(findings(reading)).containsExactly("WARNING mistypedYears");
        assertThat(worst(reading)).contains(ONE.caseId(), "line 43");
    }

    @Test
    void aWrongYearWithinALongLogShowsByTheOrderOfItsCase() {
        List<Task> tasks = Office.tasks("2022-01-03", 400);
        String log = csv(
                tasks,
                task -> task == tasks.get(41)
                        ? task.row(time -> time.plusYears(1).toString())
                        : task.row());
        assertThat(read(log).log()).isEqualTo(truth(tasks));
    }

    @Test
    void aStrayDateThatNoYearExplainsIsNamedAndKept() {
        LogReading reading = read(withOne(ONE.row(time -> time.withMonth(2).toString())));
        assertThat(findings(reading)).containsExactly("SERIOUS strayDates");
        assertThat(worst(reading)).contains(ONE.caseId(), "2023-02-", "line 43");
        assertThat(reading.log().firstStart()).isLessThan(at("2023-03-01T00:00:00Z"));
    }

    @Test
    void aStragglerAmongSlowCasesIsNoStray() {
        String log = csv(
                TASKS,
                task -> task.activity().equals("Settle")
                        ? task.row(time ->
                                time.plusDays(task == TASKS.get(3) ? 200 : 25).toString())
                        : task.row());
        assertThat(findings(read(log))).isEmpty();
    }

    @Test
    void aTwelveHourClockIsRepairedWhereTheRowsRunBackwards() {
        String log = csv(TASKS, task -> task.row(spelt("yyyy-MM-dd hh:mm")));
        assertThat(read(log).log()).isEqualTo(truth(TASKS));
        assertThat(findings(read(log))).containsExactly("WARNING twelveHourClock");
        assertThatThrownBy(() -> read(log, NO_REPAIRS)).hasMessageContainingAll("before it starts", "12-hour clock");
    }

    @Test
    void aTwelveHourClockIsOnlyNamedWhereTheRowsCannotTell() {
        List<String> rows = new ArrayList<>(TASKS.stream()
                .map(task -> task.row("", spelt("yyyy-MM-dd hh:mm").apply(task.end())))
                .toList());
        rows.sort(Comparator.comparing(row -> row.substring(row.lastIndexOf(','))));
        assertThat(findings(read(HEADER + String.join("\n", rows)))).containsExactly("SERIOUS twelveHourClock");
    }

    @ParameterizedTest
    @ValueSource(ints = {26, 150})
    void swappedDaysAndMonthsAreSwappedBack(int days) {
        List<Task> tasks = Office.tasks("2023-01-03", days);
        String halfConverted = csv(
                tasks,
                task -> task.row(time -> time.getDayOfMonth() > 12
                        ? spelt("M/d/yyyy H:mm").apply(time)
                        : swapped(time).toString()));
        for (String log : List.of(halfConverted, moved(tasks, HealthCheckTest::swapped))) {
            assertThat(read(log).log()).isEqualTo(truth(tasks));
            assertThat(findings(read(log))).containsExactly("WARNING swappedDayAndMonth");
        }
    }

    @Test
    void aGivenDateOrderIsDoubtedButNotOverruled() {
        String log = csv(Office.tasks("2023-05-01", 10), task -> task.row(spelt("MM/dd/yyyy HH:mm")));
        LogReading reading = read(log, ReadOptions.DEFAULT.withDateOrder(DateOrder.DAY_FIRST));
        assertThat(findings(reading)).containsExactly("SERIOUS swappedDayAndMonth");
        assertThat(reading.log().firstStart()).isLessThan(at("2023-01-06T00:00:00Z"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"yyyy-MM-dd", "dd.MM.yyyy '00:00:00'"})
    void aStepWithOnlyADateFollowsThoseThatLeadToIt(String pattern) {
        List<Task> shuffled = new ArrayList<>(TASKS);
        Collections.shuffle(shuffled, new Random(3));
        LogReading reading =
                read(csv(shuffled, task -> task.activity().equals("Approve") ? task.row(spelt(pattern)) : task.row()));
        assertThat(reading.log().traces())
                .allSatisfy(trace ->
                        assertThat(trace.events()).extracting(Event::activity).isEqualTo(Office.STEPS));
        assertThat(findings(reading)).containsExactly("WARNING datesWithoutTime");
        assertThat(worst(reading)).contains("'Approve'");
    }

    @Test
    void aLogOfDatesAloneIsReadAsItIsWithAWarning() {
        LogReading reading = read(csv(TASKS, task -> task.row(spelt("yyyy-MM-dd"))));
        assertThat(reading.log().events()).allMatch(event -> event.end() % 86_400_000 == 0);
        assertThat(worst(reading)).contains("no time of day", "whole days");
    }

    @Test
    void aStartWithOnlyItsDateFollowsTheTaskBeforeIt() {
        assertThat(tasks(read(
                        HEADER + "1,A,Ida,2024-05-16 09:00,2024-05-16 09:30\n1,B,Ida,2024-05-16,2024-05-16 11:00\n")))
                .containsExactly("A Ida 09:00-09:30", "B Ida 09:30-11:00");
    }

    @Test
    void anEndWithOnlyItsDateDoesNotComeBeforeTheStart() {
        LogReading reading = read(
                withOne(ONE.row(ONE.start().toString(), ONE.end().toLocalDate().toString())));
        assertThat(reading.log())
                .isEqualTo(
                        read(withOne(ONE.row(time -> ONE.start().toString()))).log());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "4.5E+11|4.6E+11|true",
                "\"7,10023E+13\"|\"7,10024E+13\"|true",
                "4500120000000|4500130000000|true",
                "1234567890123450000|1234567890123460000|true",
                "4.50012345678E11|4.5001234568E11|false",
                "4500120000001|4500130000000|false",
                "12E34|7E10|false"
            })
    void roundedCaseIdsAreNamed(String one, String other, boolean rounded) {
        String log = csv(
                TASKS, task -> task.row().replace(task.caseId(), task.caseId().endsWith("0") ? one : other));
        assertThat(findings(read(log)).contains("SERIOUS roundedCaseIds")).isEqualTo(rounded);
    }

    @Test
    void aHoleInTheLoggingIsNamedWithItsDates() {
        List<Task> tasks = Stream.concat(
                        Office.tasks("2023-01-02", 26).stream(), Office.tasks("2023-03-06", 26).stream())
                .toList();
        LogReading reading = read(csv(tasks, Task::row));
        assertThat(findings(reading)).containsExactly("SERIOUS loggingGap");
        assertThat(worst(reading)).contains("37 days between 2023-01-27 and 2023-03-06");
    }

    @Test
    void aHoleInOneActivityIsNamedToo() {
        String log = csv(
                Office.tasks("2023-01-02", 150),
                task -> task.activity().equals("Assess") && task.start().getMonthValue() == 3 ? "" : task.row());
        assertThat(worst(read(log))).contains("'Assess' has a gap", "2023-02-28");
    }

    @Test
    void teamsAndProgramsShowByTheirWorkOrTheirNames() {
        Random random = new Random(5);
        LogReading reading = read(csv(Office.tasks("2023-09-04", 70), task -> {
            LocalDateTime anyHour = task.end().plusMinutes(random.nextInt(7 * 24 * 60));
            return switch (task.activity()) {
                case "Assess" ->
                    new Task(
                                    task.caseId(),
                                    "Assess",
                                    "U17",
                                    task.start(),
                                    task.end().plusDays(3))
                            .row();
                case "Approve" -> task.row().replace(task.resource(), random.nextBoolean() ? "Team lead" : "WF-BATCH");
                case "Settle" -> new Task(task.caseId(), "Settle", "U99", anyHour, anyHour).row();
                default -> task.row();
            };
        }));
        assertThat(reading.origin().health())
                .extracting(Remark::message)
                .satisfiesExactly(
                        teams -> assertThat(teams).contains("shared account: 'U17'."),
                        systems -> assertThat(systems).contains("system account: 'U99', 'WF-BATCH'."));
    }

    @ParameterizedTest
    @ValueSource(strings = {"run.csv", "run.xes"})
    void aSimulatedLogIsNeverRepaired(String name) {
        EventLog odd = read(withOne(ONE.row(time -> time.plusYears(1).toString())), NO_REPAIRS)
                .log();
        Path file = folder.resolve(name);
        EventLogs.write(odd, file);
        LogReading reading = EventLogs.read(file, EventLogs.optionsForSimulated(file, ReadOptions.DEFAULT));
        assertThat(reading.log()).isEqualTo(odd);
        assertThat(findings(reading)).isEmpty();
    }

    @Test
    void withoutRepairsAFaultIsSeriousAndComesFirst() {
        String log = csv(
                TASKS,
                task -> task == ONE
                        ? task.row(time -> time.withYear(2013).toString())
                        : task == TASKS.get(0)
                                ? task.row("0000-00-00", task.end().toString())
                                : task.row());
        LogReading reading = read(log, NO_REPAIRS);
        assertThat(findings(reading)).containsExactly("SERIOUS strayDates", "WARNING placeholderDates");
        assertThat(reading.remarks()).startsWith(reading.origin().health().toArray(Remark[]::new));
        assertThat(reading.log().firstStart()).isLessThan(at("2014-01-01T00:00:00Z"));
    }
}
