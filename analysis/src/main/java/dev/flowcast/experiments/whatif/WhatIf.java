package dev.flowcast.experiments.whatif;

import dev.flowcast.io.InputException;
import dev.flowcast.simulator.ProcessModel;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.scenario.Scenario;
import dev.flowcast.simulator.statistics.Measure;
import dev.flowcast.simulator.statistics.Results;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A baseline and its scenarios, all run with the same seed, so that each case meets the same luck in each. */
public record WhatIf(Simulation simulation, Results baseline, List<Alternative> alternatives) {
    public static final String BASELINE = "baseline";
    public static final int DEFAULT_REPLICATIONS = 20;

    /** The process figures that a comparison shows. */
    public static final List<Measure> HEADLINES = List.of(
            Measure.CYCLE_TIME,
            Measure.CYCLE_TIME_P50,
            Measure.CYCLE_TIME_P90,
            Measure.WAITING_TIME,
            Measure.PROCESSING_TIME,
            Measure.COST,
            Measure.STAFF_COST,
            Measure.SERVICE_LEVEL,
            Measure.GAVE_UP);

    public record Alternative(Scenario scenario, ProcessModel model, Results results) {
        public String name() {
            return scenario.name();
        }
    }

    /** Checks every scenario before it runs any. */
    public static WhatIf compare(Simulation baseline, List<Scenario> scenarios) {
        if (baseline.options().replications() < 2) {
            throw new InputException("A comparison needs at least two replications to tell a change from noise.");
        }
        Set<String> names = new HashSet<>(Set.of(BASELINE));
        for (Scenario scenario : scenarios) {
            if (!names.add(scenario.name())) {
                throw new InputException(
                        "The name '%s' is already taken in this comparison. Give each scenario its own."
                                .formatted(scenario.name()));
            }
        }
        List<ProcessModel> models = scenarios.stream()
                .map(scenario -> scenario.apply(baseline.model()))
                .toList();
        for (int i = 0; i < models.size(); i++) {
            if (baseline.options().arrivals().length > 0
                    && models.get(i).parameters().arrivals().rateFactor()
                            != baseline.model().parameters().arrivals().rateFactor()) {
                throw new InputException(
                        "'%s' changes demand, which given arrival times would override. Leave out --arrivals."
                                .formatted(scenarios.get(i).name()));
            }
        }
        Results base = baseline.run();
        List<Alternative> alternatives = new ArrayList<>();
        for (int i = 0; i < models.size(); i++) {
            alternatives.add(new Alternative(
                    scenarios.get(i),
                    models.get(i),
                    baseline.withModel(models.get(i)).run()));
        }
        return new WhatIf(baseline, base, List.copyOf(alternatives));
    }

    public Difference process(Alternative alternative, Measure measure) {
        return new Difference(baseline.process(measure), alternative.results().process(measure));
    }

    public Difference activity(Alternative alternative, String name, Measure measure) {
        return new Difference(
                baseline.activity(name, measure), alternative.results().activity(name, measure));
    }

    public Difference role(Alternative alternative, String name, Measure measure) {
        return new Difference(
                baseline.role(name, measure), alternative.results().role(name, measure));
    }

    /** Each with the name of the run that gave it. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        baseline.warnings().forEach(warning -> warnings.add(BASELINE + ": " + warning));
        for (Alternative alternative : alternatives) {
            alternative.results().notes().stream()
                    .filter(note -> !baseline.notes().contains(note))
                    .forEach(note -> warnings.add(alternative.name() + ": " + note));
            alternative.results().warnings().forEach(warning -> warnings.add(alternative.name() + ": " + warning));
        }
        return warnings;
    }
}
