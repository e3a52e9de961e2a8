package dev.flowcast.experiments.studies;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.flowcast.analysis.LoadedModel;
import dev.flowcast.analysis.RunSettings;
import dev.flowcast.analysis.WhatIfRequest;
import dev.flowcast.analysis.jobs.Progress;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.EventLogs;
import dev.flowcast.experiments.whatif.LikelyRange;
import dev.flowcast.experiments.whatif.LikelyRanges;
import dev.flowcast.experiments.whatif.WhatIf;
import dev.flowcast.learning.Trainer;
import dev.flowcast.learning.TrainingOptions;
import dev.flowcast.learning.TrainingProgress;
import dev.flowcast.models.TrainedModel;
import dev.flowcast.simulator.ModelFiles;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.scenario.Scenario;
import dev.flowcast.simulator.statistics.Measure;
import dev.flowcast.simulator.statistics.Results;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A generated process whose true answers to some scenarios are known, and one log of it.
 *
 * @param trueHours the mean cycle time of the baseline, then of each scenario
 */
record Office(String name, EventLog log, List<Scenario> scenarios, double[] trueHours) {
    private static final int TRUE_RUNS = 60;
    private static final long SEED_OF_THE_LOG = 101;
    private static final int CASES = 3000;
    private static final int REPLICATIONS = 10;
    private static final RunSettings RUNS =
            new RunSettings(CASES, null, List.of(), null, REPLICATIONS, null, null, null, null);

    /** Of the baseline: a true mean is itself simulated, and about this uncertain. */
    private static final double NOISE_OF_THE_TRUTH = 0.01;

    /** Errors and widths are summed, and set against the sum of the true changes. */
    record Score(double error, double baseline, double covered, double width) {}

    /**
     * @param folder holds either a generating process (process.bpmn, parameters.json, scenarios/), or log.csv.gz, scenario
     *     files and a truth.json whose {@code meanCycleHours} has a number for the baseline and for each scenario
     */
    static Office in(Path folder) {
        try {
            return Files.exists(folder.resolve("truth.json")) ? recorded(folder) : generated(folder);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    TrainedModel model(KeptModels models, String suffix, UnaryOperator<TrainingOptions> changed) {
        return models.named(
                name + suffix,
                () -> Trainer.train(log, changed.apply(TrainingOptions.defaults()), TrainingProgress.SILENT));
    }

    /** As in its {@link #score}, without the time that the ranges take. */
    double error(TrainedModel model) {
        Simulation simulation = model.simulation();
        return error(WhatIf.compare(
                simulation.withOptions(simulation.options().withCases(CASES).withReplications(REPLICATIONS)),
                scenarios));
    }

    private double error(WhatIf study) {
        return IntStream.range(0, scenarios.size())
                        .mapToDouble(index ->
                                Math.abs(hours(study.alternatives().get(index).results())
                                        - hours(study.baseline())
                                        - trueChange(index)))
                        .sum()
                / trueChanges();
    }

    private double trueChange(int scenario) {
        return trueHours[scenario + 1] - trueHours[0];
    }

    private double trueChanges() {
        return IntStream.range(0, scenarios.size())
                .mapToDouble(index -> Math.abs(trueChange(index)))
                .sum();
    }

    Score score(TrainedModel model) {
        LikelyRanges ranges = new WhatIfRequest(LoadedModel.of(model), RUNS, scenarios, OptionalLong.empty())
                .answer(Progress.SILENT)
                .ranges();
        double baseline = hours(ranges.study().baseline());
        double noise = NOISE_OF_THE_TRUTH * trueHours[0];
        double widths = 0;
        double covered = 0;
        for (int index = 0; index < scenarios.size(); index++) {
            WhatIf.Alternative answer = ranges.study().alternatives().get(index);
            LikelyRange range = ranges.process(answer, Measure.CYCLE_TIME);
            double truth = trueChange(index);
            widths += (range.high() - range.low()) / 3600;
            covered += truth >= range.low() / 3600 - noise && truth <= range.high() / 3600 + noise ? 1 : 0;
        }
        return new Score(
                error(ranges.study()), baseline / trueHours[0] - 1, covered / scenarios.size(), widths / trueChanges());
    }

    private static Office generated(Path folder) throws IOException {
        Simulation real = Simulation.of(
                ModelFiles.DEFAULT.read(folder.resolve("process.bpmn"), folder.resolve("parameters.json")));
        List<Scenario> scenarios = scenariosIn(folder.resolve("scenarios"));
        WhatIf truth = WhatIf.compare(real.withOptions(real.options().withReplications(TRUE_RUNS)), scenarios);
        return new Office(
                folder.getFileName().toString(),
                real.withOptions(real.options().withSeed(SEED_OF_THE_LOG)).log(0),
                scenarios,
                Stream.concat(
                                Stream.of(truth.baseline()),
                                truth.alternatives().stream().map(WhatIf.Alternative::results))
                        .mapToDouble(Office::hours)
                        .toArray());
    }

    private static Office recorded(Path folder) throws IOException {
        JsonNode truth = new ObjectMapper()
                .readTree(folder.resolve("truth.json").toFile())
                .required("meanCycleHours");
        List<Scenario> scenarios = scenariosIn(folder);
        double[] hours = Stream.concat(
                        Stream.of(WhatIf.BASELINE), scenarios.stream().map(Scenario::name))
                .mapToDouble(name -> truth.required(name).asDouble())
                .toArray();
        return new Office(
                folder.getFileName().toString(), EventLogs.read(folder.resolve("log.csv.gz")), scenarios, hours);
    }

    private static List<Scenario> scenariosIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".json") && !file.endsWith("truth.json"))
                    .sorted()
                    .map(Scenario::read)
                    .toList();
        }
    }

    private static double hours(Results results) {
        return results.process(Measure.CYCLE_TIME).mean() / 3600;
    }
}
