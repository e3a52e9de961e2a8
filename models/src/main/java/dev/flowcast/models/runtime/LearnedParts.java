package dev.flowcast.models.runtime;

import dev.flowcast.models.arrivals.ArrivalForecast;
import dev.flowcast.models.features.LoadInputs;
import dev.flowcast.models.features.NetworkInputs;
import dev.flowcast.models.features.RoleCapacity;
import dev.flowcast.models.features.Traits;
import dev.flowcast.models.features.WeekTime;
import dev.flowcast.models.features.WindowEncoder;
import dev.flowcast.models.lstm.LstmWeights;
import dev.flowcast.models.lstm.Predictor;
import dev.flowcast.models.routing.GatewayRouting;
import dev.flowcast.models.routing.RoutingTable;
import dev.flowcast.models.steps.CaseMix;
import dev.flowcast.models.steps.StepNetwork;
import dev.flowcast.models.steps.StepPredictor;
import dev.flowcast.models.store.ModelFolder;
import dev.flowcast.models.timing.Readout;
import dev.flowcast.models.timing.TimeEstimator;
import dev.flowcast.models.timing.TimeModel;
import dev.flowcast.models.timing.TimeNetwork;
import dev.flowcast.models.timing.Timing;
import dev.flowcast.simulator.graph.ProcessGraph;
import dev.flowcast.simulator.parameters.Activity;
import dev.flowcast.simulator.parameters.Parameters;
import dev.flowcast.simulator.parameters.Resource;
import dev.flowcast.simulator.spi.Behaviour;
import dev.flowcast.simulator.spi.Method;
import dev.flowcast.simulator.spi.TaskView;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The arrival forecast, routing trees and networks of a model, read once and shared by all replications. */
public final class LearnedParts {
    private final ModelFolder files;
    private final ZoneId zone;
    private final ArrivalForecast arrivals;
    private final List<GatewayRouting> routing;
    private final Timing timing;
    private final Traits traits;
    private final CaseMix mix;
    private final @Nullable StepNetwork steps;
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
        mix = files.has(CaseMix.FILE) ? files.json(CaseMix.FILE, CaseMix.class) : CaseMix.NONE;
        String stepsFile = ModelFolder.weightsOf(StepNetwork.NAME);
        steps = files.has(stepsFile) ? files.json(stepsFile, StepNetwork.class) : null;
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
            LiveState state = liveState(context.graph(), parameters);
            Estimators estimators = estimators(context.graph(), parameters, inference);
            LearnedTimes times = new LearnedTimes(estimators, state, context.graph(), parameters, fromParameters);
            state.whenSkipped(times::ifNotSkipped);
            return new Behaviour(
                    mix.joinedTo(
                            LearnedArrivals.of(arrivals, parameters.arrivals(), fromParameters.arrivals()), parameters),
                    new LearnedRouter(estimators.routing(), state, fromParameters.router()),
                    fromParameters.allocator(),
                    times,
                    times,
                    state);
        };
    }

    public LiveState liveState(ProcessGraph graph, Parameters parameters) {
        double[] factors = graph.nodes().stream()
                .map(parameters::activity)
                .mapToDouble(Activity::durationFactor)
                .toArray();
        double[] speeds =
                parameters.resources().stream().mapToDouble(Resource::speed).toArray();
        return new LiveState(
                graph,
                timing.activities(),
                timing.roleOfActivity(),
                zone,
                traits,
                task -> factors[task.node()] / (task.resource() == TaskView.NO_RESOURCE ? 1 : speeds[task.resource()]));
    }

    public Estimators estimators(ProcessGraph graph, Parameters parameters, Inference inference) {
        double[] capacity = RoleCapacity.of(parameters, timing.activities(), timing.roleOfActivity());
        StepPredictor predictor = steps == null
                ? null
                : new StepPredictor(
                        steps,
                        weights -> inference.open(weights, files.bytes(ModelFolder.archiveOf(StepNetwork.NAME))),
                        new WeekTime(zone));
        BiFunction<String, TimeModel, TimeEstimator> open = (name, model) -> {
            LoadInputs load = new LoadInputs(model.load(), timing.roleOfActivity(), capacity);
            TimeNetwork network = predictor == null || steps == null
                    ? windowed(name, model, load, inference)
                    : predictor.times(
                            name.equals(Timing.WAITING) ? steps.delays() : steps.work(),
                            load,
                            model.load().get(0).centre().length);
            return new TimeEstimator(model, load, network, readouts.apply(model), new WeekTime(zone));
        };
        return new Estimators(
                open.apply(Timing.WAITING, timing.waiting()),
                open.apply(Timing.PROCESSING, timing.processing()),
                new RoutingTable(routing, graph, parameters, predictor),
                timing.queueing());
    }

    /** A network over n-grams, as in the RIMS paper and in {@code hybrid} up to format 2. */
    private @Nullable TimeNetwork windowed(String name, TimeModel model, LoadInputs load, Inference inference) {
        LstmWeights weights = networks.get(name);
        if (weights == null) {
            return null;
        }
        Predictor network = inference.open(weights, files.bytes(ModelFolder.archiveOf(name)));
        WindowEncoder encoder = new WindowEncoder(NetworkInputs.of(weights), model.steps(), load, new WeekTime(zone));
        return (history, activity, now, waited, reading) ->
                network.predict(encoder.encode(history, activity, now, waited, reading));
    }
}
