package dev.flowcast.learning.load;

import static java.util.Objects.requireNonNull;

import dev.flowcast.learning.times.MinedLog;
import dev.flowcast.learning.times.Moment;
import dev.flowcast.learning.times.TableBuilder;
import dev.flowcast.mining.load.TaskTable;
import dev.flowcast.mining.replay.ReplayedCase;
import dev.flowcast.models.features.WeekTime;
import dev.flowcast.models.findings.LoadCurve;
import dev.flowcast.models.timing.LoadEffect;
import dev.flowcast.simulator.Cores;
import dev.flowcast.simulator.graph.NodeKind;
import dev.flowcast.simulator.graph.ProcessGraph;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Learns how each delay, work and choice of a log answers to the live load, and keeps the curves for reading. */
public final class LoadEffects {
    /** The one bound: beyond the log, a delay grows more slowly than the load that it adds to, so it cannot run away. */
    private static final float STEEPEST_BEYOND = 0.7f;

    /** A tenth of a time, or five points of an even share. */
    private static final double WORTH_TELLING = 0.1;

    /** The log's last tasks are only those that waited less than this share of their activity's. */
    private static final double LONG_WAIT = 95;

    /** A curve is known well enough from this many observations. */
    private static final int MOST_OBSERVATIONS = 30_000;

    private record Found(List<LoadEffect> effects, CurveWords words) {}

    private final MinedLog log;
    private final List<String> roleNames;
    private final ZoneId zone;
    private final List<LoadCurve> curves = Collections.synchronizedList(new ArrayList<>());

    /** @param roleNames by the role's number */
    public LoadEffects(MinedLog log, List<String> roleNames, ZoneId zone) {
        this.log = log;
        this.roleNames = roleNames;
        this.zone = zone;
    }

    public List<LoadCurve> curves() {
        return curves.stream()
                .filter(curve -> swing(curve) >= WORTH_TELLING)
                .sorted(Comparator.comparing(LoadCurve::answer).thenComparing(LoadCurve::sentence))
                .toList();
    }

    /** By activity. The builder is left with the times as they would have been under the usual load. */
    public List<LoadEffect> ofTimes(TableBuilder builder, Moment moment, IntPredicate wanted) {
        int[][] byActivity = log.tasks().tasksByActivity();
        return Cores.map(
                byActivity.length,
                activity -> wanted.test(activity)
                        ? ofTime(activity, byActivity[activity], builder, moment)
                        : LoadEffect.NONE);
    }

    private LoadEffect ofTime(int activity, int[] ofActivity, TableBuilder builder, Moment moment) {
        TaskTable tasks = log.tasks();
        double longest = StatUtils.percentile(
                Arrays.stream(ofActivity)
                        .mapToDouble(task -> tasks.end(task) - moment.instant(tasks, task))
                        .toArray(),
                LONG_WAIT);
        long end = log.caseWeights().recency().until();
        int[] seen = Arrays.stream(ofActivity)
                .filter(task -> log.steadyAt(moment.instant(tasks, task))
                        && moment.instant(tasks, task) < end - longest
                        && (moment == Moment.START || tasks.cause(task) != ReplayedCase.ARRIVAL))
                .boxed()
                .sorted(Comparator.comparingLong(task -> moment.instant(tasks, task)))
                .mapToInt(Integer::intValue)
                .toArray();
        LoadSamples samples = new LoadSamples(log, roleNames, zone);
        TimeResponse response = new TimeResponse(activity, seen, builder);
        Optional<Found> found = find(
                response,
                samples,
                Arrays.stream(seen)
                        .mapToObj(task -> samples.atMoment(moment, task))
                        .toList());
        if (found.isEmpty()) {
            return LoadEffect.NONE;
        }
        LoadEffect effect = found.get().effects().get(0);
        response.remove(Arrays.stream(found.get().words().loads())
                .map(effect::logFactor)
                .toArray());
        curves.add(found.get()
                .words()
                .ofTime(
                        tasks.activities().get(activity),
                        moment == Moment.START ? LoadCurve.Answer.WORK : LoadCurve.Answer.DELAY,
                        response::logged));
        return moment == Moment.START || !samples.isCount(effect.position()) ? effect : continued(effect);
    }

    /** Only a delay that grows with the load goes on. Work that did so would overload its people, and none can shrink for ever. */
    private static LoadEffect continued(LoadEffect seen) {
        int last = seen.loads().length - 1;
        float slope =
                Math.max(0, (seen.logFactors()[last] - seen.logFactors()[0]) / (seen.loads()[last] - seen.loads()[0]));
        return new LoadEffect(
                seen.position(), seen.loads(), seen.logFactors(), Math.min(1, slope), Math.min(STEEPEST_BEYOND, slope));
    }

