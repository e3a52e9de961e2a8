package dev.flowcast.experiments.whatif;

import dev.flowcast.analysis.jobs.Progress;
import dev.flowcast.io.InputException;
import dev.flowcast.simulator.Baseline;
import dev.flowcast.simulator.Doubts;
import dev.flowcast.simulator.ProcessModel;
import dev.flowcast.simulator.json.MissingSettingException;
import dev.flowcast.simulator.parameters.Parameters;
import dev.flowcast.simulator.scenario.Scenario;
import dev.flowcast.simulator.statistics.Estimate;
import dev.flowcast.simulator.statistics.Measure;
import dev.flowcast.simulator.statistics.Results;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Puts a comparison's scenarios to the rival models: the others that its log supports. */
public final class LikelyRanges {
    /** Less than this share of the baseline is no matter for a decision. */
    static final double NEGLIGIBLE = 0.02;

    /** Of a change, for what no rival stands for. It is twice the error that is usual in generated offices. */
    private static final double UNKNOWN_FAULTS = 0.25;

    private static final Function<Results, Estimate> CYCLE_TIME = results -> results.process(Measure.CYCLE_TIME);

    private final WhatIf study;
    private final List<Repeat> repeats = new ArrayList<>();
    private final Set<String> gaps = new LinkedHashSet<>();

    /** By scenario. */
    private final Map<String, Condition> conditions = new HashMap<>();

    /** Whether the ranges take each scenario's slack as given. */
    private boolean conditional;

    /** @param repeat the one that the slack stands in for */
    private record Condition(Slack slack, Repeat repeat) {}

    private record Repeat(
            Doubts.RivalModel rival, ProcessModel model, Results baseline, Map<String, Results> byScenario) {}

    private LikelyRanges(WhatIf study) {
        this.study = study;
    }

    public static LikelyRanges of(WhatIf study) {
        return of(study, Baseline.of(study.simulation(), study.baseline()), new HashMap<>(), Progress.SILENT);
    }

    /**
     * @param baseline the study's. A scenario's new mean or share is set against it, and so is one change in every rival
     * @param unchanged each rival's own results, for comparisons with that baseline to share; filled as need be
     */
    public static LikelyRanges of(
            WhatIf study, Baseline baseline, Map<Doubts.RivalModel, Results> unchanged, Progress progress) {
        LikelyRanges ranges = new LikelyRanges(study);
        List<Doubts.RivalModel> rivals = study.simulation().doubts().rivalModels();
        for (int index = 0; index < rivals.size(); index++) {
            progress.report("Finding the likely range", (double) index / rivals.size());
            ranges.repeatUnder(rivals.get(index), baseline, unchanged);
        }
        study.alternatives().forEach(alternative -> ranges.findSlack(alternative, baseline));
        return ranges;
    }

    /** A range that unseen other work has made huge helps nobody, and the most work that would not matter does. */
    private void findSlack(WhatIf.Alternative alternative, Baseline baseline) {
        Parameters model = study.simulation().model().parameters();
        Difference cycle = study.process(alternative, Measure.CYCLE_TIME);
        for (Repeat repeat : repeats) {
            Results results = repeat.byScenario.get(alternative.name());
            if (results == null) {
                continue;
            }
            if (overturns(cycle, results, repeat.baseline)
                    && Slack.addsOnlyOtherWork(repeat.model.parameters(), model)) {
                RivalRuns runs = new RivalRuns(study);
                boolean unaffected = cycle.withinNoise() || Math.abs(cycle.relative()) < NEGLIGIBLE;
                Slack slack = Slack.find(
                        repeat.model.parameters(), model, alternative.model().parameters(), unaffected, parameters -> {
                            ProcessModel lesser = new ProcessModel(repeat.model.graph(), parameters);
                            Results after = runs.probe(alternative.scenario().apply(lesser, baseline));
                            return Math.abs(shift(CYCLE_TIME, after, runs.probe(lesser), cycle.change()))
                                    > bearable(
                                            cycle.change(),
                                            cycle.baseline(),
                                            after.replications().size());
                        });
                conditions.put(alternative.name(), new Condition(slack, repeat));
            }
        }
    }

    /** Whether a rival moves the change in cycle time by more than its own size. */
    private static boolean overturns(Difference cycle, Results after, Results before) {
        double shift = shift(CYCLE_TIME, after, before, cycle.change());
        double bearable =
                bearable(cycle.change(), cycle.baseline(), after.replications().size());
        return Math.abs(shift) > Math.max(bearable, Math.abs(cycle.change().mean()));
    }

    public Optional<Slack> slack(WhatIf.Alternative alternative) {
        return Optional.ofNullable(conditions.get(alternative.name())).map(Condition::slack);
    }

    /** For a reader who is told each scenario's {@link #slack}: the ranges if that holds. */
    public LikelyRanges givenSlack() {
        LikelyRanges given = new LikelyRanges(study);
        given.repeats.addAll(repeats);
        given.gaps.addAll(gaps);
        given.conditions.putAll(conditions);
        given.conditional = true;
        return given;
    }

