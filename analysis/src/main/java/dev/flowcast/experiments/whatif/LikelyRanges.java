package dev.flowcast.experiments.whatif;

import dev.flowcast.io.InputException;
import dev.flowcast.simulator.Doubts;
import dev.flowcast.simulator.ProcessModel;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.scenario.Scenario;
import dev.flowcast.simulator.statistics.Estimate;
import dev.flowcast.simulator.statistics.Measure;
import dev.flowcast.simulator.statistics.Results;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Puts a comparison's scenarios to the other models that its log supports. */
public final class LikelyRanges {
    /** Each reading repeats one in so many replications. It is compared on the same random numbers, so few are needed. */
    private static final int ONE_IN = 3;

    /** Less than this share of the baseline is no matter for a decision. */
    private static final double NEGLIGIBLE = 0.02;

    private final WhatIf study;
    private final List<Repeat> repeats = new ArrayList<>();

    private record Repeat(Doubts.Reading reading, Results baseline, Map<String, Results> byScenario) {}

    private LikelyRanges(WhatIf study) {
        this.study = study;
    }

    public static LikelyRanges of(WhatIf study) {
        return of(study, new HashMap<>());
    }

    /** @param baselines each reading's results, for comparisons with the same baseline to share; filled as need be */
    public static LikelyRanges of(WhatIf study, Map<Doubts.Reading, Results> baselines) {
        LikelyRanges ranges = new LikelyRanges(study);
        Simulation simulation = study.simulation();
        int replications = study.baseline().replications().size();
        Simulation shorter = simulation.withOptions(simulation
                .options()
                .withReplications(Math.min(replications, 2 * Math.max(1, Math.round(replications / 2f / ONE_IN)))));
        for (Doubts.Reading reading : simulation.doubts().readings()) {
            ProcessModel model = reading.change().apply(simulation.model());
            if (model != simulation.model()) {
                Map<String, Results> byScenario = new HashMap<>();
                study.alternatives()
                        .forEach(alternative -> applied(alternative.scenario(), model)
                                .ifPresent(changed -> byScenario.put(
                                        alternative.name(),
                                        shorter.withModel(changed).run())));
                Results baseline = baselines.computeIfAbsent(
                        reading, first -> shorter.withModel(model).run());
                ranges.repeats.add(new Repeat(reading, baseline, byScenario));
            }
        }
        return ranges;
    }

    /** Empty where the scenario changes a cause that this reading does not have, and so takes that cause as given. */
    private static Optional<ProcessModel> applied(Scenario scenario, ProcessModel reading) {
        try {
            return Optional.of(scenario.apply(reading));
        } catch (InputException noSuchCause) {
            return Optional.empty();
        }
    }

    public WhatIf study() {
        return study;
    }

    /** False for a model that did not come from a log, or is of format 1: its ranges cover only chance in simulation. */
    public boolean coverTheLog() {
        return !repeats.isEmpty();
    }

    public LikelyRange process(WhatIf.Alternative alternative, Measure measure) {
        return of(alternative, results -> results.process(measure));
    }

    public LikelyRange of(WhatIf.Alternative alternative, Function<Results, Estimate> figure) {
        Estimate change = figure.apply(alternative.results()).minus(figure.apply(study.baseline()));
        double below = 0;
        double above = 0;
        Doubts.Reading widest = null;
        for (Repeat repeat : repeats) {
            Results results = repeat.byScenario.get(alternative.name());
            if (results == null) {
                continue;
            }
            Estimate other = figure.apply(results).minus(figure.apply(repeat.baseline));
            double shift = other.minus(Estimate.of(Arrays.copyOf(change.values(), other.values().length)))
                    .mean();
            widest = Math.abs(shift) > Math.max(below, above) ? repeat.reading : widest;
            below = shift < -below ? -shift : below;
            above = shift > above ? shift : above;
        }
        double open = Math.max(below, above);
        // A reading has fewer replications, so chance alone shifts it further.
        boolean matters = open > Math.sqrt(ONE_IN) * change.halfWidth()
                && open > NEGLIGIBLE * Math.abs(figure.apply(study.baseline()).mean());
        return new LikelyRange(
                change.mean() - Math.hypot(below, change.halfWidth()),
                change.mean() + Math.hypot(above, change.halfWidth()),
                matters && widest != null
                        ? widest.explanation(
                                study.simulation().model().parameters(),
                                alternative.model().parameters())
                        : "",
                matters && open > Math.abs(change.mean()));
    }

    /** Only where chance in simulation is both what widens the range, and large enough to matter. */
    public boolean moreReplicationsWouldHelp(WhatIf.Alternative alternative, Measure measure) {
        Difference difference = study.process(alternative, measure);
        return process(alternative, measure).explanation().isEmpty()
                && difference.change().halfWidth()
                        > NEGLIGIBLE / 2 * Math.abs(difference.baseline().mean());
    }
}
