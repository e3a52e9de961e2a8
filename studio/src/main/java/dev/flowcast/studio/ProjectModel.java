package dev.flowcast.studio;

import dev.flowcast.io.InputException;
import dev.flowcast.models.TrainedModel;
import dev.flowcast.report.ModelFacts;
import dev.flowcast.simulator.ProcessModel;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.Today;
import dev.flowcast.simulator.statistics.Results;
import org.jspecify.annotations.Nullable;

/** A project's model in memory, learned or given, with its latest baseline. */
final class ProjectModel {
    private static final int MOST_REPLICATIONS = 200;

    private final Simulation simulation;
    private final ModelFacts facts;
    private final @Nullable TrainedModel trained;
    private @Nullable Simulation measured;

    ProjectModel(Simulation simulation, ModelFacts facts, @Nullable TrainedModel trained) {
        this.simulation = simulation;
        this.facts = facts;
        this.trained = trained;
    }

    ProcessModel process() {
        return simulation.model();
    }

    Simulation simulation() {
        return simulation;
    }

    Simulation simulation(int replications) {
        return simulation.withOptions(simulation.options().withReplications(checked(replications)));
    }

    ModelFacts facts() {
        return facts;
    }

    TrainedModel trained() {
        if (trained == null) {
            throw new InputException("A forecast needs a model that was learned from a log.");
        }
        return trained;
    }

    Results baseline(int replications) {
        return Today.of(measured(replications).model()).results();
    }

    /** Keeps its own results once it has been run, so that all pages share one baseline. */
    synchronized Simulation measured(int replications) {
        if (measured == null || measured.options().replications() != replications) {
            measured = Today.measuredBy(simulation(replications));
        }
        return measured;
    }

    static int checked(int replications) {
        if (replications < 2 || replications > MOST_REPLICATIONS) {
            throw new InputException("Choose from 2 to %d replications.".formatted(MOST_REPLICATIONS));
        }
        return replications;
    }
}
