package dev.flowcast.learning.parts;

import dev.flowcast.learning.TrainingOptions;
import dev.flowcast.learning.TrainingProgress;
import dev.flowcast.models.arrivals.ArrivalForecast;
import dev.flowcast.models.routing.GatewayRouting;
import dev.flowcast.models.store.ModelFolder;
import dev.flowcast.simulator.parameters.Parameters;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.apache.commons.math3.stat.descriptive.StatisticalSummary;

/** What every method with a diagram and networks puts into its folder. */
public record ModelFiller(ControlFlow flow, TrainingOptions options, ModelFolder files) {
    public static final double NETWORKS_UNTIL = 0.9;

    /** @param from the share of the method's time that has usually passed before its networks */
    public static DoubleConsumer whileTraining(TrainingProgress progress, double from) {
        return done -> progress.report("Training the networks", from + (NETWORKS_UNTIL - from) * done);
    }

    /**
     * Stores the diagram, arrivals and routing, and adds their readable stand-ins to the staff's parameters.
     *
     * @param work each activity's working time in seconds
     */
    public Parameters complete(
            Parameters staffed, List<GatewayRouting> routing, List<StatisticalSummary> work, ArrivalForecast arrivals) {
        files.putText(ModelFolder.PROCESS, flow.bpmn());
        files.putJson(ModelFolder.ARRIVALS, arrivals);
        files.putJson(ModelFolder.ROUTING, routing);
        return Demand.withDefaultRun(
                TypicalTimes.add(
                        FlowParameters.add(staffed, flow, routing, true), work, flow.log(), options.endOf(flow.log())),
                flow.log(),
                options);
    }
}
