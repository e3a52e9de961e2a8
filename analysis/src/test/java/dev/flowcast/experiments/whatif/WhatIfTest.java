package dev.flowcast.experiments.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flowcast.io.Durations;
import dev.flowcast.io.InputException;
import dev.flowcast.simulator.ModelFiles;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.engine.RunOptions;
import dev.flowcast.simulator.scenario.Scenario;
import dev.flowcast.simulator.statistics.Measure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WhatIfTest {
    private static final Path DATA = Path.of(System.getProperty("flowcast.root"), "data");
    private static final Simulation OFFICE = Simulation.of(
                    ModelFiles.DEFAULT.read(DATA.resolve("permits.bpmn"), DATA.resolve("permits.json")))
            .withOptions(RunOptions.DEFAULT.withCases(400).withReplications(8));
    private static final Scenario NOTHING = Scenario.parse("{}", "=nothing");

    @Test
    void commonRandomNumbersMakeAChangeSharperThanEitherRun() {
        WhatIf study = WhatIf.compare(OFFICE, List.of(Scenario.read(DATA.resolve("scenarios/faster-reviews.json"))));
        Difference cycle = study.process(study.alternatives().get(0), Measure.CYCLE_TIME);

        assertThat(cycle.withinNoise()).isFalse();
        assertThat(cycle.change().high()).isNegative();
        assertThat(cycle.change().halfWidth()).isLessThan(cycle.baseline().halfWidth());
    }

    @Test
    void noChangeIsWithinNoiseAndItsNameStaysText(@TempDir Path folder) throws IOException {
        WhatIfTable.write(LikelyRanges.of(WhatIf.compare(OFFICE, List.of(NOTHING))), folder);

        assertThat(Files.readAllLines(folder.resolve(WhatIfTable.FILE)).stream().skip(1))
                .isNotEmpty()
                .allMatch(row -> row.endsWith(",0,0,0,true,0,0") && !row.startsWith("="));
    }

    @Test
    void aFigureOfTheBaselineRestatesItselfAndTheComparisonSaysSo() {
        String shown = Durations.formatSeconds(
                OFFICE.run().activity("Decide", Measure.PROCESSING_TIME).mean());
        WhatIf study = WhatIf.compare(
                OFFICE,
                List.of(
                        Scenario.parse("{activities: {Decide: {processingTime: '%s'}}}".formatted(shown), "mean"),
                        Scenario.parse("{activities: {Decide: {duration: '%s'}}}".formatted(shown), "work")));

        assertThat(study.alternatives().get(0).results()).isEqualTo(study.baseline());
        assertThat(study.warnings())
                .anyMatch(warning -> warning.startsWith("mean: It changes no figure"))
                .anyMatch(
                        warning -> warning.startsWith("work: The duration given for 'Decide' is near its processing"));
    }

    @Test
    void oneDeadlineHoldsForTheBaselineAndEveryScenario() {
        WhatIf study = WhatIf.compare(
                OFFICE,
                List.of(
                        NOTHING,
                        Scenario.parse("{deadline: '3d'}", "tight"),
                        Scenario.parse("{deadline: '9d'}", "loose")));

        assertThat(study.baseline().process(Measure.SERVICE_LEVEL).mean())
                .isEqualTo(OFFICE.withDeadline(3 * 86_400_000L)
                        .run()
                        .process(Measure.SERVICE_LEVEL)
                        .mean());
        assertThat(study.alternatives())
                .allMatch(scenario ->
                        study.process(scenario, Measure.SERVICE_LEVEL).change().mean() == 0);
        assertThat(study.warnings()).singleElement().asString().startsWith("loose: Its deadline of 9 d is passed over");
    }

    @Test
    void priorityHelpsOneGroupAtTheOthersExpense(@TempDir Path folder) throws IOException {
        Simulation mixed =
                OFFICE.withModel(Scenario.parse("{caseAttributes: {'=kind': {choice: {urgent: 1, routine: 3}}}}", "mix")
                        .apply(OFFICE.model()));
        WhatIf study = WhatIf.compare(
                mixed, List.of(Scenario.parse("{priorities: {when: \"`=kind` == 'urgent'\", priority: 1}}", "first")));
        WhatIf.Alternative first = study.alternatives().get(0);
        WhatIfTable.write(LikelyRanges.of(study), folder);

        assertThat(study.group(first, "=kind", "urgent", Measure.CYCLE_TIME)
                        .change()
                        .high())
                .isNegative();
        assertThat(study.group(first, "=kind", "routine", Measure.CYCLE_TIME)
                        .change()
                        .low())
                .isPositive();
        assertThat(Files.readAllLines(folder.resolve(WhatIfTable.BY_ATTRIBUTE)))
                .anyMatch(row -> row.contains("kind") && row.contains(",urgent,service_level,share,"))
                .noneMatch(row -> row.startsWith("first,="));
        assertThat(folder).matches(WhatIfTable.EARLIER_COMPARISON);
    }

    @Test
    void twoScenariosOfOneNameAreRefused() {
        assertThatThrownBy(() -> WhatIf.compare(OFFICE, List.of(NOTHING, NOTHING)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("=nothing");
    }
}
