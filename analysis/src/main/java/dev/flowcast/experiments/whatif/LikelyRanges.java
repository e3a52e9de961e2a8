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
    /** Less than this share of the baseline is no matter for a decision. */
    static final double NEGLIGIBLE = 0.02;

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
        ReadingRuns runs = new ReadingRuns(study);
        for (Doubts.Reading reading : simulation.doubts().readings()) {
            ProcessModel model = reading.change().apply(simulation.model());
            if (model == simulation.model()) {
                continue;
            }
            Results baseline = baselines.computeIfAbsent(reading, first -> runs.baseline(model));
            Map<String, Results> byScenario = new HashMap<>();
            for (WhatIf.Alternative alternative : study.alternatives()) {
                Optional<ProcessModel> changed = applied(alternative.scenario(), model);
                if (changed.isPresent()) {
                    Results results = runs.scenario(alternative, changed.get(), baseline);
                    byScenario.put(alternative.name(), results);
                    baseline = runs.matching(results, model, baseline);
                }
            }
            baselines.put(reading, baseline);
            ranges.repeats.add(new Repeat(reading, baseline, byScenario));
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
        int oneIn = ReadingRuns.ONE_IN;
        for (Repeat repeat : repeats) {
            Results results = repeat.byScenario.get(alternative.name());
            if (results == null) {
                continue;
            }
            int count = results.replications().size();
            double shift = figure.apply(results)
                    .minus(first(count, figure.apply(repeat.baseline)))
                    .minus(first(count, change))
                    .mean();
            if (Math.abs(shift) > Math.max(below, above)) {
                widest = repeat.reading;
                oneIn = Math.max(ReadingRuns.ONE_IN, change.values().length / count);
            }
            below = shift < -below ? -shift : below;
            above = shift > above ? shift : above;
        }
        double open = Math.max(below, above);
        // A reading has fewer replications, so chance alone shifts it further.
        boolean matters = open > Math.sqrt(oneIn) * change.halfWidth()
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

    private static Estimate first(int replications, Estimate estimate) {
        return Estimate.of(Arrays.copyOf(estimate.values(), replications));
    }

    /** Only where chance in simulation is both what widens the range, and large enough to matter. */
    public boolean moreReplicationsWouldHelp(WhatIf.Alternative alternative, Measure measure) {
        Difference difference = study.process(alternative, measure);
        return process(alternative, measure).explanation().isEmpty()
                && difference.change().halfWidth()
                        > NEGLIGIBLE / 2 * Math.abs(difference.baseline().mean());
    }
}
