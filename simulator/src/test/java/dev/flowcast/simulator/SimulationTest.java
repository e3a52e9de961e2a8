package dev.flowcast.simulator;

import static dev.flowcast.simulator.Fixtures.HOUR;
import static dev.flowcast.simulator.Fixtures.MINUTE;
import static dev.flowcast.simulator.Fixtures.MONDAY;
import static dev.flowcast.simulator.Fixtures.graph;
import static dev.flowcast.simulator.Fixtures.lasting;
import static dev.flowcast.simulator.Fixtures.parameters;
import static dev.flowcast.simulator.Fixtures.root;
import static dev.flowcast.simulator.Fixtures.sample;
import static dev.flowcast.simulator.Fixtures.scripted;
import static dev.flowcast.simulator.Fixtures.simulation;
import static dev.flowcast.simulator.Fixtures.timeline;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.EventLogs;
import dev.flowcast.simulator.engine.OpenCase;
import dev.flowcast.simulator.engine.OpenCase.OpenTask;
import dev.flowcast.simulator.engine.RunOptions;
import dev.flowcast.simulator.graph.ProcessGraph;
import dev.flowcast.simulator.json.Json;
import dev.flowcast.simulator.spi.CaseView;
import dev.flowcast.simulator.spi.Method;
import dev.flowcast.simulator.spi.RunListener;
import dev.flowcast.simulator.statistics.Measure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimulationTest {
    private static final String BUSY = """
            'arrivals': {'interval': '10m'}, 'roles': {'R': {'size': 1}},
            'activities': {'A': {'roles': 'R', 'duration': '12m'}}""";

    @TempDir
    Path folder;

    /** Tables II and IV of the RIMS paper, in minutes after the first arrival. */
    @Test
    void theRimsPapersRunningExampleGivesTableFour() {
        ProcessGraph graph = graph("start>A>xor>B>end xor>C>end");
        long[][] processing = {{8, 4}, {5, 7}, {5, 5}};
        long[] waiting = {1, 1, 0};
        int first = graph.indexOf("A");
        String roles = """
                'roles': {'Role0': {'size': 3}, 'Role1': {'size': 2}},
                'activities': {'A': {'roles': 'Role0'}, 'B': {'roles': 'Role1'}, 'C': {'roles': 'Role1'}}""";
        Method script = (context, usual) -> usual.withRouter((current, gateway, now) -> current.id() == 1 ? 1 : 0)
                .withDelays((task, now) ->
                        task.node() == first ? 0 : waiting[(int) task.owner().id()] * MINUTE)
                .withDurations((task, now, worked) ->
                        processing[(int) task.owner().id()][task.node() == first ? 0 : 1] * MINUTE);
        assertThat(timeline(scripted(graph, roles, 0, 1, 1).withMethod(script)))
                .containsExactly("A 0-8", "B 11-15", "A 1-6", "C 7-14", "A 1-6", "B 6-11");
    }

    @Test
    void oneSeedGivesTheSameLogsOnOneThreadAndOnTwo() {
        Simulation simulation = Simulation.of(sample());
        RunOptions options = RunOptions.DEFAULT.withCases(200).withReplications(4);
        Simulation.WithLogs single =
                simulation.withOptions(options.withThreads(1)).runWithLogs();
        assertThat(simulation.withOptions(options.withThreads(2)).runWithLogs()).isEqualTo(single);
        assertThat(single.logs()).doesNotHaveDuplicates();
        assertThat(simulation.withOptions(options.withSeed(2)).log(0))
                .isNotEqualTo(single.logs().get(0));
    }

    @Test
    void aWarmUpLoadsTheProcessAndIsNotRecorded() {
        Simulation cold = simulation(graph("A"), BUSY, 2);
        assertThat(timeline(cold)).containsExactly("A 0-12", "A 12-24");
        assertThat(cold.run().process(Measure.DURATION).mean()).isEqualTo(24 * 60);
        assertThat(timeline(cold.withOptions(cold.options().withLeadIn(50 * MINUTE))))
                .containsExactly("A 10-22", "A 22-34");
    }

    @Test
    void unrecordedCasesKeepArrivingAfterExplicitOnes() {
        Simulation simulation = scripted(
                graph("A>B"),
                BUSY.replace("'activities': {", "'activities': {'B': {'roles': 'R', 'duration': '1m'}, "));
        assertThat(timeline(simulation)).containsExactly("A 0-12", "B 12-13");
        assertThat(timeline(simulation.withOptions(simulation.options().withKeepArriving(true))))
                .containsExactly("A 0-12", "B 24-25");
    }

    @Test
    void theNumberOfCasesOutranksExplicitArrivals() {
        Simulation simulation = scripted(graph("A"), BUSY, 0, 100);
        assertThat(timeline(simulation.withOptions(simulation.options().withCases(1))))
                .containsExactly("A 0-12");
        assertThat(timeline(simulation.withOptions(simulation.options().withCases(3))))
                .containsExactly("A 0-12", "A 100-112", "A 112-124");
    }

    @Test
    void arrivalIntervalsPauseOffHoursUnlessOnTheWallClock() {
        String model = lasting("A=0")
                + ", 'arrivals': {'interval': '5h', 'calendar': [{'from': '09:00', 'to': '17:00'}], 'wallClock': %s}";
        assertThat(timeline(simulation(graph("A"), model.formatted(false), 3)))
                .containsExactly("A 540-540", "A 840-840", "A 2100-2100");
        assertThat(timeline(simulation(graph("A"), model.formatted(true), 3))).endsWith("A 1980-1980");
    }

    @Test
    void openCasesGoOnFromWhereTheyWere() {
        ProcessGraph graph = graph("start>and1>A>and2>C>end and1>B>and2");
        int afterB = graph.outgoing(graph.indexOf("B"))[0];
        int a = graph.indexOf("A");
        List<String> heard = new ArrayList<>();
        List<OpenCase> open = List.of(
                new OpenCase(
                        "queued", MONDAY - HOUR, List.of(afterB), List.of(OpenTask.waiting(a, MONDAY - 2 * MINUTE))),
                new OpenCase(
                        "running",
                        MONDAY - HOUR,
                        List.of(afterB),
                        List.of(new OpenTask(a, MONDAY - HOUR, MONDAY - 4 * MINUTE, "R 1")),
                        current -> current.attach("state")));
        String model = """
                'arrivals': {'interval': '1d'}, 'roles': {'R': {'size': 1}},
                'activities': {'A': {'roles': 'R', 'duration': '12m', 'delay': '5m'}, 'C': {'duration': '1m'}}""";
        EventLog log = Simulation.of(graph, parameters(model))
                .withOptions(RunOptions.DEFAULT.withOpenCases(open).withKeepArriving(true))
                .withListener(context -> new RunListener() {
                    @Override
                    public void caseArrived(CaseView current, long now) {
                        heard.add(current.name() + " " + current.attachment() + " " + (now - MONDAY));
                    }
                })
                .log(0);
        assertThat(heard).containsExactly("queued null 0", "running state 0");
        assertThat(timeline(log)).containsExactly("A 8-20", "C 20-21", "A -4-8", "C 8-9");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTC", "Australia/Lord_Howe", "America/St_Johns"})
    void theWrittenLogIsTheOneInMemory(String zone) throws IOException {
        Simulation simulation = Simulation.of(sample())
                .withOptions(RunOptions.DEFAULT.withCases(900).withZone(ZoneId.of(zone)));
        simulation.writeTo(folder.resolve("out"));
        Path file = folder.resolve("out/log-001.csv");
        assertThat(Files.readAllLines(file).get(0))
                .isEqualTo("case_id,activity,resource,enable_time,start_time,end_time");
        assertThat(Set.copyOf(EventLogs.read(file).traces()))
                .isEqualTo(Set.copyOf(simulation.log(0).traces()));
        assertThat(Json.read(folder.resolve("out/summary.json"))
                        .get("process")
                        .get("cases")
                        .get("mean")
                        .number())
                .isEqualTo(900);
    }

    @Test
    void namesAndAttributesAreQuotedInTheLog() throws IOException {
        ProcessGraph graph = graph("A", "<task id='A' name='Sign, &quot;now&quot;'/>");
        scripted(graph, "'caseAttributes': {'kind': 'a,b', 'size': 3}").writeTo(folder.resolve("out"));
        List<String> lines = Files.readAllLines(folder.resolve("out/log-001.csv"));
        assertThat(lines.get(0)).endsWith("end_time,kind,size");
        assertThat(lines.get(1))
                .startsWith("0,\"Sign, \"\"now\"\"\",,2025-01-06T00:00:00.000+00:00,")
                .endsWith(",\"a,b\",3");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void anInterruptedRunLeavesNothing(int threads) {
        Thread caller = Thread.currentThread();
        Simulation endless = simulation(graph("A"), "", 1)
                .withOptions(RunOptions.DEFAULT
                        .withCases(5_000_000)
                        .withReplications(2)
                        .withThreads(threads))
                .withListener(context -> {
                    if (context.replication() == 0) {
                        caller.interrupt();
                    }
                    return new RunListener() {};
                });
        assertThatThrownBy(() -> endless.writeTo(folder.resolve("out"))).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theSampleLogIsWhatTheSampleModelGives() {
        List<String> committed = timeline(EventLogs.read(root().resolve("data/permits.csv.gz")));
        assertThat(committed).as("run data/regenerate.sh").isEqualTo(timeline(Simulation.of(sample())));
    }
}
