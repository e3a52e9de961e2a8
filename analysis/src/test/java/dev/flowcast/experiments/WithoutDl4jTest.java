package dev.flowcast.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.experiments.forecast.Deadline;
import dev.flowcast.experiments.forecast.Forecast;
import dev.flowcast.experiments.forecast.Forecaster;
import dev.flowcast.experiments.forecast.Snapshot;
import dev.flowcast.experiments.sweep.Sweep;
import dev.flowcast.experiments.whatif.WhatIf;
import dev.flowcast.models.TrainedModel;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.scenario.Scenario;
import dev.flowcast.simulator.statistics.Measure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every question can be put to a stored model where no training library is installed. */
class WithoutDl4jTest {
    private static final Path ROOT = Path.of(System.getProperty("flowcast.root"));
    private static final TrainedModel MODEL =
            TrainedModel.load(ROOT.resolve("models/src/test/resources/format-1/hybrid"));
    private static final Simulation TODAY = MODEL.simulation()
            .withOptions(MODEL.simulation().options().withCases(200).withReplications(4));

    @Test
    void theClassPathHasNoDl4j() {
        for (String name : List.of("org.deeplearning4j.nn.graph.ComputationGraph", "org.nd4j.linalg.factory.Nd4j")) {
            assertThatThrownBy(() -> Class.forName(name)).isInstanceOf(ClassNotFoundException.class);
        }
    }

    @Test
    void aWhatIfRuns() {
        WhatIf study = WhatIf.compare(TODAY, List.of(Scenario.parse("{\"arrivals\": {\"rateFactor\": 2}}", "busy")));

        assertThat(study.process(study.alternatives().get(0), Measure.CYCLE_TIME)
                        .change()
                        .mean())
                .isPositive();
    }

    @Test
    void aForecastRuns() {
        List<Trace> cases = TODAY.log(0).traces();
        long now = cases.get(100).start();
        EventLog open = new EventLog(cases.stream()
                .filter(trace -> trace.start() <= now && trace.end() > now)
                .toList());

        Forecast forecast =
                new Forecaster(MODEL, MODEL.process(), Snapshot.of(open, List.of(), now)).run(5, 1, Deadline.NONE);

        assertThat(forecast.cases()).anyMatch(outlook -> outlook.completion().p50() > now);
    }

    @Test
    void aSweepRuns(@TempDir Path scratch) throws IOException {
        Path file = Files.writeString(scratch.resolve("sweep.json"), """
                {"vary": [{"name": "Demand", "setting": "arrivals.rateFactor", "values": [0.5, 2]}],
                 "goal": {"minimise": "cycleTime"}}
                """);

        assertThat(Sweep.read(file).run(TODAY).winner().orElseThrow().labels()).containsExactly("0.5");
    }
}