    private void repeatUnder(Doubts.RivalModel rival, Baseline baseline, Map<Doubts.RivalModel, Results> unchanged) {
        ProcessModel model = rival.change().apply(study.simulation().model());
        if (model == study.simulation().model()) {
            return;
        }
        RivalRuns runs = new RivalRuns(study);
        Results before = Objects.requireNonNullElseGet(unchanged.get(rival), () -> runs.baseline(model));
        Map<String, Results> byScenario = new HashMap<>();
        for (WhatIf.Alternative alternative : study.alternatives()) {
            Optional<ProcessModel> changed = applied(alternative.scenario(), model, baseline);
            if (changed.isPresent()) {
                Results results = runs.scenario(alternative, changed.get(), before);
                before = runs.matching(results, model, before);
                if (overturns(study.process(alternative, Measure.CYCLE_TIME), results, before)) {
                    results = runs.confirmed(changed.get(), results);
                    before = runs.matching(results, model, before);
                }
                byScenario.put(alternative.name(), results);
            }
        }
        unchanged.put(rival, before);
        repeats.add(new Repeat(rival, model, before, byScenario));
    }

    /** Empty if it cannot be applied. The scenario fits the model itself, so that is no reason to refuse an answer. */
    private Optional<ProcessModel> applied(Scenario scenario, ProcessModel rival, Baseline baseline) {
        try {
            return Optional.of(scenario.apply(rival, baseline));
        } catch (MissingSettingException noSuchCause) {
            // It adjusts a cause that this rival does not have, and so takes that cause as given.
            return Optional.empty();
        } catch (InputException unfit) {
            gaps.add(
                    "%s: Its likely range may be too narrow, because it cannot run in another model that fits the log. %s"
                            .formatted(scenario.name(), unfit.getMessage()));
            return Optional.empty();
        }
    }

    /** The study's, and one for each range that had to leave a rival out. */
    public List<String> warnings() {
        return Stream.concat(study.warnings().stream(), gaps.stream()).toList();
    }

    public WhatIf study() {
        return study;
    }

    /** False for a model that did not come from a log, or is of format 1: its ranges cover only chance in simulation. */
    public boolean coverTheLog() {
        return !repeats.isEmpty();
    }

    public LikelyRange process(WhatIf.Alternative alternative, Measure measure) {
        // Wages follow from the timetable, whatever the model has got wrong.
        double certain =
                switch (measure) {
                    case STAFF_COST, STAFF_COST_PER_MONTH ->
                        study.process(alternative, measure).change().mean();
                    case COST_PER_MONTH ->
                        study.process(alternative, Measure.STAFF_COST_PER_MONTH)
                                .change()
                                .mean();
                    default -> 0;
                };
        return of(alternative, results -> results.process(measure), certain);
    }

    public LikelyRange of(WhatIf.Alternative alternative, Function<Results, Estimate> figure) {
        return of(alternative, figure, 0);
    }

    /** @param certain the part of the change that no fault of the model can move */
    private LikelyRange of(WhatIf.Alternative alternative, Function<Results, Estimate> figure, double certain) {
        Estimate change = figure.apply(alternative.results()).minus(figure.apply(study.baseline()));
        double below = 0;
        double above = 0;
        Doubts.RivalModel widest = null;
        int count = change.values().length;
        Condition condition = conditional ? conditions.get(alternative.name()) : null;
        for (Repeat repeat : repeats) {
            Results results = repeat.byScenario.get(alternative.name());
            if (results == null || condition != null && condition.repeat == repeat) {
                continue;
            }
            double shift = shift(figure, results, repeat.baseline, change);
            if (Math.abs(shift) > Math.max(below, above)) {
                widest = repeat.rival;
                count = results.replications().size();
            }
            below = shift < -below ? -shift : below;
            above = shift > above ? shift : above;
        }
        double open = Math.max(below, above);
        boolean matters = open > bearable(change, figure.apply(study.baseline()), count);
        double either = Math.hypot(change.halfWidth(), coverTheLog() ? UNKNOWN_FAULTS * (change.mean() - certain) : 0);
        return new LikelyRange(
                change.mean() - Math.hypot(below, either),
                change.mean() + Math.hypot(above, either),
                matters && widest != null
                        ? widest.explanation(
                                study.simulation().model().parameters(),
                                alternative.model().parameters())
                        : "",
                matters && open > Math.abs(change.mean()));
    }

    /** How much more a figure changes in another model, on the same random numbers. */
    private static double shift(Function<Results, Estimate> figure, Results after, Results before, Estimate change) {
        int count = after.replications().size();
        return figure.apply(after)
                .minus(first(count, figure.apply(before)))
                .minus(first(count, change))
                .mean();
    }

    /** The largest shift that is no matter. A rival has fewer replications, so chance alone shifts it further. */
    private static double bearable(Estimate change, Estimate baseline, int replications) {
        int oneIn = Math.max(RivalRuns.ONE_IN, change.values().length / replications);
        return Math.max(Math.sqrt(oneIn) * change.halfWidth(), NEGLIGIBLE * Math.abs(baseline.mean()));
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
