package dev.flowcast.learning.hybrid;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.learning.Ingredient;
import dev.flowcast.learning.MethodTrainer;
import dev.flowcast.learning.TrainingOptions;
import dev.flowcast.learning.TrainingProgress;
import dev.flowcast.learning.causes.CauseSearch;
import dev.flowcast.learning.causes.WaitCauses;
import dev.flowcast.learning.parts.ControlFlow;
import dev.flowcast.learning.parts.ModelFiller;
import dev.flowcast.learning.steps.StepLearner;
import dev.flowcast.mining.open.Export;
import dev.flowcast.mining.open.OpenCases;
import dev.flowcast.models.store.ModelFolder;
import java.util.stream.Stream;

/**
 * Trains {@code hybrid}: the engine simulates each cause of waiting that the log shows, and networks that predict
 * distributions explain the rest.
 */
public final class HybridTrainer implements MethodTrainer {
    /** Of the time, on the public logs. */
    private static final double NETWORKS_FROM = 0.5;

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
        progress.report("Finding roles and calendars", NETWORKS_FROM / 3);
        ObservedLog observed = ObservedLog.of(flow, SeenCases.of(flow, open, given.export()), given);
        progress.report("Finding why cases wait", NETWORKS_FROM / 2);
        WaitCauses causes = given.uses(Ingredient.WAIT_CAUSES)
                ? CauseSearch.find(
                        observed.mined(),
                        observed.staffed(),
                        observed.priorities().ofCase(),
                        observed.activitiesNeverDelayed(),
                        observed::weightsOfWaits,
                        observed.options())
                : WaitCauses.none(
                        observed.mined(), observed.staffed(), observed.options().zone());

        FittedPredictor predictor =
                FittedPredictor.of(observed, causes, ModelFiller.whileTraining(progress, NETWORKS_FROM));
        progress.report("Checking the model against its log", ModelFiller.NETWORKS_UNTIL);
        CheckedModel.of(observed, predictor).writeInto(files, observed, given.zone());
        return new Findings(
                Stream.concat(observed.notes().stream(), predictor.notes(given).stream())
                        .toList(),
                predictor.learned().curves());
    }
}