    /** By gateway, where the load matters. */
    public Map<Integer, List<LoadEffect>> ofRoutes(ProcessGraph graph, List<ReplayedCase> cases) {
        record Choice(int branch, int after, LoadSamples.Sample load) {}
        LoadSamples samples = new LoadSamples(log, roleNames, zone);
        Map<Integer, List<Choice>> byGateway = new TreeMap<>();
        for (int c = 0; c < cases.size(); c++) {
            for (ReplayedCase.Decision decision : cases.get(c).decisions()) {
                LoadSamples.Sample load = samples.after(c, decision.cause());
                if (log.steadyAt(load.instant())) {
                    byGateway
                            .computeIfAbsent(decision.gateway(), first -> new ArrayList<>())
                            .add(new Choice(
                                    decision.branch(),
                                    decision.cause() == ReplayedCase.ARRIVAL ? 0 : 1 + load.activity(),
                                    load));
                }
            }
        }
        Map<Integer, List<LoadEffect>> effects = new TreeMap<>();
        byGateway.forEach((gateway, all) -> {
            List<Choice> choices = IntStream.iterate(
                            0, i -> i < all.size(), i -> i + 1 + all.size() / MOST_OBSERVATIONS)
                    .mapToObj(all::get)
                    .sorted(Comparator.comparingLong(choice -> choice.load().instant()))
                    .toList();
            int[] taken = choices.stream().mapToInt(Choice::branch).toArray();
            int[] flows = graph.outgoing(gateway);
            find(
                            new RouteResponse(
                                    flows.length,
                                    choices.stream().mapToInt(Choice::after).toArray(),
                                    taken),
                            samples,
                            choices.stream().map(Choice::load).toList())
                    .ifPresent(found -> {
                        effects.put(gateway, found.effects());
                        found
                                .words()
                                .ofBranches(
                                        Arrays.stream(flows)
                                                .mapToObj(flow -> destination(graph, flow))
                                                .toList(),
                                        found.effects(),
                                        taken)
                                .stream()
                                .max(Comparator.comparingDouble(LoadEffects::swing))
                                .ifPresent(curves::add);
                    });
        });
        return effects;
    }

    /** For one thread: from a case and one of its choices to the factor on each branch's odds, or to none. */
    public BiFunction<Integer, ReplayedCase.Decision, float[]> atChoices(Map<Integer, List<LoadEffect>> byGateway) {
        LoadSamples samples = new LoadSamples(log, roleNames, zone);
        return (inCase, decision) -> {
            List<LoadEffect> effects = byGateway.getOrDefault(decision.gateway(), List.of());
            LoadSamples.Sample load = samples.after(inCase, decision.cause());
            float[] factors = new float[log.steadyAt(load.instant()) ? effects.size() : 0];
            for (int branch = 0; branch < factors.length; branch++) {
                factors[branch] = (float) Math.exp(effects.get(branch)
                        .logFactor(samples.measure(effects.get(branch).position(), load)));
            }
            return factors;
        };
    }

    private Optional<Found> find(Response response, LoadSamples samples, List<LoadSamples.Sample> observed) {
        if (observed.size() < LoadFit.FEWEST_OBSERVATIONS) {
            return Optional.empty();
        }
        WeekTime week = new WeekTime(zone);
        LoadFit fit = new LoadFit(
                response,
                observed.stream()
                        .mapToDouble(sample -> (double) (week.intoWeek(sample.instant()) % WeekTime.DAY) / WeekTime.DAY)
                        .toArray(),
                observed.stream()
                        .mapToDouble(sample -> Math.log1p(sample.ownMillis() / 1000.0))
                        .toArray());
        Map<Integer, double[]> loads = samples.candidates(observed);
        int commonest = (int)
                StatUtils.mode(observed.stream()
                        .mapToDouble(LoadSamples.Sample::activity)
                        .toArray())[0];
        return fit.provenLoad(loads).map(position -> {
            double[] load = requireNonNull(loads.get(position));
            List<LoadEffect> effects = fit.curves(position, load);
            return new Found(
                    effects,
                    new CurveWords(effects.get(0), load, samples.isCount(position), samples.name(position, commonest)));
        });
    }

    /** In the logarithm of a time, or in the angle of a share, which gives a rare branch its due. */
    private static double swing(LoadCurve curve) {
        DoubleSummaryStatistics shares = curve.learned().stream()
                .mapToDouble(point -> curve.answer() == LoadCurve.Answer.BRANCH
                        ? 2 * Math.asin(Math.sqrt(point.value()))
                        : Math.log(point.value()))
                .summaryStatistics();
        return shares.getMax() - shares.getMin();
    }

    private static String destination(ProcessGraph graph, int flow) {
        int node = graph.target(flow);
        while (graph.node(node).kind() != NodeKind.TASK && graph.outgoing(node).length == 1) {
            node = graph.target(graph.outgoing(node)[0]);
        }
        return graph.node(node).kind() == NodeKind.END
                ? "their end"
                : graph.node(node).kind() == NodeKind.TASK
                        ? "'" + graph.node(node).name() + "'"
                        : "the other steps";
    }
}
