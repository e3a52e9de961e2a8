package dev.flowcast.studio;

import dev.flowcast.experiments.whatif.LikelyRanges;
import dev.flowcast.experiments.whatif.WhatIf;
import dev.flowcast.experiments.whatif.WhatIfTable;
import dev.flowcast.io.AtomicOutput;
import dev.flowcast.io.InputException;
import dev.flowcast.report.WhatIfReport;
import dev.flowcast.simulator.Doubts;
import dev.flowcast.simulator.ProcessModel;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.Today;
import dev.flowcast.simulator.scenario.Scenario;
import dev.flowcast.simulator.statistics.Measure;
import dev.flowcast.simulator.statistics.Results;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/** Runs scenarios, one request at a time. The latest model and its baseline stay in memory, so that a scenario costs only its own runs. */
final class Comparisons {
    private static final int BASELINES_KEPT = 2;

    /** With more cases in all, preparing the likely ranges would keep the form waiting for its figures. */
    private static final int QUICK_CASES = 50_000;

    @FunctionalInterface
    interface FileUse {
        void accept(Path file) throws IOException;
    }

    /** @param simulation keeps its own results once it has been run */
    private record Baseline(
            ProjectModel model, OptionalLong deadline, Simulation simulation, Map<Doubts.Reading, Results> byReading) {}

    private final ProjectModels models;

    /** The latest first. The form asks for one without a deadline between any two comparisons that have one. */
    private final Deque<Baseline> baselines = new ArrayDeque<>();

    Comparisons(ProjectModels models) {
        this.models = models;
    }

    ProjectModel model(Project project) throws IOException {
        if (!project.isTrained()) {
            throw new InputException("This log has no model yet. Train one first.");
        }
        return models.of(project);
    }

    /** Does the work that comparisons share, before any is asked for. The simulation's {@link Today} has its results. */
    synchronized Simulation baseline(Project project, int replications) throws IOException {
        ProjectModel model = model(project);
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
        ProjectModel model = model(project);
        LikelyRanges ranges = study(model, List.of(scenario), replications);
        return write(project, model, ranges, new ScenarioShelf(project).save(scenario));
    }

    synchronized String compareAll(Project project, int replications) throws IOException {
        List<Scenario> scenarios = new ScenarioShelf(project).all();
        if (scenarios.isEmpty()) {
            throw new InputException("There is no saved scenario to compare. Run one first.");
        }
        ProjectModel model = model(project);
        return write(project, model, study(model, scenarios, replications), ScenarioShelf.ALL);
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
        return baseline != null && baseline.model().simulation() == model
                ? baseline.simulation().model()
                : model.model();
    }

    private LikelyRanges study(ProjectModel model, List<Scenario> scenarios, int replications) {
        Baseline shared = baseline(model, replications, WhatIf.deadlineOf(model.simulation(), scenarios));
        return LikelyRanges.of(WhatIf.against(shared.simulation(), scenarios), shared.byReading());
    }

    private synchronized Baseline baseline(ProjectModel model, int replications, OptionalLong deadline) {
        ProjectModel.checked(replications);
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

    private static Simulation measured(ProjectModel model, int replications, OptionalLong deadline) {
        return deadline.isPresent()
                ? Today.measuredBy(model.simulation(replications).withDeadline(deadline.getAsLong()))
                : model.measured(replications);
    }

    private static String write(Project project, ProjectModel model, LikelyRanges ranges, String id) {
        AtomicOutput.writeFolder(new ScenarioShelf(project).results(id), WhatIfTable.EARLIER_COMPARISON, staged -> {
            WhatIfTable.write(ranges, staged);
            WhatIfReport.of(model.facts(), ranges).writeInto(staged);
        });
        return id;
    }
}
