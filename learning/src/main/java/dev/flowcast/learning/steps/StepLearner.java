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
import dev.flowcast.models.routing.GatewayRouting;
import dev.flowcast.models.steps.Head;
import dev.flowcast.models.steps.StepNetwork;
import dev.flowcast.models.store.ModelFolder;
import dev.flowcast.models.timing.ActivityTimes;
import dev.flowcast.models.timing.TimeModel;
import dev.flowcast.models.timing.TimeTable;
import dev.flowcast.models.timing.Timing;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Learns what comes next, when, and how long it takes, and stores the tables and the network that say so. */
public final class StepLearner {
    private static final int FINAL_ROUNDS = 12;

    /** @param weights of the cases, with the recency that was given or found */
    public record Learned(
            Timing timing, List<GatewayRouting> routing, List<TrainingCurve> curves, CaseWeights weights) {}

    private final Material material;
    private final TrainingOptions options;
    private final Questions questions;
    private final Course course;
    private final int activities;

    public StepLearner(Material material, TrainingOptions options) {
        this.material = material;
        this.options = options;
        questions = new Questions(material, options.uses(Ingredient.HISTORY_ROUTING));
        course = new CourseBuilder(material, questions).build(options.seed());
        activities = material.log().tasks().activities().size();
    }

    /** Gets the library ready, unless the log is too small for a network. */
    public static void prepare(int events, TrainingOptions options) {
        if (events >= NetworkSearch.FEWEST_LESSONS && options.uses(Ingredient.NETWORKS)) {
            Dl4jStart.begin();
        }
    }

    /** @param weighted the cases' weights for a number of halvings */
    public Learned learn(DoubleFunction<CaseWeights> weighted, ModelFolder files, DoubleConsumer progress) {
        MinedLog log = material.log();
        CaseWeights ofCases = weighted.apply(
                options.hasRecency()
                        ? options.recency()
                        : RecencyChoice.halvings(course, log.caseWeights(), log.steadyUntil()));
        StepWeights weights = new StepWeights(ofCases, !material.open().any(), 1);
        Dl4jMemory.Shape shape = new Dl4jMemory.Shape(material.encoding().size(), options.width(), options.window());
        Optional<NetworkSearch.Found> found = options.uses(Ingredient.NETWORKS)
                ? new NetworkSearch(
                                course,
                                weights,
                                shape,
                                material.encoding().firstAttribute(),
                                log.steadyUntil(),
                                options.seed())
                        .run(options.steps(), progress)
                : Optional.empty();
        BitSet heedsLoad = found.map(this::soundlyHeedingLoad).orElseGet(BitSet::new);
        ChanceFit fit = ChanceFit.of(
                course,
                course.lessons(),
                weights,
                found.map(own -> answers(own.network(), heedsLoad)).orElse(ChanceFit.NO_NETWORK),
                FINAL_ROUNDS);
        Timing timing = new Timing(
                material.zone().getId(),
                log.tasks().activities(),
                log.staff().roleOfActivity(),
                balanced(material.delays().model(), fit, heedsLoad::get),
                balanced(material.work().model(), fit, activity -> heedsLoad.get(activities + activity)),
                material.queueing());
        files.putJson(ModelFolder.TIMING, timing);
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

    private BitSet soundlyHeedingLoad(NetworkSearch.Found found) {
        BitSet sound = new BitSet();
        found.heedsLoad().stream()
                .filter(head -> {
                    TimeModel model = (head < activities ? material.delays() : material.work()).model();
                    return LoadStability.holds(
                            found.network().heads().get(head),
                            model.activities().get(head % activities),
                            model.load().get(head % activities));
                })
                .forEach(sound::set);
        return sound;
    }

    private Likelihood.Tilt answers(Snapshot network, BitSet heedsLoad) {
        float[][] tilts = new float[course.terms()][];
        SideBySide.over(course.cases().size(), (from, until) -> {
            Snapshot own = network.twin();
            own.forEach(course.cases().subList(from, until), (lesson, state) -> {
                for (Lesson.Alternative alternative : lesson.alternatives()) {
                    for (Term term : alternative.terms()) {
                        tilts[term.number()] =
                                own.tilt(state, heedsLoad::get).of(term).clone();
                    }
                }
            });
            return until - from;
        });
        return term -> tilts[term.number()];
    }

    private TimeModel balanced(TimeModel model, ChanceFit fit, IntPredicate heedsLoad) {
        return new TimeModel(
                model.steps(),
                0,
                IntStream.range(0, activities)
                        .mapToObj(activity -> heedsLoad.test(activity)
                                ? model.load().get(activity)
                                : LoadScale.ignoring(model.load().get(activity).centre().length))
                        .toList(),
                model.effects(),
                model.activities().stream()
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
            routing.add(material.branches().byLastActivity(gateway, overall, chances));
        });
        return routing;
    }

    private StepNetwork stored(@Nullable Snapshot network) {
        List<Head> heads = network == null ? Collections.nCopies(2 * activities, Head.SILENT) : network.heads();
        Map<String, Head> routes = new TreeMap<>();
        if (network != null) {
            questions
                    .gateways()
                    .forEach((gateway, situations) -> routes.put(
                            material.graph().node(gateway).id(),
                            heads.get(situations.values().iterator().next().head())));
        }
        return new StepNetwork(
                material.encoding(),
                network == null ? null : network.memory(),
                heads.subList(0, activities),
                heads.subList(activities, 2 * activities),
                routes,
                material.branches().longestCase());
    }
}
