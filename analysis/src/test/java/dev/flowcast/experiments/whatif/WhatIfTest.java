package dev.flowcast.experiments.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
    void twoScenariosOfOneNameAreRefused() {
        assertThatThrownBy(() -> WhatIf.compare(OFFICE, List.of(NOTHING, NOTHING)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("=nothing");
    }
}
