package dev.flowcast.simulator;

import dev.flowcast.simulator.parameters.Defaults;
import dev.flowcast.simulator.parameters.Parameters;
import dev.flowcast.simulator.statistics.Results;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A model's figures before a scenario, for a scenario that gives a new value for one. A learned mean or share is written
 * in no file, so each is measured by simulation, when first asked for. It travels with the model's parameters, and goes
 * on describing the model that it was made for when those are changed by hand.
 */
public final class Today implements Parameters.Origin {
    /** How often a baseline is run, unless the user says otherwise. */
    public static final int REPLICATIONS = 20;

    private static final int MOST_CASES = 5000;

    private final ProcessModel model;
    private final Function<ProcessModel, Simulation> runner;
    private final Supplier<Simulation> baseline;
    private final RouteSurvey routes;
    private @Nullable Results results;

    private Today(
            ProcessModel model,
            Function<ProcessModel, Simulation> runner,
            Supplier<Simulation> baseline,
            RouteSurvey routes) {
        this.model = model;
        this.runner = runner;
        this.baseline = baseline;
        this.routes = routes;
    }

    /** The one that the model carries, or else that of its parameters alone. */
    public static Today of(ProcessModel model) {
        return carried(model, Simulation::of);
    }

    /** @param runner simulates this model, and changed ones, with its method and usual options */
    public static Today of(ProcessModel model, Function<ProcessModel, Simulation> runner) {
        return new Today(model, runner, () -> usual(runner.apply(model)), new RouteSurvey(model, runner));
    }

    /** The same simulation, whose own results now count as today's. A figure from them then restates itself exactly. */
    public static Simulation measuredBy(Simulation baseline) {
        Today known = carried(baseline.model(), baseline::withModel);
        return baseline.withModel(
                new Today(baseline.model(), known.runner, () -> baseline, known.routes).attachedTo(baseline.model()));
    }

    /** That of another model, which the same method simulates. */
    public Today movedTo(ProcessModel changed) {
        return of(changed, runner);
    }

    public ProcessModel attachedTo(ProcessModel other) {
        return new ProcessModel(other.graph(), other.parameters().withOrigin(this));
    }

    public synchronized Results results() {
        if (results == null) {
            results = baseline.get().run();
        }
        return results;
    }

    public RouteSurvey routes() {
        return routes;
    }

    private static Today carried(ProcessModel model, Function<ProcessModel, Simulation> otherwise) {
        if (model.parameters().origin() instanceof Today today) {
            return today.model.graph() == model.graph() ? today : today.movedTo(model);
        }
        return of(model, otherwise);
    }

    private static Simulation usual(Simulation simulation) {
        int cases = Objects.requireNonNullElse(simulation.model().parameters().cases(), Defaults.CASES);
        return simulation.withOptions(
                simulation.options().withReplications(REPLICATIONS).withCases(Math.min(MOST_CASES, cases)));
    }
}
