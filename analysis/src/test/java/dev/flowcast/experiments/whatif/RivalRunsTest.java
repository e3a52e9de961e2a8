package dev.flowcast.experiments.whatif;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flowcast.analysis.jobs.Progress;
import dev.flowcast.simulator.Baseline;
import dev.flowcast.simulator.Doubts;
import dev.flowcast.simulator.ModelFiles;
import dev.flowcast.simulator.ProcessModel;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.engine.RunOptions;
import dev.flowcast.simulator.scenario.Scenario;
import dev.flowcast.simulator.statistics.Measure;
import dev.flowcast.simulator.statistics.Results;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RivalRunsTest {
    private static final Path DATA = Path.of(System.getProperty("flowcast.root"), "data");
    private static final Simulation PERMITS = Simulation.of(
                    ModelFiles.DEFAULT.read(DATA.resolve("permits.bpmn"), DATA.resolve("permits.json")))
            .withOptions(RunOptions.DEFAULT.withCases(200).withReplications(20));
    private static final Simulation IDLE = PERMITS.withModel(demand(0.02).apply(PERMITS.model()));
    private static final Scenario NO_CHANGE = Scenario.parse("{}", "no change");
    private static final String QUICKER = "{\"activities\": {\"Review structure\": {\"durationFactor\": 0.98}}}";
    private static final Scenario CROWD = demand(50);

    private static Scenario demand(double factor) {
        return Scenario.parse("{\"arrivals\": {\"rateFactor\": " + factor + "}}", "demand " + factor);
    }

    private static Results runs(Simulation baseline, Scenario scenario, Scenario rival) {
        WhatIf study = WhatIf.compare(baseline, List.of(scenario));
        RivalRuns runs = new RivalRuns(study);
        ProcessModel model = rival.apply(baseline.model());
        return runs.scenario(study.alternatives().get(0), scenario.apply(model), runs.baseline(model));
    }

    @Test
    void whereNobodyQueuesTwoReplicationsDo() {
        assertThat(runs(IDLE, NO_CHANGE, demand(1.1)).replications()).hasSize(2);
    }

    @Test
    void aQueueInTheModelTheScenarioOrTheRivalTakesAThirdOfThem() {
        assertThat(runs(PERMITS, NO_CHANGE, demand(0.02)).replications()).hasSize(6);
        assertThat(runs(IDLE, CROWD, demand(0.02)).replications()).hasSize(6);
        assertThat(runs(IDLE, NO_CHANGE, CROWD).replications()).hasSize(6);
    }

    @Test
    void aChangeThatTwoReplicationsWouldBlurTakesAThirdOfThem() {
        assertThat(runs(IDLE, demand(0.5), demand(1.1)).replications()).hasSize(6);
    }

    @Test
    void aQueueThatTakesBothScenarioAndRivalIsFoundAndRunInFull() {
        WhatIf study = WhatIf.compare(IDLE, List.of(NO_CHANGE));
        RivalRuns runs = new RivalRuns(study);
        ProcessModel both = CROWD.apply(IDLE.model());

        Results found = runs.scenario(study.alternatives().get(0), both, runs.baseline(IDLE.model()));

        Results inOneGo = IDLE.withModel(both)
                .withOptions(IDLE.options().withReplications(6))
                .run();
        assertThat(found.process(Measure.CYCLE_TIME).values())
                .containsExactly(inOneGo.process(Measure.CYCLE_TIME).values());
    }

    @Test
    void aRivalThatOverturnsTheAnswerInTwoReplicationsGetsTwoMore() {
        Scenario held = Scenario.parse("{\"activities\": {\"Review structure\": {\"delay\": \"90d\"}}}", "held");
        Scenario sooner = Scenario.parse("{\"activities\": {\"Review structure\": {\"delayFactor\": 0.5}}}", "sooner");
        Doubts.RivalModel rival = new Doubts.RivalModel("Unsure.", List.of(), "Ask.", held::apply);
        Simulation doubted = IDLE.withDoubts(new Doubts("", List.of(rival)));
        Map<Doubts.RivalModel, Results> shared = new HashMap<>();

        LikelyRanges.of(WhatIf.compare(doubted, List.of(sooner)), Baseline.of(doubted), shared, Progress.SILENT);

        assertThat(shared.get(rival).replications()).hasSize(4);
    }

    @Test
    void aRangeDoesNotDependOnWhatWasAskedBefore() {
        Doubts.RivalModel busier = new Doubts.RivalModel("Unsure.", List.of(), "Ask.", demand(1.1)::apply);
        Simulation doubted = IDLE.withDoubts(new Doubts("", List.of(busier)));
        WhatIf study = WhatIf.compare(doubted, List.of(Scenario.parse(QUICKER, "quicker")));
        Map<Doubts.RivalModel, Results> shared = new HashMap<>();
        Baseline baseline = Baseline.of(doubted);
        LikelyRange alone = LikelyRanges.of(study, baseline, shared, Progress.SILENT)
                .process(study.alternatives().get(0), Measure.WORKING_TIME);
        assertThat(shared.get(busier).replications()).hasSize(2);

        LikelyRanges.of(WhatIf.compare(doubted, List.of(CROWD)), baseline, shared, Progress.SILENT);

        assertThat(shared.get(busier).replications()).hasSize(6);
        assertThat(LikelyRanges.of(study, baseline, shared, Progress.SILENT)
                        .process(study.alternatives().get(0), Measure.WORKING_TIME))
                .isEqualTo(alone);
    }
}
