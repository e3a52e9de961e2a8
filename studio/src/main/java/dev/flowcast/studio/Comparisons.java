package dev.flowcast.studio;

import dev.flowcast.experiments.whatif.LikelyRanges;
import dev.flowcast.experiments.whatif.WhatIf;
import dev.flowcast.experiments.whatif.WhatIfTable;
import dev.flowcast.io.AtomicOutput;
import dev.flowcast.io.InputException;
import dev.flowcast.models.TrainedModel;
import dev.flowcast.report.ModelFacts;
import dev.flowcast.report.WhatIfReport;
import dev.flowcast.simulator.Doubts;
import dev.flowcast.simulator.ProcessModel;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.Today;
import dev.flowcast.simulator.scenario.Scenario;
import dev.flowcast.simulator.statistics.Measure;
import dev.flowcast.simulator.statistics.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs scenarios, one request at a time. The latest model and its baseline stay in memory, so that a scenario costs only its own runs. */
final class Comparisons {
    private static final int MOST_REPLICATIONS = 200;
    private static final int BASELINES_KEPT = 2;

    /** With more cases in all, preparing the likely ranges would keep the form waiting for its figures. */
    private static final int QUICK_CASES = 50_000;

    @FunctionalInterface
    interface FileUse {
        void accept(Path file) throws IOException;
    }

    /** A model to ask, with or without a log behind it. */
    record Subject(Simulation simulation, ModelFacts facts) {
        ProcessModel process() {
            return simulation.model();
        }
    }

    /** @param version the model's files with their times, since a user may edit the parameters meanwhile */
    private record Loaded(List<String> version, Subject model) {}

    /** @param simulation keeps its own results once it has been run */
    private record Baseline(
            Simulation model, OptionalLong deadline, Simulation simulation, Map<Doubts.Reading, Results> byReading) {}

    private volatile @Nullable Loaded loaded;

    /** The latest first. The form asks for one without a deadline between any two comparisons that have one. */
    private final Deque<Baseline> baselines = new ArrayDeque<>();

    Subject model(Project project) throws IOException {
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
            TrainedModel trained = TrainedModel.load(folder);
            known = new Loaded(
                    version, new Subject(trained.simulation(), ModelFacts.of(project.name(), trained, folder)));
            loaded = known;
        }
        return known.model();
    }

    /** Does the work that comparisons share, before any is asked for. The simulation's {@link Today} has its results. */
    synchronized Simulation baseline(Project project, int replications) throws IOException {
        Simulation model = model(project).simulation();
        Simulation simulation =
                baseline(model, replications, OptionalLong.empty()).simulation();
        double cases =
                Today.of(simulation.model()).results().process(Measure.CASES).mean();
        if (replications * cases <= QUICK_CASES) {
            study(model, List.of(), replications);
        }
        return simulation;
    }

    /** Saves the scenario if it can be run, and returns the id of it and its results. */
    synchronized String compare(Project project, Scenario scenario, int replications) throws IOException {
        if (scenario.name().equals(WhatIf.BASELINE)) {
            throw new InputException("The name 'baseline' stands for the unchanged model. Choose another.");
        }
        Subject model = model(project);
        LikelyRanges ranges = study(model.simulation(), List.of(scenario), replications);
        return write(project, model, ranges, new ScenarioShelf(project).save(scenario));
    }

    synchronized String compareAll(Project project, int replications) throws IOException {
        List<Scenario> scenarios = new ScenarioShelf(project).all();
        if (scenarios.isEmpty()) {
            throw new InputException("There is no saved scenario to compare. Run one first.");
        }
        Subject model = model(project);
        return write(project, model, study(model.simulation(), scenarios, replications), ScenarioShelf.ALL);
    }

    /** Simulates the first replication again, which the seed makes the same, rather than keep every log. */
    void withLog(Project project, String scenarioId, FileUse use) throws IOException {
        Simulation simulation = model(project).simulation();
        if (!scenarioId.equals(WhatIf.BASELINE)) {
            simulation = simulation.withModel(
                    new ScenarioShelf(project).read(scenarioId).apply(asLastCompared(simulation)));
        }
        // Never committed, so closing removes it.
        try (AtomicOutput scratch = AtomicOutput.folder(project.path("download"))) {
            simulation.writeInto(scratch);
            use.accept(scratch.path().resolve("log-001.csv"));
        }
    }

    /** A scenario's new means were set against the latest baseline's, so its log must be too. */
    private synchronized ProcessModel asLastCompared(Simulation model) {
        Baseline baseline = baselines.peek();
        return baseline != null && baseline.model() == model
                ? baseline.simulation().model()
                : model.model();
    }

    private LikelyRanges study(Simulation model, List<Scenario> scenarios, int replications) {
        Baseline shared = baseline(model, replications, WhatIf.deadlineOf(model, scenarios));
        return LikelyRanges.of(WhatIf.against(shared.simulation(), scenarios), shared.byReading());
    }

    private synchronized Baseline baseline(Simulation model, int replications, OptionalLong deadline) {
        if (replications < 2 || replications > MOST_REPLICATIONS) {
            throw new InputException("Choose from 2 to %d replications.".formatted(MOST_REPLICATIONS));
        }
        Baseline baseline = baselines.stream()
                .filter(known -> known.model() == model
                        && known.simulation().options().replications() == replications
                        && known.deadline().equals(deadline))
                .findFirst()
                .orElseGet(
                        () -> new Baseline(model, deadline, measured(model, replications, deadline), new HashMap<>()));
        baselines.removeIf(known -> known.simulation() == baseline.simulation());
        baselines.push(baseline);
        if (baselines.size() > BASELINES_KEPT) {
            baselines.removeLast();
        }
        return baseline;
    }

    private static Simulation measured(Simulation model, int replications, OptionalLong deadline) {
        Simulation simulation = model.withOptions(model.options().withReplications(replications));
        return Today.measuredBy(deadline.isPresent() ? simulation.withDeadline(deadline.getAsLong()) : simulation);
    }

    private static String write(Project project, Subject model, LikelyRanges ranges, String id) {
        AtomicOutput.writeFolder(new ScenarioShelf(project).results(id), WhatIfTable.EARLIER_COMPARISON, staged -> {
            WhatIfTable.write(ranges, staged);
            WhatIfReport.of(model.facts(), ranges).writeInto(staged);
        });
        return id;
    }
}
