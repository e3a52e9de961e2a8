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
import dev.flowcast.learning.parts.NetworkModelBuilder;
import dev.flowcast.learning.parts.TrainingNotes;
import dev.flowcast.learning.routing.RoutingLearner;
import dev.flowcast.learning.times.MinedLog;
import dev.flowcast.learning.times.Moment;
import dev.flowcast.learning.times.NetworkPairLearner;
import dev.flowcast.models.findings.SelfCheck;
import dev.flowcast.models.findings.WaitFindings;
import dev.flowcast.models.hybrid.HybridRuntime;
import dev.flowcast.models.runtime.Inference;
import dev.flowcast.models.store.ModelFolder;
import dev.flowcast.models.timing.Timing;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.graph.ProcessGraph;
import dev.flowcast.simulator.json.ParametersJson;
import dev.flowcast.simulator.parameters.Parameters;
import dev.flowcast.simulator.spi.Method;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Trains {@code hybrid}: the engine simulates each cause of waiting that the log shows, and networks that predict
 * distributions explain the rest.
 */
public final class HybridTrainer implements MethodTrainer {
    private static final double GAIN_FOR_AGES = 0.03;

    private record Attempt(ModelFolder files, SelfCheck check, Findings findings) {}

    @Override
    public boolean findsStarts() {
        return true;
    }

    @Override
    public Findings train(EventLog log, TrainingOptions given, ModelFolder files, TrainingProgress progress) {
        progress.report("Finding the process", 0);
        ControlFlow flow = ControlFlow.of(log, given.bpmn());
        progress.report("Finding roles and calendars", NetworkModelBuilder.NETWORKS_FROM / 3);
        LogStudy study = LogStudy.of(flow, given);
        progress.report("Finding why cases wait", NetworkModelBuilder.NETWORKS_FROM / 2);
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
                    (stage, done) ->
                            progress.report("Trying a simpler explanation", NetworkModelBuilder.NETWORKS_UNTIL));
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

    private static Attempt attempt(LogStudy study, WaitCauses fitted, ZoneId zoneOfLogs, TrainingProgress progress) {
        ModelFolder files = new ModelFolder();
        TrainingOptions options = study.options();
        MinedLog mined = study.mined();
        NetworkModelBuilder builder = new NetworkModelBuilder(study.flow(), options, files, progress);
        NetworkPairLearner.Result learned = builder.learnTimes(
                mined,
                moment -> moment == Moment.START
                        ? DistributionRecipe.ofWork(
                                mined, study.plainWork(), !study.staffed().timedFromFirstEnd(), options)
                        : DistributionRecipe.ofDelays(
                                mined, fitted.remaining(study.delays()), fitted::explains, options));
        TrueArrivals arrivals = TrueArrivals.of(fitted);
        Priorities priorities = study.priorities().whereTasksQueue(fitted::queues);
        Parameters common = builder.complete(
                        study.staffed().withPriorities(priorities.rules()),
                        mined.withTasks(fitted.asIntended()),
                        learned,
                        memory(learned),
                        study.traits(),
                        arrivals.forecast())
                .withZone(zoneOfLogs);

        progress.report("Checking the model against its log", NetworkModelBuilder.NETWORKS_UNTIL);
        ProcessGraph graph = study.flow().graph();
        Method method = new HybridRuntime().parts(files).orElseThrow().method(Inference.KERNEL);
        WaitCauses causes = fitted.hasHiddenLoad() && options.uses(Ingredient.CALIBRATION)
                ? fitted.corrected(Calibration.excessWaiting(
                        Simulation.of(graph, new CauseSettings(fitted).addTo(common))
                                .withMethod(method),
                        mined,
                        arrivals.instants(),
                        options.seed()))
                : fitted;
        CauseSettings settings = new CauseSettings(causes);
        Parameters parameters = settings.addTo(common);
        if (options.uses(Ingredient.CALIBRATION)) {
            parameters = Calibration.calibrated(
                    Simulation.of(graph, parameters).withMethod(method), mined, arrivals.instants(), options.seed());
        }
        SelfCheck check = SelfChecker.check(
                Simulation.of(graph, parameters).withMethod(method),
                study.timed(),
                arrivals.instants(),
                mined.caseWeights().recency().halvings(),
                options.seed());

        SamplingErrors errors = new SamplingErrors(causes, study.work().high());
        List<WaitFindings.Cause> found = Stream.concat(
                        new CauseWords(causes).all().stream(), priorities.findings().stream())
                .toList();
        files.putText(ModelFolder.PARAMETERS, ParametersJson.toText(parameters));
        files.putJson(SelfCheck.FILE, check);
        files.putJson(
                WaitFindings.FILE,
                new WaitFindings(
                        found,
                        errors.ofDemand(),
                        errors.ofWork(),
                        errors.ofOutsideParties(),
                        settings.rivals(parameters)));
        List<String> notes = new ArrayList<>(TrainingNotes.onWhatIsMissing(mined.staff(), learned));
        notes.addAll(TrainingNotes.onLeaversAndLoad(mined.staff(), learned));
        return new Attempt(files, check, new Findings(notes, learned.curves()));
    }

    /** Choosing by a case's age needs simulated ages that go with its path, which only a good network gives. */
    private static RoutingLearner.Memory memory(NetworkPairLearner.Result learned) {
        boolean agesHold = learned.curves().stream()
                .anyMatch(curve -> curve.network().equals(Timing.WAITING) && curve.gain() >= GAIN_FOR_AGES);
        return agesHold ? RoutingLearner.Memory.PATH_AND_AGE : RoutingLearner.Memory.PATH;
    }
}
