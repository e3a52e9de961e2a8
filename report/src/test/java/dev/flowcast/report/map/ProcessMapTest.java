package dev.flowcast.report.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.report.Samples;
import dev.flowcast.simulator.ModelFiles;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.engine.RunOptions;
import dev.flowcast.simulator.graph.ProcessGraph;
import dev.flowcast.simulator.statistics.Measure;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProcessMapTest {
    private static final long WEEK_SECONDS = 7 * 86_400;
    private static final Simulation PERMITS = Simulation.of(
                    ModelFiles.DEFAULT.read(Samples.DATA.resolve("permits.bpmn"), Samples.DATA.resolve("permits.json")))
            .withOptions(RunOptions.DEFAULT.withCases(400).withReplications(2));
    private static final Simulation.WithLogs RUN = PERMITS.runWithLogs();
    private static final ProcessMap.Data MAP = mapOf(PERMITS, RUN.logs());
    private static final Level WHOLE = MAP.levels().get(MAP.levels().size() - 1);

    @Test
    void theSamplesMapHasThePathsOfItsDiagramAndNoneBetweenParallelBranches() {
        assertThat(WHOLE.paths())
                .extracting(path -> name(path.from()) + " > " + name(path.to()))
                .containsExactlyInAnyOrder(
                        "Start > Register application",
                        "Register application > Check documents",
                        "Check documents > Request documents",
                        "Request documents > File late documents",
                        "File late documents > Check documents",
                        "Check documents > Review zoning",
                        "Check documents > Review structure",
                        "Review structure > Inspect site",
                        "Review structure > Decide",
                        "Review zoning > Decide",
                        "Inspect site > Decide",
                        "Decide > Issue permit",
                        "Decide > Send refusal",
                        "Issue permit > End",
                        "Send refusal > End");
    }

    @Test
    void itsFiguresAreThoseOfTheSimulation() {
        Level.Path late = WHOLE.paths().stream()
                .filter(path -> name(path.to()).equals("File late documents"))
                .findFirst()
                .orElseThrow();
        double wait = RUN.results()
                .activity("File late documents", Measure.WAITING_TIME)
                .mean();

        assertThat(late.count() / 2.0)
                .isEqualTo(RUN.results()
                        .activity("File late documents", Measure.TASKS)
                        .mean());
        assertThat((double) late.seconds()).isCloseTo(wait, within(0.01 * wait));
    }

    @Test
    void aHiddenBranchIsNoShortCut() {
        // A forks into B and the hidden C, which join at D.
        CaseSteps steps = new CaseSteps(List.of(
                new CaseSteps.Step(0, 0, 0, List.of()),
                new CaseSteps.Step(2, 0, 1, List.of(0)),
                new CaseSteps.Step(3, 1, 2, List.of(1)),
                new CaseSteps.Step(5, 1, 5, List.of(1)),
                new CaseSteps.Step(4, 5, 6, List.of(3, 2)),
                new CaseSteps.Step(1, 6, 6, List.of(4))));
        List<String> moves = new ArrayList<>();

        steps.forEachMove(5, (from, to) -> moves.add(from.node() + ">" + to.node()));

        assertThat(moves).containsExactly("0>2", "2>3", "3>4", "4>1");
    }

    @Test
    void atEveryLevelTimesAddUpToTheCycleTimeAndTheFewestPathsConnectEverything() {
        Succession noDiagram = new Succession(new ProcessGraph(List.of(), List.of()));
        for (int seed = 0; seed < 30; seed++) {
            Random random = new Random(seed);
            List<Trace> traces =
                    IntStream.range(0, 40).mapToObj(id -> sequence(random)).toList();
            List<CaseSteps> cases = traces.stream()
                    .map(trace -> CaseSteps.of(trace, noDiagram, Integer::parseInt))
                    .toList();
            double cycles = traces.stream().mapToLong(Trace::cycleTime).sum() / 1000.0;
            for (int activities = 1; activities <= 8; activities++) {
                Level level = Level.of(cases, activities);
                List<Level.Path> fewest = level.paths().subList(0, level.fewest());

                assertThat(reached(fewest, ProcessMap.START, Level.Path::from, Level.Path::to))
                        .hasSize(activities + 2);
                assertThat(reached(fewest, ProcessMap.END, Level.Path::to, Level.Path::from))
                        .hasSize(activities + 2);
                assertThat(level.simple())
                        .isBetween(level.fewest(), level.paths().size());
                assertThat(level.paths().stream()
                                .mapToDouble(path -> (double) path.count() * path.seconds())
                                .sum())
                        .isCloseTo(cycles, within(level.moves() / 2.0));
            }
        }
    }

    @Test
    void theReplayIsAWholeWeekWithCasesAlreadyUnderWayEvenIfTheRunIsShorter() {
        assertThat(MAP.replay().seconds()).isEqualTo(WEEK_SECONDS);
        assertThat(MAP.replay().cases()).anyMatch(steps -> steps.get(0)[1] < 0);

        Simulation brief = PERMITS.withOptions(PERMITS.options().withCases(20));
        Replay replay = mapOf(brief, List.of(brief.log(0))).replay();

        assertThat(replay.seconds()).isEqualTo(WEEK_SECONDS);
        assertThat(replay.cases().size()).isGreaterThan(30);
    }

    /** Tasks without length, so that all of a case's time lies on its paths. Some are at the same instant. */
    private static Trace sequence(Random random) {
        List<Event> events = new ArrayList<>();
        long now = 0;
        for (int left = 1 + random.nextInt(9); left > 0; left--) {
            long enabled = now;
            now += events.isEmpty() ? 0 : 3_600_000L * random.nextInt(4);
            events.add(new Event(String.valueOf(2 + random.nextInt(8)), "", enabled, now, now));
        }
        return new Trace("", events);
    }

    private static Set<Integer> reached(
            List<Level.Path> paths, int root, ToIntFunction<Level.Path> near, ToIntFunction<Level.Path> far) {
        Set<Integer> reached = new HashSet<>(Set.of(root));
        for (int round = 0; round < paths.size(); round++) {
            for (Level.Path path : paths) {
                if (reached.contains(near.applyAsInt(path))) {
                    reached.add(far.applyAsInt(path));
                }
            }
        }
        return reached;
    }

    private static ProcessMap.Data mapOf(Simulation simulation, List<EventLog> logs) {
        return ProcessMap.of(simulation, logs).orElseThrow().data();
    }

    private static String name(int node) {
        return node == ProcessMap.START
                ? "Start"
                : node == ProcessMap.END
                        ? "End"
                        : MAP.activities().get(node - ProcessMap.FIRST_ACTIVITY).name();
    }
}
