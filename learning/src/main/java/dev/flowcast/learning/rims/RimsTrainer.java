package dev.flowcast.learning.rims;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.learning.Ingredient;
import dev.flowcast.learning.MethodTrainer;
import dev.flowcast.learning.TrainingOptions;
import dev.flowcast.learning.TrainingProgress;
import dev.flowcast.learning.arrivals.ArrivalLearner;
import dev.flowcast.learning.attributes.CaseTraits;
import dev.flowcast.learning.parts.ControlFlow;
import dev.flowcast.learning.parts.NetworkModelBuilder;
import dev.flowcast.learning.parts.TrainingNotes;
import dev.flowcast.learning.routing.RoutingLearner;
import dev.flowcast.learning.staff.DiscoveredStaff;
import dev.flowcast.learning.staff.StaffMiner;
import dev.flowcast.learning.staff.StaffParameters;
import dev.flowcast.learning.times.MinedLog;
import dev.flowcast.learning.times.Moment;
import dev.flowcast.learning.times.NetworkPairLearner;
import dev.flowcast.learning.weights.CaseWeights;
import dev.flowcast.mining.load.TaskTable;
import dev.flowcast.models.store.ModelFolder;
import dev.flowcast.simulator.json.ParametersJson;
import dev.flowcast.simulator.parameters.Parameters;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;

/** Trains the RIMS paper's model: pools of equal people, and networks that see work in progress and occupancy. */
public final class RimsTrainer implements MethodTrainer {
    private final BiPredicate<Moment, Integer> queueInputs;

    public RimsTrainer() {
        this((moment, position) -> false);
    }

    /** @param queueInputs which network is also given which queue length of a load reading */
    RimsTrainer(BiPredicate<Moment, Integer> queueInputs) {
        this.queueInputs = queueInputs;
    }

    @Override
    public Findings train(EventLog whole, TrainingOptions options, ModelFolder files, TrainingProgress progress) {
        progress.report("Finding the process", 0);
        ControlFlow flow = ControlFlow.of(whole, options.bpmn());
        EventLog log = flow.log();

        progress.report("Finding roles", NetworkModelBuilder.NETWORKS_FROM / 2);
        TaskTable tasks = new TaskTable(flow.cases(), log.activities(), log.resources());
        DiscoveredStaff staff = StaffMiner.mine(tasks, options.zone());
        Parameters pools = StaffParameters.pools(staff, tasks.activities(), options.zone());
        MinedLog mined = MinedLog.of(log, tasks, staff, pools, CaseWeights.plain(log, options.recency()), 0);

        NetworkModelBuilder builder = new NetworkModelBuilder(flow, options, files, progress);
        NetworkPairLearner.Result times = builder.learnTimes(
                mined, moment -> new PointRecipe(mined, moment, position -> isInput(moment, position, options)));
        files.putText(
                ModelFolder.PARAMETERS,
                ParametersJson.toText(builder.complete(
                        pools,
                        mined,
                        times,
                        RoutingLearner.Memory.PATH,
                        CaseTraits.none(log),
                        ArrivalLearner.fit(log, options.zone()))));

        List<String> notes = new ArrayList<>(flow.notes());
        notes.addAll(TrainingNotes.onWhatIsMissing(staff, times));
        return new Findings(notes, times.curves());
    }

    private boolean isInput(Moment moment, int position, TrainingOptions options) {
        Ingredient ingredient = Ingredient.ofLoad(position);
        return ingredient == Ingredient.QUEUE_LENGTH ? queueInputs.test(moment, position) : options.uses(ingredient);
    }
}
