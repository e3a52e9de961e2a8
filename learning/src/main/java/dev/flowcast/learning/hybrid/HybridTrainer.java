package dev.flowcast.learning.hybrid;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.learning.Ingredient;
import dev.flowcast.learning.MethodTrainer;
import dev.flowcast.learning.Provenances;
import dev.flowcast.learning.TrainingOptions;
import dev.flowcast.learning.TrainingProgress;
import dev.flowcast.learning.parts.ControlFlow;
import dev.flowcast.learning.parts.NetworkModelBuilder;
import dev.flowcast.learning.parts.TrainingNotes;
import dev.flowcast.learning.routing.RoutingLearner;
import dev.flowcast.learning.staff.DiscoveredStaff;
import dev.flowcast.learning.staff.StaffMiner;
import dev.flowcast.learning.staff.StaffParameters;
import dev.flowcast.learning.times.MinedLog;
import dev.flowcast.learning.times.NetworkPairLearner;
import dev.flowcast.learning.weights.CaseWeights;
import dev.flowcast.learning.weights.Drift;
import dev.flowcast.mining.load.TaskTable;
import dev.flowcast.models.hybrid.HybridRuntime;
import dev.flowcast.models.runtime.Inference;
import dev.flowcast.models.store.ModelFolder;
import dev.flowcast.models.timing.Timing;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.json.ParametersJson;
import dev.flowcast.simulator.parameters.Parameters;
import java.util.ArrayList;
import java.util.List;

/** Trains {@code hybrid}: the engine explains queueing, and networks that predict distributions explain the rest. */
public final class HybridTrainer implements MethodTrainer {

    private static final double GAIN_FOR_AGES = 0.03;

    @Override
    public Findings train(EventLog whole, TrainingOptions given, ModelFolder files, TrainingProgress progress) {
        progress.report("Finding the process", 0);
        ControlFlow flow = ControlFlow.of(whole, given.bpmn());
        List<String> notes = new ArrayList<>(flow.notes());
        EventLog log = flow.log();

        progress.report("Finding roles and calendars", NetworkModelBuilder.NETWORKS_FROM / 2);

        TrainingOptions options =
                given.uses(Ingredient.DAYLIGHT_SAVING) ? given.withZone(RhythmZone.of(log, given.zone())) : given;
        if (!options.zone().equals(given.zone())) {
            notes.add(
                    "Working hours move with daylight saving as in %s, so calendars are on that zone's clock. Give --zone to use your own."
                            .formatted(options.zone()));
        }
        TaskTable tasks = new TaskTable(flow.cases(), log.activities(), log.resources());
        DiscoveredStaff staff = StaffMiner.mine(tasks, options.zone());
        Parameters staffed = StaffParameters.individuals(staff, tasks.activities(), options.zone());
        long ramp = Math.min(Provenances.longCycleTime(log), (log.lastEnd() - log.firstStart()) / 4);
        MinedLog mined = MinedLog.of(log, tasks, staff, staffed, weights(log, options, notes), ramp);

        NetworkModelBuilder builder = new NetworkModelBuilder(flow, options, files, progress);
        NetworkPairLearner.Result learned =
                builder.learnTimes(mined, moment -> new DistributionRecipe(mined, moment, options));
        Parameters parameters =
                builder.complete(staffed, mined, learned, memory(learned)).withZone(given.zone());
        if (options.uses(Ingredient.CALIBRATION)) {
            progress.report("Checking the model against its log", NetworkModelBuilder.NETWORKS_UNTIL);
            Simulation trial = Simulation.of(flow.graph(), parameters)
                    .withMethod(new HybridRuntime().parts(files).orElseThrow().method(Inference.KERNEL));
            parameters = Calibration.calibrated(trial, mined, options.seed());
        }
        files.putText(ModelFolder.PARAMETERS, ParametersJson.toText(parameters));
        notes.addAll(TrainingNotes.onWhatIsMissing(staff, learned));
        notes.addAll(TrainingNotes.onLeaversAndLoad(staff, learned));
        return new MethodTrainer.Findings(notes, learned.curves());
    }

    private static CaseWeights weights(EventLog log, TrainingOptions options, List<String> notes) {

        double halvings = options.recency();
        if (!options.hasRecency()) {
            halvings = Drift.recency(log);
            if (halvings > 0) {
                notes.add("Recent cases predict later ones better than old ones do, so they count more (--recency %d)."
                        .formatted(Math.round(halvings)));
            }
        }
        return options.uses(Ingredient.CUT_OFF_WEIGHTS)
                ? CaseWeights.correctingCutOff(log, halvings)
                : CaseWeights.plain(log, halvings);
    }

    /** Choosing by a case's age needs simulated ages that go with its path, which only a good network gives. */
    private static RoutingLearner.Memory memory(NetworkPairLearner.Result learned) {
        boolean agesHold = learned.curves().stream()
                .anyMatch(curve -> curve.network().equals(Timing.WAITING) && curve.gain() >= GAIN_FOR_AGES);
        return agesHold ? RoutingLearner.Memory.PATH_AND_AGE : RoutingLearner.Memory.PATH;
    }
}
