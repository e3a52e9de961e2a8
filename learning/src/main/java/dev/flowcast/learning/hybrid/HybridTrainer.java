package dev.flowcast.learning.hybrid;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.learning.Ingredient;
import dev.flowcast.learning.MethodTrainer;
import dev.flowcast.learning.TrainingOptions;
import dev.flowcast.learning.TrainingProgress;
import dev.flowcast.learning.attributes.Priorities;
import dev.flowcast.learning.causes.CauseSearch;
import dev.flowcast.learning.causes.CauseSettings;
import dev.flowcast.learning.causes.CauseWords;
import dev.flowcast.learning.causes.SamplingErrors;
import dev.flowcast.learning.causes.TrueArrivals;
import dev.flowcast.learning.causes.WaitCauses;
import dev.flowcast.learning.check.SelfChecker;
import dev.flowcast.learning.parts.ControlFlow;
import dev.flowcast.learning.parts.ModelFiller;
import dev.flowcast.learning.parts.TrainingNotes;
import dev.flowcast.learning.steps.StepLearner;
import dev.flowcast.learning.times.MinedLog;
import dev.flowcast.learning.times.Observations;
import dev.flowcast.mining.open.Export;
import dev.flowcast.mining.open.OpenCases;
import dev.flowcast.models.findings.SelfCheck;
import dev.flowcast.models.findings.WaitFindings;
import dev.flowcast.models.hybrid.HybridRuntime;
import dev.flowcast.models.runtime.Inference;
import dev.flowcast.models.steps.CaseMix;
import dev.flowcast.models.store.ModelFolder;
import dev.flowcast.models.timing.LoadEffect;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.graph.ProcessGraph;
import dev.flowcast.simulator.json.ParametersJson;
import dev.flowcast.simulator.parameters.Parameters;
import dev.flowcast.simulator.spi.Method;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Trains {@code hybrid}: the engine simulates each cause of waiting that the log shows, and networks that predict
 * distributions explain the rest.
 */
public final class HybridTrainer implements MethodTrainer {

    private record Attempt(ModelFolder files, SelfCheck check, Findings findings) {}

    @Override
    public boolean findsStarts() {
        return true;
    }

    @Override
    public Findings train(EventLog log, TrainingOptions given, ModelFolder files, TrainingProgress progress) {
        return train(OpenCases.of(log, Export.UNKNOWN), log, given, files, progress);
    }

    @Override
    public Findings train(
            OpenCases open, EventLog completed, TrainingOptions given, ModelFolder files, TrainingProgress progress) {
        progress.report("Finding the process", 0);
        StepLearner.prepare(completed.eventCount(), given);
        ControlFlow flow = ControlFlow.of(completed, given.bpmn());
        progress.report("Finding roles and calendars", ModelFiller.NETWORKS_FROM / 3);
        LogStudy study = LogStudy.of(flow, SeenCases.of(flow, open, given.export()), given);
        progress.report("Finding why cases wait", ModelFiller.NETWORKS_FROM / 2);
        WaitCauses causes = given.uses(Ingredient.WAIT_CAUSES)
                ? CauseSearch.find(
                        study.mined(),
                        study.staffed(),
                        study.priorities().ofCase(),
                        study.activitiesNeverDelayed(),
                        study.options())
                : WaitCauses.none(
                        study.mined(), study.staffed(), study.options().zone());

        Attempt best = attempt(study, causes, given.zone(), progress);
        List<String> notes = new ArrayList<>(study.notes());
        // What a user has stated is not ours to drop.
        if (!best.check.passed() && causes.hasAny() && given.known().isEmpty()) {
            Attempt simpler = attempt(
                    study,
                    causes.simplified(),
                    given.zone(),
                    (stage, done) -> progress.report("Trying a simpler explanation", ModelFiller.NETWORKS_UNTIL));
            if (simpler.check.passed() || SelfChecker.error(simpler.check) < SelfChecker.error(best.check)) {
                notes.add(
                        "With the causes of waiting that the log suggests, the model failed its self-check. Those waits count as plain delay instead.");
                best = simpler;
            }
        }
        files.putAll(best.files);
        notes.addAll(best.findings.notes());
        return new Findings(notes, best.findings.curves());
    }

