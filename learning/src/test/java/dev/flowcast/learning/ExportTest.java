package dev.flowcast.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.mining.open.Export;
import dev.flowcast.models.LearningMethod;
import dev.flowcast.models.TrainedModel;
import dev.flowcast.simulator.Simulation;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Cases take a fortnight, and the export is taken after six weeks, so a third of them are open. */
class ExportTest {
    private static final Simulation TRUTH = Offices.of("start>Open>Check>xor>Visit>Close>end xor>Close", """
        'arrivals': {'interval': {'type': 'exponential', 'mean': '1h'}},
        'roles': {'Clerk': {'size': 3}}, 'gateways': {'xor': {'probabilities': {'Visit': 0.4}}},
        'activities': {'Open': {'roles': 'Clerk', 'duration': '5m'},
          'Check': {'roles': 'Clerk', 'duration': '10m', 'delay': {'type': 'gamma', 'mean': '6d', 'sd': '4d'}},
          'Visit': {'roles': 'Clerk', 'duration': '20m', 'delay': {'type': 'gamma', 'mean': '12d', 'sd': '5d'}},
          'Close': {'roles': 'Clerk', 'duration': '5m', 'delay': {'type': 'gamma', 'mean': '3d', 'sd': '2d'}}}""");
    private static final EventLog WHOLE = Samples.log(TRUTH, 1000);
    private static final long DAY = WHOLE.traces().get(999).start();

    private static double meanCycle(EventLog log) {
        return log.traces().stream().mapToLong(Trace::cycleTime).average().orElseThrow();
    }

    @ParameterizedTest
    @EnumSource(names = {"HYBRID", "DES", "AGENTS", "GENERATIVE", "RIMS"})
    void openCasesAreNotLearnedAsShortOnes(LearningMethod method) {
        TrainingOptions options =
                Samples.QUICK.withMethod(method).withDelays(true).withSteps(method == LearningMethod.HYBRID ? 20 : 120);
        TrainedModel model = Samples.train(WHOLE.until(DAY), options);
        EventLog simulated = Samples.log(model.simulation(), 2000);

        assertThat(model.manifest().notes()).anyMatch(note -> note.contains("still open"));
        assertThat(model.process().parameters().start()).isCloseTo(DAY, within(3_600_000L));
        assertThat(simulated.eventCount() / 2000.0).isCloseTo(WHOLE.eventCount() / 1000.0, within(0.08));
        // A point prediction lands on the median of each wait.
        assertThat(meanCycle(simulated))
                .isCloseTo(meanCycle(WHOLE), withinPercentage(method == LearningMethod.RIMS ? 25 : 8));
    }

    @Test
    void anyExportOfASmallLogGivesAModelThatSimulates() {
        for (int seed = 0; seed < 25; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            EventLog whole = Samples.cases(
                    3 + 3 * seed,
                    c -> random.ints(1 + random.nextInt(90), 'A', 'E')
                            .mapToObj(Character::toString)
                            .collect(Collectors.joining()));
            long day = random.nextLong(60_000, whole.lastEnd());
            Export export = new Export(
                    seed % 2 == 0
                            ? Set.of()
                            : Set.of(whole.traces().get(0).events().get(0).activity()),
                    day,
                    List.of());
            TrainedModel model = Samples.train(whole.until(day), Samples.TABLES_ONLY.withExport(export));

            assertThat(Samples.log(model.simulation(), 10).traces())
                    .as("seed %d", seed)
                    .isNotEmpty();
        }
    }
}
