package dev.flowcast.learning.habits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.flowcast.eventlog.Event;
import dev.flowcast.learning.Offices;
import dev.flowcast.learning.Samples;
import dev.flowcast.models.TrainedModel;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.statistics.Measure;
import java.util.List;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HabitsTest {
    private static final String CHECK = "'roles': 'Officer', 'duration': {'type': 'gamma', 'mean': '20m', 'sd': '8m'}";

    private static Simulation checks(String ofA, String ofB, int officers) {
        return Offices.of("start>Open>fork>A>join>Close>end fork>B>join", """
            'arrivals': {'interval': {'type': 'exponential', 'mean': '%dm'}}, 'roles': {'Officer': {'size': %d}},
            'activities': {'Open': {'duration': '1m'}, 'Close': {'duration': '1m'}, 'A': {%s}, 'B': {%s}}""".formatted(
                        56 / officers, officers, CHECK + ofA, CHECK + ofB));
    }

    private static double share(Simulation simulation, BiPredicate<Event, Event> ofFirstAndSecond) {
        return Samples.log(simulation, 2000).traces().stream()
                        .filter(trace -> ofFirstAndSecond.test(
                                trace.events().get(1), trace.events().get(2)))
                        .count()
                / 2000.0;
    }

    private static boolean stays(Event first, Event second) {
        return first.resource().equals(second.resource()) && second.start() == first.end();
    }

    @Test
    void oneOfficerDoesBothChecksInTheLogsOrder() {
        String habit = ", 'staysWithCase': 1, 'turn': {'group': 'checks', 'alone': true, 'weight': %d}";
        Simulation truth = checks(habit.formatted(1), habit.formatted(3), 4);
        Simulation learned = Offices.learn(truth).simulation();

        for (Simulation simulation : List.of(truth, learned)) {
            assertThat(share(simulation, HabitsTest::stays)).isGreaterThan(0.98);
            assertThat(share(simulation, (first, second) -> first.activity().equals("B")))
                    .isCloseTo(0.75, within(0.04));
        }
        assertThat(Offices.mean(learned, Measure.CYCLE_TIME))
                .isCloseTo(Offices.mean(truth, Measure.CYCLE_TIME), withinPercentage(15));
    }

    @Test
    void somebodyWhoStaysStillTakesTheChangeover() {
        String habit = ", 'staysWithCase': 1, 'delay': '20s', 'turn': {'group': 'checks', 'alone': true}";

        assertThat(share(
                        checks(habit, habit, 4),
                        (first, second) ->
                                first.resource().equals(second.resource()) && second.start() == first.end() + 20_000))
                .isGreaterThan(0.98);
    }

    @Test
    void checksThatRunSideBySideKeepDoingSoInTheirOrder() {
        Simulation truth = checks(", 'turn': {'group': 'checks'}", ", 'turn': {'group': 'checks', 'weight': 20}", 4);
        TrainedModel learned = Offices.learn(truth);
        BiPredicate<Event, Event> overtakes =
                (first, second) -> first.activity().equals("B") && first.start() < second.start();

        assertThat(learned.process().parameters().activities().values())
                .allMatch(activity -> activity.staysWithCase() == 0
                        && (activity.turn() == null || !activity.turn().alone()));
        assertThat(share(learned.simulation(), overtakes)).isCloseTo(share(truth, overtakes), within(0.07));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4})
    void whoeverIsNextInLineHasNoHabitOfStaying(int officers) {
        Simulation truth = Offices.of(
                "start>A>B>end",
                "'arrivals': {'interval': {'type': 'exponential', 'mean': '%dm'}}, 'roles': {'Officer': {'size': %d}}, 'activities': {'A': {%s}, 'B': {%s}}"
                        .formatted(100 / officers, officers, CHECK, CHECK));

        assertThat(Offices.learn(truth)
                        .process()
                        .parameters()
                        .activities()
                        .get("B")
                        .staysWithCase())
                .isZero();
    }
}
