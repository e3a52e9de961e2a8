package dev.flowcast.simulator.engine;

import static dev.flowcast.simulator.Fixtures.MONDAY;
import static dev.flowcast.simulator.Fixtures.graph;
import static dev.flowcast.simulator.Fixtures.parameters;
import static dev.flowcast.simulator.Fixtures.simulation;
import static dev.flowcast.simulator.Fixtures.timeline;
import static org.assertj.core.api.Assertions.assertThat;

import dev.flowcast.simulator.ProcessModel;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.json.Json;
import dev.flowcast.simulator.json.ParametersJson;
import dev.flowcast.simulator.parameters.Allocation;
import dev.flowcast.simulator.parameters.Parameters;
import dev.flowcast.simulator.parameters.Resource;
import dev.flowcast.simulator.parameters.Scheduling;
import dev.flowcast.simulator.spi.CaseView;
import dev.flowcast.simulator.spi.RunListener;
import dev.flowcast.simulator.spi.TaskView;
import dev.flowcast.simulator.statistics.Measure;
import dev.flowcast.simulator.statistics.Results;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Properties that hold for any model, checked on seeded random ones with every feature mixed in. */
class RandomModelsTest {
    private static final int CASES = 60;
    private static final List<String> CALENDARS = List.of(
            "'always'",
            "[{'days': 'Mon-Fri', 'from': '09:00', 'to': '17:00'}]",
            "{'zone': 'America/New_York', 'periods': [{'from': '22:00', 'to': '14:00'}], 'holidays': ['2025-03-10']}");

    private final List<String> chains = new ArrayList<>();
    private final List<String> extraXml = new ArrayList<>();
    private final List<String> activities = new ArrayList<>();
    private SplittableRandom random = new SplittableRandom(0);
    private int ids;

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Adds a sound block after a node, and returns its last node. */
    private String block(String from, int depth) {
        int kind = depth == 0 ? 0 : random.nextInt(6);
        if (kind == 0) {
            return task(from);
        } else if (kind == 1) {
            return block(block(from, depth - 1), depth - 1);
        }
        String gateway = List.of("xor", "and", "or", "xor").get(kind - 2);
        String first = gateway + ++ids;
        String last = gateway + ++ids;
        chains.add(from + ">" + first);
        chains.add(block(first, depth - 1) + ">" + last);
        chains.add(kind == 5 ? last + ">" + first : block(first, depth - 1) + ">" + last);
        return last;
    }

    private String task(String from) {
        String task = "T" + ++ids;
        String exit = "xor" + ++ids;
        chains.add(from + ">" + task + ">" + exit);
        if (random.nextInt(3) == 0) {
            chains.add("late" + ids + ">" + exit);
            extraXml.add("<boundaryEvent id='late%d' attachedToRef='%s'><timerEventDefinition/></boundaryEvent>"
                    .formatted(ids, task));
        }
        String extra = any(List.of(
                "",
                ", 'helpers': 'R'",
                ", 'delay': '20m'",
                ", 'batching': {'size': 3}",
                ", 'batching': {'size': 2, 'sequential': true}"));
        activities.add("'%s': {'roles': '%s', 'priority': %d, 'duration': {'type': 'exponential', 'mean': '25m'}%s}"
                .formatted(task, extra.contains("helpers") ? "R" : any(List.of("R", "P")), random.nextInt(3), extra));
        return exit;
    }

    private Simulation model(int seed) {
        random = new SplittableRandom(seed);
        chains.add(block("start", 3) + ">end");
        List<String> resources = IntStream.range(0, 3)
                .mapToObj(number -> "{'name': 'r%d', 'capacity': %d, 'calendar': %s}"
                        .formatted(number, 1 + random.nextInt(2), any(CALENDARS)))
                .toList();
        String model = """
                'start': '2025-03-06', 'resources': [%s, {'name': 'p', 'calendar': %s, 'chunks': {'availability': 0.5, 'chunk': '1h', 'horizon': '8h'}}],
                'roles': {'R': ['r0', 'r1', 'r2'], 'P': ['r0', 'p']}, 'activities': {%s}, 'scheduling': '%s', 'allocation': '%s'""".formatted(
                        String.join(",", resources),
                        any(CALENDARS),
                        String.join(",", activities),
                        Json.nameOf(any(List.of(Scheduling.values()))),
                        Json.nameOf(any(List.of(Allocation.values()))));
        return simulation(graph(String.join(" ", chains), extraXml.toArray(String[]::new)), model, CASES);
    }

