package dev.flowcast.examples;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.EventLogs;
import dev.flowcast.experiments.whatif.Difference;
import dev.flowcast.experiments.whatif.WhatIf;
import dev.flowcast.learning.Trainer;
import dev.flowcast.learning.TrainingOptions;
import dev.flowcast.learning.TrainingProgress;
import dev.flowcast.models.TrainedModel;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.scenario.Scenario;
import dev.flowcast.simulator.statistics.Measure;
import java.nio.file.Path;
import java.util.List;

/** Learns the permit office from its log, and asks what a fourth engineer would change. */
public final class HireAnEngineer {
    private HireAnEngineer() {}

    /** Takes the path of data/permits.csv.gz. */
    public static void main(String[] arguments) {
        Difference cycleTime = compare(Path.of(arguments[0]), TrainingOptions.defaults());
        System.out.printf(
                "The mean cycle time changes by %+.1f hours, give or take %.1f.%n",
                cycleTime.change().mean() / 3600, cycleTime.change().halfWidth() / 3600);
    }

    static Difference compare(Path logFile, TrainingOptions options) {
        EventLog log = EventLogs.read(logFile);
        TrainedModel model = Trainer.train(log, options, TrainingProgress.SILENT);

        Scenario hire = Scenario.parse("{\"roles\": {\"Engineer\": {\"size\": 4}}}", "hire");
        Simulation today = model.simulation();
        WhatIf study = WhatIf.compare(today.withOptions(today.options().withReplications(10)), List.of(hire));

        return study.process(study.alternatives().get(0), Measure.CYCLE_TIME);
    }
}
