package dev.flowcast.studio;

import dev.flowcast.experiments.whatif.LikelyRanges;
import dev.flowcast.experiments.whatif.WhatIf;
import dev.flowcast.experiments.whatif.WhatIfTable;
import dev.flowcast.io.AtomicOutput;
import dev.flowcast.io.InputException;
import dev.flowcast.models.TrainedModel;
import dev.flowcast.report.ModelFacts;
import dev.flowcast.report.WhatIfReport;
import dev.flowcast.simulator.ProcessModel;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.scenario.Scenario;
import dev.flowcast.simulator.statistics.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs scenarios, one request at a time. The latest model and its baseline stay in memory, so that a scenario costs only its own runs. */
final class Comparisons {
    private static final int MOST_REPLICATIONS = 200;

    @FunctionalInterface
    interface FileUse {
        void accept(Path file) throws IOException;
    }

    /** @param version the model's files with their times, since a user may edit the parameters meanwhile */
    private record Loaded(List<String> version, TrainedModel model) {}

    private record Baseline(TrainedModel model, Results results) {}

    private volatile @Nullable Loaded loaded;
    private @Nullable Baseline baseline;

    TrainedModel model(Project project) throws IOException {
        if (!project.isTrained()) {
            throw new InputException("This log has no model yet. Train one first.");
        }
        Path folder = project.path(Project.MODEL_FOLDER);
        List<String> version = new ArrayList<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted().toList()) {
                version.add(file + " " + Files.getLastModifiedTime(project.path(file.toString())));
            }
        }
        Loaded known = loaded;
        if (known == null || !known.version().equals(version)) {
            known = new Loaded(version, TrainedModel.load(folder));
            loaded = known;
        }
        return known.model();
    }

    Results baseline(Project project, int replications) throws IOException {
        return baseline(model(project), replications);
    }

    /** Saves the scenario if it can be run, and returns the id of it and its results. */
    synchronized String compare(Project project, Scenario scenario, int replications) throws IOException {
        if (scenario.name().equals(WhatIf.BASELINE)) {
            throw new InputException("The name 'baseline' stands for the unchanged model. Choose another.");
        }
        TrainedModel model = model(project);
        WhatIf study = study(model, List.of(scenario), replications);
        return write(project, model, study, new ScenarioShelf(project).save(scenario));
    }

    synchronized String compareAll(Project project, int replications) throws IOException {
        List<Scenario> scenarios = new ScenarioShelf(project).all();
        if (scenarios.isEmpty()) {
            throw new InputException("There is no saved scenario to compare. Run one first.");
        }
        TrainedModel model = model(project);
        return write(project, model, study(model, scenarios, replications), ScenarioShelf.ALL);
    }

    /** Simulates the first replication again, which the seed makes the same, rather than keep every log. */
    void withLog(Project project, String scenarioId, FileUse use) throws IOException {
        Simulation simulation = model(project).simulation();
        if (!scenarioId.equals(WhatIf.BASELINE)) {
            simulation = simulation.withModel(
                    new ScenarioShelf(project).read(scenarioId).apply(simulation.model()));
        }
        // Never committed, so closing removes it.
        try (AtomicOutput scratch = AtomicOutput.folder(project.path("download"))) {
            simulation.writeInto(scratch);
            use.accept(scratch.path().resolve("log-001.csv"));
        }
    }

    private WhatIf study(TrainedModel model, List<Scenario> scenarios, int replications) {
        Simulation simulation = simulation(model, replications);
        List<WhatIf.Alternative> alternatives = new ArrayList<>();
        for (Scenario scenario : scenarios) {
            ProcessModel changed = scenario.apply(model.process());
            alternatives.add(new WhatIf.Alternative(
                    scenario, changed, simulation.withModel(changed).run()));
        }
        return new WhatIf(simulation, baseline(model, replications), alternatives);
    }

    private synchronized Results baseline(TrainedModel model, int replications) {
        if (baseline == null
                || baseline.model() != model
                || baseline.results().replications().size() != replications) {
            baseline = new Baseline(model, simulation(model, replications).run());
        }
        return baseline.results();
    }

    private static Simulation simulation(TrainedModel model, int replications) {
        if (replications < 2 || replications > MOST_REPLICATIONS) {
            throw new InputException("Choose from 2 to %d replications.".formatted(MOST_REPLICATIONS));
        }
        Simulation simulation = model.simulation();
        return simulation.withOptions(simulation.options().withReplications(replications));
    }

    private static String write(Project project, TrainedModel model, WhatIf study, String id) {
        AtomicOutput.writeFolder(new ScenarioShelf(project).results(id), WhatIfTable.EARLIER_COMPARISON, staged -> {
            LikelyRanges ranges = LikelyRanges.of(study);
            WhatIfTable.write(ranges, staged);
            WhatIfReport.of(ModelFacts.of(project.name(), model, project.path(Project.MODEL_FOLDER)), ranges)
                    .writeInto(staged);
        });
        return id;
    }
}
