package dev.flowcast.learning.weights;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.learning.Samples;
import dev.flowcast.learning.TrainingOptions;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DriftTest {
    private static final int CASES = 2000;

    private static EventLog simulated(EventLog log, TrainingOptions options) {
        return Samples.log(Samples.train(log, options).simulation(), CASES);
    }

    private static boolean findsAChange(EventLog log) {
        return Samples.train(log, Samples.TABLES_ONLY).manifest().notes().stream()
                .anyMatch(note -> note.contains("--recency"));
    }

    private static double shareOfB(EventLog log) {
        return log.events().filter(event -> event.activity().equals("B")).count() / (double) CASES;
    }

    private static double meanSeconds(EventLog log) {
        return log.traces().stream().mapToLong(Trace::cycleTime).average().orElseThrow() / 1000;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void aSteadyProcessIsLearnedFromAllOfItsLog(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        assertThat(findsAChange(Samples.cases(CASES, c -> random.nextBoolean() ? "AB" : "AC")))
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void longCasesWithHabitsOfTheirOwnAreNoChange(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        long hour = 3_600_000;
        EventLog log = new EventLog(IntStream.range(0, 60)
                .mapToObj(c -> {
                    String machine = "Machine " + random.nextInt(12);
                    long work = random.nextLong(hour / 20, hour / 2);
                    return new Trace(
                            "order " + c,
                            IntStream.range(0, 80)
                                    .mapToObj(step -> {
                                        long start = (5L * c + step) * hour;
                                        String activity = step % 2 == 0 ? "Inspect" : machine;
                                        return new Event(activity, "", start, start + work + random.nextLong(60_000));
                                    })
                                    .toList());
                })
                .toList());

        assertThat(findsAChange(log)).isFalse();
    }

    @Test
    void theModelTakesThePathsOfTheLogsEnd() {
        SplittableRandom random = new SplittableRandom(1);
        EventLog log = Samples.cases(CASES, c -> random.nextDouble() < (c < CASES / 2 ? 0.2 : 0.8) ? "AB" : "AC");
        assertThat(findsAChange(log)).isTrue();
        assertThat(shareOfB(simulated(log, Samples.TABLES_ONLY))).isBetween(0.72, 0.88);
        assertThat(shareOfB(simulated(log, Samples.TABLES_ONLY.withRecency(0)))).isBetween(0.45, 0.55);
    }

    @Test
    void theModelWorksAtThePaceOfTheLogsEndEvenIfItsPathsNeverChanged() {
        SplittableRandom random = new SplittableRandom(1);
        EventLog log = new EventLog(IntStream.range(0, CASES)
                .mapToObj(c -> {
                    long start = 3_600_000L * c;
                    long took = random.nextLong(c < CASES / 2 ? 600_000 : 200_000);
                    return new Trace("case " + c, List.of(new Event("A", "", start, start + took)));
                })
                .toList());
        assertThat(meanSeconds(simulated(log, Samples.QUICK))).isBetween(90.0, 120.0);
        assertThat(meanSeconds(simulated(log, Samples.QUICK.withRecency(0)))).isBetween(180.0, 220.0);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 10})
    void aTinyLogShowsNoChange(int cases) {
        assertThat(findsAChange(Samples.cases(cases, c -> c < cases / 2 ? "AB" : "AC")))
                .isFalse();
    }
}