    static IntStream seeds() {
        return IntStream.range(0, 150);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noCaseIsLostNoResourceIsOverCapacityAndNoWorkIsOutsideACalendar(int seed) {
        Simulation simulation = model(seed);
        Auditor auditor = new Auditor(simulation.model());
        Results results = simulation.withListener(context -> auditor).run();
        assertThat(auditor.ended).hasSize(CASES);
        assertThat(auditor.open).isEmpty();
        assertThat(results.process(Measure.CASES).mean()).isEqualTo(CASES);
        for (String activity : results.activities()) {
            assertThat(results.activity(activity, Measure.CONTENTION).mean() < 0)
                    .isFalse();
            assertThat(results.activity(activity, Measure.OFF_HOURS).mean() < 0).isFalse();
        }
        assertThat(results.resources())
                .noneMatch(name -> !name.equals("p")
                        && results.resource(name, Measure.UTILISATION).mean() > 1 + 1e-9);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void parametersSurviveBeingWrittenAndRead(int seed) {
        Simulation simulation = model(seed);
        Parameters reread =
                ParametersJson.parse(ParametersJson.toText(simulation.model().parameters()), "written");
        assertThat(simulation
                        .withModel(new ProcessModel(simulation.model().graph(), reread))
                        .log(0))
                .isEqualTo(simulation.log(0));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
    void underLookAheadLowPriorityWorkNeverDelaysHighPriorityWork(int seed) {
        String model = """
                'roles': {'X': {'size': 1}, 'Y': {'size': 1}}, 'scheduling': 'look-ahead', 'activities': {
                  'A': {'roles': 'X', 'priority': 2}, 'B': {'roles': 'X', 'helpers': 'Y', 'priority': 1}%s}""";
        RunOptions together = RunOptions.DEFAULT.withSeed(seed).withArrivals(MONDAY, MONDAY, MONDAY, MONDAY, MONDAY);
        List<String> alone = timeline(Simulation.of(graph("start>and>A and>B"), parameters(model.formatted("")))
                .withOptions(together));
        List<String> mixed = timeline(Simulation.of(
                        graph("start>and>A and>B and>Low"), parameters(model.formatted(", 'Low': {'roles': 'Y'}")))
                .withOptions(together));
        assertThat(mixed).containsAll(alone);
    }

    /** Checks each fact as it is heard. */
    private static final class Auditor implements RunListener {
        final Set<Long> ended = new HashSet<>();
        final Set<TaskView> open = new HashSet<>();

        private final List<Resource> resources;
        private final Set<Task> running = new HashSet<>();

        Auditor(ProcessModel model) {
            resources = model.parameters().resources();
        }

        @Override
        public void taskEnabled(TaskView task, long now) {
            assertThat(open.add(task)).isTrue();
        }

        @Override
        public void taskStarted(TaskView view, long now) {
            Task task = (Task) view;
            running.add(task);
            assertThat(task.team).doesNotHaveDuplicates();
            for (int index : task.team) {
                assertThat(resources.get(index).calendar().isOpen(now)).isTrue();
                long jobs = running.stream()
                        .filter(other -> IntStream.of(other.team).anyMatch(member -> member == index))
                        .map(other -> other.batch != null ? other.batch : other)
                        .distinct()
                        .count();
                assertThat(jobs).isLessThanOrEqualTo(resources.get(index).capacity());
            }
        }

        @Override
        public void taskEnded(TaskView view, long now) {
            Task task = (Task) view;
            for (int index : task.team) {
                assertThat(resources.get(index).calendar().workingTime(task.started, now))
                        .isGreaterThanOrEqualTo(task.work);
            }
            taskCancelled(task, true, now);
        }

        @Override
        public void taskCancelled(TaskView task, boolean hadStarted, long now) {
            assertThat(open.remove(task)).isTrue();
            assertThat(running.remove(task)).isEqualTo(hadStarted);
        }

        @Override
        public void caseEnded(CaseView current, long now) {
            assertThat(ended.add(current.id())).isTrue();
        }
    }
}