    private static Attempt attempt(LogStudy study, WaitCauses found, ZoneId zoneOfLogs, TrainingProgress progress) {
        ModelFolder files = new ModelFolder();
        TrainingOptions options = study.options();
        OpenCases open = study.seen().open();
        LoadEffects speeds = new LoadEffects(study.mined(), study.plainWork());
        List<LoadEffect> effects = speeds.find(
                position -> !study.staffed().timedFromFirstEnd() && options.uses(Ingredient.ofLoad(position)));
        Observations work = speeds.removed(effects);
        StepLearner.Learned learned = new StepLearner(new Materials(study, found).of(work, effects), options)
                .learn(
                        halvings -> LogStudy.weights(open, options, halvings),
                        files,
                        ModelFiller.whileTraining(progress));
        MinedLog mined = study.mined().withWeights(learned.weights());
        WaitCauses fitted = found.withLog(mined);
        TrueArrivals arrivals = TrueArrivals.of(fitted, open.any());
        Priorities priorities = study.priorities().whereTasksQueue(fitted::queues);
        CaseMix mix = study.attributes()
                .mix(
                        open.log(),
                        halvings -> LogStudy.weights(open, options, halvings),
                        options.hasRecency() ? options.recency() : null);
        files.putJson(CaseMix.FILE, mix);
        Parameters common = new ModelFiller(study.flow(), options, files)
                .complete(
                        study.staffed().withPriorities(priorities.rules()).withCaseAttributes(mix.summaries()),
                        learned.routing(),
                        work.summaries(mined.tasks()),
                        arrivals.forecast())
                .withZone(zoneOfLogs);

        progress.report("Checking the model against its log", ModelFiller.NETWORKS_UNTIL);
        ProcessGraph graph = study.flow().graph();
        Method method = new HybridRuntime().parts(files).orElseThrow().method(Inference.KERNEL);
        boolean calibrates = fitted.hasHiddenLoad() && options.uses(Ingredient.CALIBRATION);
        Function<WaitCauses, Calibration> trial = tried -> new Calibration(
                Simulation.of(graph, new CauseSettings(tried).addTo(common)).withMethod(method),
                mined,
                arrivals.instants(),
                options.seed());
        WaitCauses causes = calibrates ? fitted.corrected(trial.apply(fitted)::excessWaiting) : fitted;
        CauseSettings settings = new CauseSettings(causes);
        Parameters parameters =
                calibrates ? trial.apply(causes).withDelaysScaled(causes::hasHiddenQueue) : settings.addTo(common);

        SelfCheck check = SelfChecker.check(
                Simulation.of(graph, parameters).withMethod(method),
                study.timed(),
                open.any(),
                arrivals.instants(),
                mined.caseWeights().recency().halvings(),
                options.seed());

        SamplingErrors errors = new SamplingErrors(causes, study.work().high());
        List<WaitFindings.Cause> inWords = Stream.concat(
                        new CauseWords(causes).all().stream(), priorities.findings().stream())
                .toList();
        files.putText(ModelFolder.PARAMETERS, ParametersJson.toText(parameters));
        files.putJson(SelfCheck.FILE, check);
        files.putJson(
                WaitFindings.FILE,
                new WaitFindings(
                        inWords,
                        errors.ofDemand(),
                        errors.ofWork(),
                        errors.ofOutsideParties(),
                        settings.rivals(parameters)));
        List<String> notes = new ArrayList<>(TrainingNotes.onWhatIsMissing(mined.staff(), learned.curves()));
        notes.addAll(TrainingNotes.onLeaversAndLoad(mined.staff(), learned.timing()));
        notes.addAll(TrainingNotes.onTimers(learned.timing()));
        if (!options.hasRecency() && learned.weights().recency().halvings() > 0) {
            notes.add("Recent cases predict later ones better than old ones do, so they count more (--recency %d)."
                    .formatted(Math.round(learned.weights().recency().halvings())));
        }
        return new Attempt(files, check, new Findings(notes, learned.curves()));
    }
}
