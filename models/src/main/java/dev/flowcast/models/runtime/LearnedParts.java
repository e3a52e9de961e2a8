package dev.flowcast.models.runtime;

import dev.flowcast.models.arrivals.ArrivalForecast;
import dev.flowcast.models.features.NetworkInputs;
import dev.flowcast.models.features.RoleCapacity;
import dev.flowcast.models.features.Traits;
import dev.flowcast.models.features.WeekTime;
import dev.flowcast.models.features.WindowEncoder;
import dev.flowcast.models.lstm.LstmWeights;
import dev.flowcast.models.lstm.Predictor;
import dev.flowcast.models.routing.GatewayRouting;
import dev.flowcast.models.routing.RoutingTable;
import dev.flowcast.models.store.ModelFolder;
import dev.flowcast.models.timing.Readout;
import dev.flowcast.models.timing.TimeEstimator;
import dev.flowcast.models.timing.TimeModel;
import dev.flowcast.models.timing.Timing;
import dev.flowcast.simulator.graph.ProcessGraph;
import dev.flowcast.simulator.parameters.Parameters;
import dev.flowcast.simulator.spi.Behaviour;
import dev.flowcast.simulator.spi.Method;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The arrival forecast, routing trees and networks of a model, read once and shared by all replications. */
public final class LearnedParts {
    private final ModelFolder files;
    private final ZoneId zone;
    private final ArrivalForecast arrivals;
    private final List<GatewayRouting> routing;
    private final Timing timing;
    private final Traits traits;
    private final Function<TimeModel, Readout> readouts;
    private final Map<String, LstmWeights> networks = new HashMap<>();

    public LearnedParts(ModelFolder files, Function<TimeModel, Readout> readouts) {
        this.readouts = readouts;
        this.files = files;

        arrivals = files.json(ModelFolder.ARRIVALS, ArrivalForecast.class);
        routing = List.of(files.json(ModelFolder.ROUTING, GatewayRouting[].class));
        timing = files.json(ModelFolder.TIMING, Timing.class);
        traits = new Traits(files.has(Traits.FILE) ? List.of(files.json(Traits.FILE, String[].class)) : List.of());
        zone = ZoneId.of(timing.zone());
        for (String name : List.of(Timing.WAITING, Timing.PROCESSING)) {
            if (files.has(ModelFolder.weightsOf(name))) {
                networks.put(name, files.json(ModelFolder.weightsOf(name), LstmWeights.class));
            }
        }
    }

    public List<GatewayRouting> routing() {
        return routing;
    }

    /** The zone on whose clock the process keeps its weekly rhythm. */
    public ZoneId zone() {
        return zone;
    }

    public Traits traits() {
        return traits;
    }

    public Timing timing() {
        return timing;
    }

    /** The runtime integration: the engine asks the networks as each task comes up. */
    public Method method(Inference inference) {
        return (context, fromParameters) -> {
            Parameters parameters = context.parameters();
            LiveState state = liveState(context.graph());
            LearnedTimes times = new LearnedTimes(
                    estimators(parameters, inference), state, context.graph(), parameters, fromParameters);
            return new Behaviour(
                    LearnedArrivals.of(arrivals, parameters.arrivals(), fromParameters.arrivals()),
                    new LearnedRouter(
                            new RoutingTable(routing, context.graph(), parameters), state, fromParameters.router()),
                    fromParameters.allocator(),
                    times,
                    times,
                    state);
        };
    }

    public LiveState liveState(ProcessGraph graph) {
        return new LiveState(graph, timing.activities(), timing.roleOfActivity(), zone, traits);
    }

    public Estimators estimators(Parameters parameters, Inference inference) {
        double[] capacity = RoleCapacity.of(parameters, timing.activities(), timing.roleOfActivity());
        return new Estimators(
                estimator(Timing.WAITING, timing.waiting(), capacity, inference),
                estimator(Timing.PROCESSING, timing.processing(), capacity, inference),
                timing.queueing());
    }

    private TimeEstimator estimator(String name, TimeModel model, double[] capacity, Inference inference) {
        LstmWeights weights = networks.get(name);
        Predictor network = weights == null ? null : inference.open(weights, files.bytes(ModelFolder.archiveOf(name)));
        NetworkInputs inputs = weights == null
                ? NetworkInputs.declared(model.load().get(0).centre().length)
                : NetworkInputs.of(weights);
        return new TimeEstimator(
                model,
                new WindowEncoder(
                        inputs, model.steps(), model.load(), timing.roleOfActivity(), capacity, new WeekTime(zone)),
                network,
                readouts.apply(model));
    }
}
