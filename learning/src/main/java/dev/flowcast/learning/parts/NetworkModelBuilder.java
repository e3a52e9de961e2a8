package dev.flowcast.learning.parts;

import dev.flowcast.learning.Ingredient;
import dev.flowcast.learning.TrainingOptions;
import dev.flowcast.learning.TrainingProgress;
import dev.flowcast.learning.attributes.CaseTraits;
import dev.flowcast.learning.routing.RoutingLearner;
import dev.flowcast.learning.times.MinedLog;
import dev.flowcast.learning.times.Moment;
import dev.flowcast.learning.times.NetworkPairLearner;
import dev.flowcast.learning.times.TimeRecipe;
import dev.flowcast.models.arrivals.ArrivalForecast;
import dev.flowcast.models.features.Traits;
import dev.flowcast.models.routing.GatewayRouting;
import dev.flowcast.models.store.ModelFolder;
import dev.flowcast.simulator.expression.Expression;
import dev.flowcast.simulator.parameters.Parameters;
import java.util.List;
import java.util.function.Function;

/** The steps by which a method with a diagram and a pair of networks fills its folder. */
public record NetworkModelBuilder(
        ControlFlow flow, TrainingOptions options, ModelFolder files, TrainingProgress progress) {
    public static final double NETWORKS_FROM = 0.15;
    public static final double NETWORKS_UNTIL = 0.9;

    public NetworkPairLearner.Result learnTimes(MinedLog mined, Function<Moment, TimeRecipe> recipes) {
        return NetworkPairLearner.learn(
                mined,
                options,
                recipes,
                files,
                done -> progress.report(
                        "Training the networks", NETWORKS_FROM + (NETWORKS_UNTIL - NETWORKS_FROM) * done));
    }

    /** Stores the diagram, arrivals and routing, and adds their readable stand-ins to the staff's parameters. */
    public Parameters complete(
            Parameters staffed,
            MinedLog mined,
            NetworkPairLearner.Result times,
            RoutingLearner.Memory memory,
            CaseTraits traits,
            ArrivalForecast arrivals) {
        files.putText(ModelFolder.PROCESS, flow.bpmn());
        files.putJson(ModelFolder.ARRIVALS, arrivals);
        List<GatewayRouting> routing = RoutingLearner.learn(
                flow.graph(),
                mined.tasks(),
                mined.caseWeights(),
                options.uses(Ingredient.HISTORY_ROUTING) ? memory : RoutingLearner.Memory.NONE,
                traits);
        files.putJson(
                Traits.FILE,
                traits.traits().conditions().stream().map(Expression::text).toList());
        files.putJson(ModelFolder.ROUTING, routing);
        return Demand.withDefaultRun(
                TypicalTimes.add(FlowParameters.add(staffed, flow.graph(), routing), times.work(), flow.log()),
                flow.log());
    }
}
