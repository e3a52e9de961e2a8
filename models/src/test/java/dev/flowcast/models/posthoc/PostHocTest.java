package dev.flowcast.models.posthoc;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.io.InputException;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.engine.RunOptions;
import dev.flowcast.simulator.graph.Flow;
import dev.flowcast.simulator.graph.Node;
import dev.flowcast.simulator.graph.NodeKind;
import dev.flowcast.simulator.graph.ProcessGraph;
import dev.flowcast.simulator.parameters.Activity;
import dev.flowcast.simulator.parameters.Arrivals;
import dev.flowcast.simulator.parameters.Parameters;
import dev.flowcast.simulator.random.Distribution;
import dev.flowcast.simulator.spi.Behaviour;
import dev.flowcast.simulator.spi.CaseView;
import dev.flowcast.simulator.spi.Method;
import dev.flowcast.simulator.spi.Purpose;
import dev.flowcast.simulator.spi.RunContext;
import dev.flowcast.simulator.spi.RunListener;
import dev.flowcast.simulator.time.WorkCalendar;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class PostHocTest {
    private static final long MINUTE = 60_000;
    private static final long EIGHT = Instant.parse("2023-05-24T08:00:00Z").toEpochMilli();
    private static final ProcessGraph GRAPH = new ProcessGraph(
            List.of(
                    Node.of("start", "", NodeKind.START),
                    Node.of("a", "A", NodeKind.TASK),
                    Node.of("or", "", NodeKind.EXCLUSIVE_GATEWAY),
                    Node.of("b", "B", NodeKind.TASK),
                    Node.of("c", "C", NodeKind.TASK),
                    Node.of("end", "", NodeKind.END)),
            List.of(
                    Flow.of("1", "start", "a"),
                    Flow.of("2", "a", "or"),
                    Flow.of("3", "or", "b"),
                    Flow.of("4", "or", "c"),
                    Flow.of("5", "b", "end"),
                    Flow.of("6", "c", "end")));
    private static final Parameters ROLES = Parameters.DEFAULT
            .plusRole("Role0", 3)
            .plusRole("Role1", 2)
            .withActivity("A", Activity.DEFAULT.withRoles(List.of("Role0")))
            .withActivity("B", Activity.DEFAULT.withRoles(List.of("Role1")))
            .withActivity("C", Activity.DEFAULT.withRoles(List.of("Role1")));

    /** Table II of the RIMS paper: each case's branch, first duration, wait and second duration. */
    private static final int[][] PREDICTED = {{0, 8, 1, 4}, {1, 5, 1, 7}, {0, 5, 0, 5}};

    private static Behaviour tableTwo(RunContext context, Behaviour base) {
        Deque<int[]> left = new ArrayDeque<>(List.of(PREDICTED));
        Function<CaseView, int[]> row = current -> (int[]) requireNonNull(current.attachment());
        int first = GRAPH.indexOf("a");
        return base.withRouter((current, gateway, now) -> row.apply(current)[0])
                .withDelays((task, now) -> task.node() == first ? 0 : MINUTE * row.apply(task.owner())[2])
                .withDurations((task, now, worked) -> MINUTE * row.apply(task.owner())[task.node() == first ? 1 : 3])
                .withListener(new RunListener() {
                    @Override
                    public void caseArrived(CaseView current, long now) {
                        current.attach(left.remove());
                    }
                });
    }

    private static List<String> minutesPastEight(Parameters parameters, Method method) {
        return Simulation.of(GRAPH, parameters)
                .withMethod(method)
                .withOptions(RunOptions.DEFAULT.withArrivals(EIGHT, EIGHT + MINUTE, EIGHT + MINUTE))
                .log(0)
                .events()
                .map(event -> "%s %d-%d"
                        .formatted(event.activity(), (event.start() - EIGHT) / MINUTE, (event.end() - EIGHT) / MINUTE))
                .toList();
    }

    @Test
    void thePapersRunningExampleGivesTableThree() {
        assertThat(minutesPastEight(ROLES, new PostHoc(PostHocTest::tableTwo)))
                .containsExactly("A 0-8", "B 9-13", "A 1-6", "C 7-14", "A 1-6", "B 13-18");
    }

    @Test
    void theSamePredictionsAtRunTimeServeTheThirdCaseFirst() {
        assertThat(minutesPastEight(ROLES, PostHocTest::tableTwo))
                .containsExactly("A 0-8", "B 11-15", "A 1-6", "C 7-14", "A 1-6", "B 6-11");
    }

    @Test
    void laterCasesNeverChangeEarlierOnesAndNobodyDoesTwoTasksAtOnce() {
        Method coarse = (context, base) -> base.withDelays(
                        (task, now) -> MINUTE * task.random(Purpose.DELAY).nextInt(30))
                .withDurations((task, now, worked) ->
                        4 * MINUTE * task.random(Purpose.DURATION).nextInt(4));
        Parameters busy = ROLES.withArrivals(Arrivals.DEFAULT.withInterval(new Distribution.Fixed(3 * MINUTE)));
        for (long seed = 0; seed < 20; seed++) {
            Simulation simulation = Simulation.of(GRAPH, busy).withMethod(new PostHoc(coarse));
            RunOptions options = RunOptions.DEFAULT.withSeed(seed);
            EventLog all = simulation.withOptions(options.withCases(120)).log(0);

            assertThat(all.traces())
                    .hasSize(120)
                    .containsAll(
                            simulation.withOptions(options.withCases(40)).log(0).traces());
            Map<String, Long> freeFrom = new HashMap<>();
            all.events()
                    .sorted(Comparator.comparingLong(Event::start).thenComparingLong(Event::end))
                    .forEach(event -> {
                        assertThat(event.start()).isGreaterThanOrEqualTo(freeFrom.getOrDefault(event.resource(), 0L));
                        freeFrom.put(event.resource(), event.end());
                    });
        }
    }

    @Test
    void aScenariosFactorsReachThePlanOnce() {
        Parameters changed = ROLES.withActivity(
                "B",
                Activity.DEFAULT
                        .withRoles(List.of("Role1"))
                        .withDurationFactor(0.25)
                        .withDelayFactor(3));
        assertThat(minutesPastEight(changed, new PostHoc(PostHocTest::tableTwo)))
                .containsExactly("A 0-8", "B 11-12", "A 1-6", "C 7-14", "A 1-6", "B 6-7");
    }

    @Test
    void refusesWorkingHoursRatherThanIgnoringThem() {
        WorkCalendar office = WorkCalendar.weekdays(ZoneOffset.UTC, LocalTime.of(9, 0), LocalTime.of(17, 0));
        Parameters shifts = ROLES.withResources(ROLES.resources().stream()
                .map(resource -> resource.withCalendar(office))
                .toList());
        assertThatThrownBy(() -> Simulation.of(GRAPH, shifts)
                        .withMethod(new PostHoc(Method.PARAMETERS))
                        .run())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("working hours of 'Role0 1'");
    }

    @Test
    void spansAreCountedWhateverOrderTheyComeIn() {
        SplittableRandom random = new SplittableRandom(3);
        List<long[]> added = new ArrayList<>();
        OpenSpanCounter spans = new OpenSpanCounter();
        for (int i = 0; i < 300; i++) {
            long from = random.nextLong(100);
            added.add(new long[] {from, from + random.nextLong(20)});
            spans.open(from);
            spans.close(added.get(i)[1]);
            long instant = random.nextLong(120);
            assertThat((long) spans.before(instant))
                    .isEqualTo(added.stream()
                            .filter(span -> span[0] < instant && span[1] >= instant)
                            .count());
        }
    }
}
