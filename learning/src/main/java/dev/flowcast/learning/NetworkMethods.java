package dev.flowcast.learning;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.learning.arrivals.ArrivalLearner;
import dev.flowcast.learning.routing.RoutingLearner;
import dev.flowcast.learning.staff.Staff;
import dev.flowcast.learning.staff.StaffMiner;
import dev.flowcast.learning.staff.StaffParameters;
import dev.flowcast.learning.times.Calibration;
import dev.flowcast.learning.times.MinedLog;
import dev.flowcast.learning.times.TimingLearner;
import dev.flowcast.learning.weights.CaseWeights;
import dev.flowcast.learning.weights.Drift;
import dev.flowcast.mining.load.MinedLoad;
import dev.flowcast.mining.load.TaskTable;
import dev.flowcast.models.LearningMethod;
import dev.flowcast.models.ModelFolder;
import dev.flowcast.models.features.RoleCapacity;
import dev.flowcast.models.routing.GatewayRouting;
import dev.flowcast.models.runtime.Inference;
import dev.flowcast.models.runtime.LearnedParts;
import dev.flowcast.models.timing.Timing;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.json.ParametersJson;
import dev.flowcast.simulator.parameters.Parameters;
import java.util.ArrayList;
import java.util.List;

/** Trains {@code hybrid} and the RIMS methods, which differ only in their staff and in what their networks predict. */
final class NetworkMethods {
    private static final double NETWORKS_FROM = 0.15;
    private static final double NETWORKS_UNTIL = 0.9;
    private static final int MOST_CASES_BY_DEFAULT = 5000;
    private static final double GAIN_FOR_AGES = 0.03;

    private NetworkMethods() {}

    static MethodTrainer.Findings train(
            EventLog whole, TrainingOptions given, ModelFolder files, TrainingProgress progress) {
        progress.report("Finding the process", 0);
        ControlFlow flow = ControlFlow.of(whole, given.bpmn());
        List<String> notes = new ArrayList<>(flow.notes());
        EventLog log = flow.log();

        progress.report("Finding roles and calendars", NETWORKS_FROM / 2);
        boolean hybrid = given.method() == LearningMethod.HYBRID;
        TrainingOptions options = hybrid && given.uses(Ingredient.DAYLIGHT_SAVING)
                ? given.withZone(RhythmZone.of(log, given.zone()))
                : given;
        if (!options.zone().equals(given.zone())) {
            notes.add(
                    "Working hours move with daylight saving as in %s, so calendars are on that zone's clock. Give --zone to use your own."
                            .formatted(options.zone()));
        }
        TaskTable tasks = new TaskTable(flow.cases(), log.activities(), log.resources());
        Staff staff = StaffMiner.mine(tasks, options.zone());
        Parameters parameters = hybrid
                ? StaffParameters.individuals(staff, tasks.activities(), options.zone())
                : StaffParameters.pools(staff, tasks.activities(), options.zone());
        CaseWeights weights = weights(log, options, notes);

        files.putText(ModelFolder.PROCESS, flow.bpmn());
        files.putJson(ModelFolder.ARRIVALS, ArrivalLearner.fit(log, options.zone()));

        long ramp = hybrid ? Math.min(Provenances.longCycleTime(log), (log.lastEnd() - log.firstStart()) / 4) : 0;
        MinedLog mined = new MinedLog(
                tasks,
                staff,
                new MinedLoad(tasks, staff.roleOfActivity()),
                RoleCapacity.of(parameters, tasks.activities(), staff.roleOfActivity()),
                weights,
                log.firstStart() + ramp,
                log.lastEnd() - ramp);
        TimingLearner.Result learned = TimingLearner.learn(
                mined,
                options,
                files,
                done -> progress.report(
                        "Training the networks", NETWORKS_FROM + (NETWORKS_UNTIL - NETWORKS_FROM) * done));

        List<GatewayRouting> routing = RoutingLearner.learn(flow.graph(), tasks, weights, memory(options, learned));
        files.putJson(ModelFolder.ROUTING, routing);

        parameters = TypicalTimes.add(FlowParameters.add(parameters, flow.graph(), routing), learned.work(), log)
                .withCases(Math.min(MOST_CASES_BY_DEFAULT, log.traces().size()))
                .withStart(log.lastEnd())
                .withZone(given.zone());
        if (hybrid && options.uses(Ingredient.CALIBRATION)) {
            progress.report("Checking the model against its log", NETWORKS_UNTIL);
            Simulation trial = Simulation.of(flow.graph(), parameters)
                    .withMethod(new LearnedParts(files).method(Inference.KERNEL));
            parameters = Calibration.calibrated(trial, mined, options.seed());
        }
        files.putText(ModelFolder.PARAMETERS, ParametersJson.toText(parameters));
        notes.addAll(TrainingNotes.on(staff, learned, options));
        return new MethodTrainer.Findings(notes, learned.curves());
    }

    private static CaseWeights weights(EventLog log, TrainingOptions options, List<String> notes) {
        boolean hybrid = options.method() == LearningMethod.HYBRID;
        double halvings = options.recency();
        if (hybrid && !options.hasRecency()) {
            halvings = Drift.recency(log);
            if (halvings > 0) {
                notes.add("Recent cases predict later ones better than old ones do, so they count more (--recency %d)."
                        .formatted(Math.round(halvings)));
            }
        }
        return hybrid && options.uses(Ingredient.CUT_OFF_WEIGHTS)
                ? CaseWeights.correctingCutOff(log, halvings)
                : CaseWeights.plain(log, halvings);
    }

    /** Choosing by a case's age needs simulated ages that go with its path, which only a good network gives. */
    private static RoutingLearner.Memory memory(TrainingOptions options, TimingLearner.Result learned) {
        if (!options.uses(Ingredient.HISTORY_ROUTING)) {
            return RoutingLearner.Memory.NONE;
        }
        boolean agesHold = options.method() == LearningMethod.HYBRID
                && learned.curves().stream()
                        .anyMatch(curve -> curve.network().equals(Timing.WAITING) && curve.gain() >= GAIN_FOR_AGES);
        return agesHold ? RoutingLearner.Memory.PATH_AND_AGE : RoutingLearner.Memory.PATH;
    }
}
