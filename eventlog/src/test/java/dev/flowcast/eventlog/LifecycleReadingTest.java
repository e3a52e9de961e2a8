package dev.flowcast.eventlog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LifecycleReadingTest extends LogFiles {
    private static final String OPEN_CASES = HEADER + """
            1,A,Ann,2024-05-06 08:00,2024-05-06 09:00
            1,B,Bob,2024-05-06 09:30,
            2,A,Ann,2024-05-06 09:00,NaT
            3,A,Ann,2024-05-06 07:00,2024-05-06 07:30
            """;

    /** Rows of one case and activity, each as "resource,instance,transition,HH:mm". */
    private LogReading lifecycle(String... rows) {
        StringBuilder csv = new StringBuilder("case,activity,date,resource,activity_instance_id,lifecycle_id,time\n");
        for (String row : rows) {
            csv.append("1,A,2024-05-06,").append(row).append('\n');
        }
        return read(csv.toString());
    }

    @Test
    void instanceIdsPairOverlappingTasks() {
        assertThat(tasks(lifecycle(
                        "R,1,start,08:00",
                        "R,2,START,08:10",
                        "R,3,start,08:20",
                        "R,2,Complete,08:30",
                        "R,1,complete,08:40",
                        "R,3,complete,08:50")))
                .containsExactly("A R 08:00-08:40", "A R 08:10-08:30", "A R 08:20-08:50");
    }

    @Test
    void withoutIdsTheSameResourceComesFirstAndThenTheOldest() {
        assertThat(tasks(lifecycle("P,,start,08:00", "Q,,start,08:10", "Q,,complete,08:20", "S,,complete,08:30")))
                .containsExactly("A S 08:00-08:30", "A Q 08:10-08:20");
    }

    @Test
    void aCasesOnlyTaskLastsFromStartToCompleteAndIsEnabledWhenScheduled() {
        LogReading reading = lifecycle(
                ",,schedule,07:00",
                "R,,assign,07:30",
                "R,,start,08:00",
                "R,,suspend,08:10",
                "R,,resume,08:20",
                ",,complete,08:30");
        assertThat(tasks(reading)).containsExactly("A R 08:00-08:30");
        assertThat(reading.log().events()).extracting(Event::enabled).containsExactly(at("2024-05-06T07:00:00Z"));
        assertThat(counts(reading)).containsKey("pausesAsWork");
    }

    @Test
    void loneAndCancelledRowsAreCounted() {
        LogReading reading = lifecycle(
                "R,,complete,07:00",
                "R,,schedule,07:30",
                "R,,withdraw,07:40",
                "R,,start,08:00",
                "R,,ate_abort,08:10",
                "R,,Closed,09:00");
        assertThat(tasks(reading)).containsExactly("A R 07:00-07:00", "A R 08:00-08:10", "A R 09:00-09:00");
        assertThat(counts(reading))
                .isEqualTo(Map.of("noStart", 2L, "neverStarted", 1L, "abortedTasks", 1L, "unknownLifecycle", 1L));
    }

    @Test
    void theOrderOfRowsDoesNotMatter() {
        assertThat(tasks(lifecycle(
                        "R,,complete,10:00",
                        "R,,start,09:00",
                        "R,,complete,09:00",
                        "R,,start,08:30",
                        "R,,complete,08:00",
                        "R,,start,08:00")))
                .containsExactly("A R 08:00-08:00", "A R 08:30-09:00", "A R 09:00-10:00");
    }

    @Test
    void aLoneCompleteDoesNotTakeTheNextTasksStart() {
        assertThat(tasks(lifecycle("R,,complete,08:00", "R,,start,08:00", "R,,complete,09:00")))
                .containsExactly("A R 08:00-08:00", "A R 08:00-09:00");
    }

    @Test
    void anInstanceThatCompletesBeforeItStartsIsRefused() {
        assertThatThrownBy(() -> lifecycle("R,1,start,09:00", "R,1,complete,08:00"))
                .hasMessageContainingAll("line 3", "before its start on line 2");
    }

    @Test
    void ordinaryReadingLeavesOutUnfinishedTasksOrTheirCases() {
        LogReading kept = read(OPEN_CASES);
        assertThat(kept.log().traces()).extracting(Trace::id).containsExactly("3", "1");
        assertThat(counts(kept)).containsEntry("unfinishedTasks", 2L);
        assertThat(read(OPEN_CASES, ReadOptions.DEFAULT.withDropOpenCases(true))
                        .log()
                        .traces())
                .extracting(Trace::id)
                .containsExactly("3");
        assertThatThrownBy(() -> read(HEADER + "1,A,R,2024-05-06 08:00,\n")).hasMessageContaining("no finished task");
    }

    @Test
    void openCasesComeWithTheirRunningTasks() {
        LogReading open = EventLogs.readOpenCases(file(OPEN_CASES), ReadOptions.DEFAULT);
        assertThat(open.running())
                .containsExactly(
                        new RunningTask("2", "A", "Ann", Event.UNKNOWN, at("2024-05-06T09:00:00Z"), Map.of()),
                        new RunningTask("1", "B", "Bob", Event.UNKNOWN, at("2024-05-06T09:30:00Z"), Map.of()));
        assertThat(open.log().eventCount()).isEqualTo(2);
        assertThat(open.remarks()).isEmpty();
        assertThat(EventLogs.readOpenCases(file(HEADER + "1,A,R,2024-05-06 08:00\n"), ReadOptions.DEFAULT)
                        .running())
                .hasSize(1);
    }

    @Test
    void xesGlobalsAndNestedAttributesAreNotMistakenForData() {
        String xes = """
                <?xml version="1.0" encoding="ISO-8859-1"?>
                <x:log xmlns:x="http://www.xes-standard.org/">
                  <x:global scope="event"><x:string key="org:resource" value="UNKNOWN"/></x:global>
                  <x:string key="concept:name" value="the log"/>
                  <x:trace/>
                  <x:trace>
                    <x:int key="id" value="9"/>
                    <x:event>
                      <x:string key="concept:name" value="Prüfen"><x:string key="concept:name" value="meta"/></x:string>
                      <x:list key="l"><x:values><x:date key="time:timestamp" value="1999-01-01T00:00:00Z"/></x:values></x:list>
                      <x:date key="time:timestamp" value="2024-05-06T10:00:00+02:00"/>
                    </x:event>
                    <x:string key="concept:name" value="007"/>
                  </x:trace>
                </x:log>
                """;
        LogReading reading = EventLogs.read(file(xes.getBytes(StandardCharsets.ISO_8859_1)), ReadOptions.DEFAULT);
        assertThat(tasks(reading)).containsExactly("Prüfen  08:00-08:00");
        assertThat(reading.log().traces().get(0).id()).isEqualTo("007");
        assertThat(reading.log().traces().get(0).attributes()).isEqualTo(Map.of("id", "9"));
        assertThat(counts(reading)).containsOnlyKeys("emptyTraces", "oneTimestamp", "noResources");
    }

    @Test
    void xesKeysThatFirstAppearLateAreUsed() {
        String trace = "<trace><string key='concept:name' value='same'/><event><string key='concept:name' value='A'/>"
                + "<date key='time:timestamp' value='2024-05-06T08:00:00Z'/>%s</event></trace>";
        EventLog log = read("<log>" + trace.formatted("").repeat(600)
                        + trace.formatted("<string key='org:resource' value='Ann'/>") + "</log>")
                .log();
        assertThat(log.resources()).containsExactly("Ann");
        assertThat(log.traces()).hasSize(601);
    }
}
