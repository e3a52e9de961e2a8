package dev.flowcast.learning.steps;

import dev.flowcast.learning.Ingredient;
import dev.flowcast.learning.TrainingOptions;
import dev.flowcast.learning.network.Dl4jMemory;
import dev.flowcast.learning.network.Dl4jStart;
import dev.flowcast.learning.routing.BranchCounts;
import dev.flowcast.learning.times.MinedLog;
import dev.flowcast.learning.weights.CaseWeights;
import dev.flowcast.models.TrainingCurve;
import dev.flowcast.models.features.LoadScale;
import dev.flowcast.models.features.WeekTime;
import dev.flowcast.models.findings.LoadCurve;
import dev.flowcast.models.routing.GatewayRouting;
import dev.flowcast.models.steps.Head;
import dev.flowcast.models.steps.StepNetwork;
import dev.flowcast.models.store.ModelFolder;
import dev.flowcast.models.timing.ActivityTimes;
import dev.flowcast.models.timing.TimeModel;
import dev.flowcast.models.timing.TimeTable;
import dev.flowcast.models.timing.Timing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** Learns what comes next, when, and how long it takes, and stores the tables and the network that say so. */
public final class StepLearner {
    /** Of the fit that is kept. Open cases make it slow to settle. */
    private static final int FINAL_ROUNDS = 12;

    /** @param weights of the cases, with the recency that was given or found */
    public record Learned(
            Timing timing, List<GatewayRouting> routing, List<TrainingCurve> curves, CaseWeights weights) {}

    private final TrainingData data;
    private final TrainingOptions options;
    private final Questions questions;
    private final StepDataset dataset;
    private final int activities;

    public StepLearner(TrainingData data, TrainingOptions options) {
        this.data = data;
        this.options = options;
        questions = new Questions(data, options.uses(Ingredient.HISTORY_ROUTING));
        dataset = new StepDatasetBuilder(data, questions).build(options.seed());
        activities = data.log().tasks().activities().size();
    }

    /** Gets the library ready, unless the log is too small for a network. */
    public static void prepare(int events, TrainingOptions options) {
        if (events >= NetworkSearch.FEWEST_OBSERVATIONS && options.uses(Ingredient.NETWORKS)) {
            Dl4jStart.begin();
        }
    }

    /** @param weighted the cases' weights for a number of halvings */
    public Learned learn(DoubleFunction<CaseWeights> weighted, ModelFolder files, DoubleConsumer progress) {
        MinedLog log = data.log();
        CaseWeights ofCases = weighted.apply(
                options.hasRecency()
                        ? options.recency()
                        : RecencyChoice.halvings(dataset, log.caseWeights(), log.steadyUntil()));
        StepWeights weights = new StepWeights(ofCases, !data.open().any(), 1);
        Dl4jMemory.Shape shape = new Dl4jMemory.Shape(data.encoding().size(), options.width(), options.window());
        Optional<NetworkSearch.Found> found = options.uses(Ingredient.NETWORKS)
                ? new NetworkSearch(
                                dataset,
                                weights,
                                shape,
                                data.encoding().firstAttribute(),
                                log.steadyUntil(),
                                options.seed())
                        .run(options.steps(), progress)
                : Optional.empty();

        ChanceFit fit = ChanceFit.of(
                dataset,
                dataset.observations(),
                weights,
                found.map(own -> answers(own.network())).orElse(ChanceFit.NO_NETWORK),
                FINAL_ROUNDS);
        Timing timing = new Timing(
                data.zone().getId(),
                log.tasks().activities(),
                log.staff().roleOfActivity(),
                balanced(data.delays(), fit),
                balanced(data.work(), fit),
                data.queueing(),
                longestTask());
        files.putJson(ModelFolder.TIMING, timing);
        files.putJson(LoadCurve.FILE, data.load().curves());
        files.putJson(
                ModelFolder.weightsOf(StepNetwork.NAME),
                stored(found.map(NetworkSearch.Found::network).orElse(null)));
        found.ifPresent(own -> {
            Dl4jMemory plain = new Dl4jMemory(shape, 0, null, 0);
            plain.setParameters(own.network().parameters());
            files.put(ModelFolder.archiveOf(StepNetwork.NAME), plain.archive());
        });
        return new Learned(
                timing,
                routing(fit),
                found.map(NetworkSearch.Found::curve).stream().toList(),
                ofCases);
    }

    /** As long as the log's longest case, but at least a week, which a scenario's calendar may need to come round. */
    private long longestTask() {
        return data.log().tasks().cases().stream()
                .mapToLong(replayed -> replayed.trace().end() - replayed.trace().start())
                .reduce(WeekTime.WEEK, Math::max);
    }

    private Likelihood.Tilt answers(Checkpoint network) {
        float[][] tilts = new float[dataset.terms()][];
        SideBySide.over(dataset.cases().size(), (from, until) -> {
            Checkpoint own = network.twin();
            own.forEach(dataset.cases().subList(from, until), (observation, state) -> {
                for (Observation.Alternative alternative : observation.alternatives()) {
                    for (Term term : alternative.terms()) {
                        tilts[term.number()] = own.tilt(state).of(term).clone();
                    }
                }
            });
            return until - from;
        });
        return term -> tilts[term.number()];
    }

    private TimeModel balanced(TimeTargets targets, ChanceFit fit) {
        return new TimeModel(
                options.window(),
                0,
                Collections.nCopies(activities, LoadScale.ignoring(0)),
                targets.effects(),
                targets.tables().stream()
                        .map(times -> new ActivityTimes(
                                times.clock(),
                                times.tables().stream()
                                        .map(table -> new TimeTable(
                                                table.after(),
                                                table.seconds(),
                                                fit.chances()[
                                                        questions.of(table).number()],
                                                table.timer(),
                                                table.deadline()))
                                        .toList()))
                        .toList());
    }

    private List<GatewayRouting> routing(ChanceFit fit) {
        List<GatewayRouting> routing = new ArrayList<>();
        questions.gateways().forEach((gateway, situations) -> {
            Map<Integer, float[]> chances = new TreeMap<>();
            situations.forEach((after, situation) -> chances.put(after, fit.chances()[situation.number()]));
            float[] overall = BranchCounts.shares(situations.values().stream()
                    .map(situation -> fit.counts()[situation.number()])
                    .toList());
            routing.add(data.branches()
                    .byLastActivity(gateway, overall, chances)
                    .withLoad(data.loadOnRoutes().getOrDefault(gateway, List.of())));
        });
        return routing;
    }

    private StepNetwork stored(@Nullable Checkpoint network) {
        List<Head> heads = network == null ? Collections.nCopies(2 * activities, Head.SILENT) : network.heads();
        Map<String, Head> routes = new TreeMap<>();
        if (network != null) {
            questions
                    .gateways()
                    .forEach((gateway, situations) -> routes.put(
                            data.graph().node(gateway).id(),
                            heads.get(situations.values().iterator().next().head())));
        }
        return new StepNetwork(
                data.encoding(),
                network == null ? null : network.memory(),
                heads.subList(0, activities),
                heads.subList(activities, 2 * activities),
                routes,
                Math.min(Optimiser.LONGEST_SEQUENCE, data.branches().longestCase()));
    }
}
