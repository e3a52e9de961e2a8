package dev.flowcast.learning.rims;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.learning.Ingredient;
import dev.flowcast.learning.MethodTrainer;
import dev.flowcast.learning.TrainingOptions;
import dev.flowcast.learning.TrainingProgress;
import dev.flowcast.learning.arrivals.ArrivalLearner;
import dev.flowcast.learning.network.NetworkTrainer;
import dev.flowcast.learning.parts.ControlFlow;
import dev.flowcast.learning.parts.ModelFiller;
import dev.flowcast.learning.parts.TrainingNotes;
import dev.flowcast.learning.routing.BranchCounts;
import dev.flowcast.learning.staff.DiscoveredStaff;
import dev.flowcast.learning.times.MinedLog;
import dev.flowcast.learning.times.Moment;
import dev.flowcast.mining.load.TaskTable;
import dev.flowcast.models.TrainingCurve;
import dev.flowcast.models.features.Ngrams;
import dev.flowcast.models.routing.GatewayRouting;
import dev.flowcast.models.store.ModelFolder;
import dev.flowcast.models.timing.Timing;
import dev.flowcast.simulator.Replications;
import dev.flowcast.simulator.json.ParametersJson;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;

/** Trains the RIMS paper's model: pools of equal people, and networks that see work in progress and occupancy. */
public final class RimsTrainer implements MethodTrainer {
    /** Of the time, on the public logs. */
    private static final double NETWORKS_FROM = 0.3;

    @Override
    public Findings train(EventLog log, TrainingOptions options, ModelFolder files, TrainingProgress progress) {
        return learn(log, options.without(Ingredient.QUEUE_FEATURE).without(Ingredient.EARLY_REQUEST), files, progress);
    }

    /** With every ingredient that the options leave in. */
    static Findings learn(EventLog log, TrainingOptions options, ModelFolder files, TrainingProgress progress) {
        progress.report("Finding the process and its roles", 0);
        PooledLog pooled = PooledLog.of(log, options);
        ControlFlow flow = pooled.flow();
        MinedLog mined = pooled.mined();
        TaskTable tasks = mined.tasks();
        DiscoveredStaff staff = mined.staff();

        ModelFiller filler = new ModelFiller(flow, options, files);
        DoubleConsumer training = ModelFiller.whileTraining(progress, NETWORKS_FROM);
        List<PointLearner.Learned> learned = Replications.run(2, 2, index -> {
            Moment moment = Moment.values()[index];
            return new PointLearner(mined, moment, options).learn(moment == Moment.ENABLEMENT ? training : done -> {});
        });
        files.putJson(
                ModelFolder.TIMING,
                new Timing(
                        options.zone().getId(),
                        tasks.activities(),
                        staff.roleOfActivity(),
                        learned.get(0).model(),
                        learned.get(1).model(),
                        learned.get(0).queueing(),
                        0));
        files.putJson(
                Ngrams.FILE,
                new Ngrams(
                        options.uses(Ingredient.EARLY_REQUEST),
                        options.uses(Ingredient.LINEAR_TIMES),
                        learned.get(0).layout(),
                        learned.get(1).layout()));
        List<TrainingCurve> curves = new ArrayList<>();
        store(Timing.WAITING, learned.get(0), files, curves);
        store(Timing.PROCESSING, learned.get(1), files, curves);
        List<GatewayRouting> routing = new BranchCounts(
                        flow.graph(),
                        tasks.activities(),
                        flow.cases(),
                        c -> mined.caseWeights().recent()[c])
                .overall();
        files.putText(
                ModelFolder.PARAMETERS,
                ParametersJson.toText(filler.complete(
                        pooled.pools(),
                        routing,
                        learned.get(1).observed().summaries(tasks),
                        ArrivalLearner.fit(flow.log(), options.zone()))));
        List<String> notes = new ArrayList<>(flow.notes());
        notes.addAll(TrainingNotes.onWhatIsMissing(staff, curves));
        return new Findings(notes, curves);
    }

    private static void store(
            String name, PointLearner.Learned learned, ModelFolder files, List<TrainingCurve> curves) {
        NetworkTrainer.Result network = learned.network();
        if (network != null) {
            files.putJson(ModelFolder.weightsOf(name), network.weights());
            files.put(ModelFolder.archiveOf(name), network.archive());
            curves.add(new TrainingCurve(name, network.curve()));
        }
    }
}
