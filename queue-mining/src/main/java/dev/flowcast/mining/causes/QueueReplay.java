package dev.flowcast.mining.causes;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.flowcast.simulator.ProcessModel;
import dev.flowcast.simulator.engine.Engine;
import dev.flowcast.simulator.engine.RunOptions;
import dev.flowcast.simulator.graph.Flow;
import dev.flowcast.simulator.graph.Node;
import dev.flowcast.simulator.graph.NodeKind;
import dev.flowcast.simulator.graph.ProcessGraph;
import dev.flowcast.simulator.parameters.Activity;
import dev.flowcast.simulator.parameters.Parameters;
import dev.flowcast.simulator.parameters.Patience;
import dev.flowcast.simulator.parameters.Resource;
import dev.flowcast.simulator.random.SplitMix;
import dev.flowcast.simulator.scenario.Scenario;
import dev.flowcast.simulator.spi.RunContext;
import dev.flowcast.simulator.time.DatedShifts;
import dev.flowcast.simulator.time.Interval;
import dev.flowcast.simulator.time.Shifts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Has the engine serve a role's logged tasks, with their logged work, under the settings of an explanation. The
 * diagram is one choice, from which a case goes to the queue of its next logged task.
 */
final class QueueReplay {
    static final int END = 0;
    static final int GAVE_UP = 1;
    static final int FIRST_QUEUE = 2;

    private static final String ROLE = "the role";

    /** Delays are dealt out within quarters of the log, so that drift is not taken for a queue. */
    private static final int PERIODS_OF_DELAY = 4;

    /** Long enough for a queue to build up, and short enough to tell a busy hour from a calm one. */
    private static final int TASKS_IN_A_STRETCH = 150;

    final RoleLog log;
    final Readiness readiness;

    /** Each case's first task, in order of arrival. */
    final int[] firsts;

    /** For each task, the one that follows it in its case, or -1. */
    final int[] next;

    final double[] work;

    /** An overloaded queue has shown itself by then. */
    final double horizon;

    /** The tasks of the stretches in which most work came for each person on duty. */
    final BitSet busy;

    /** Where not, people are always there, so that a replay costs no more than its tasks. */
    final boolean hasShifts;

    private final ProcessModel model;
    private final RunOptions options;
    private final Cause.Subject subject;
    private final List<String> ordered;

    /** Probes that could swap their waits if those were plain delay: of one kind, hour of the day and period. */
    private final List<int[]> alike;

    QueueReplay(RoleLog log, Readiness readiness) {
        this.log = log;
        this.readiness = readiness;
        hasShifts = log.showsItsPeople();
        List<LoggedTask> tasks = log.tasks();
        next = new int[tasks.size()];
        firsts = chain();
        double begins = readiness.enabled[firsts[0]];
        horizon = log.until() + (log.until() - begins) / 4 + 1;
        work = new double[tasks.size()];
        for (int task = 0; task < work.length; task++) {
            // A task that was given up shows no work, and would have taken as long as its neighbour.
            LoggedTask logged = tasks.get(task);
            work[task] = logged.origin() == LoggedTask.Origin.GAVE_UP && task > 0
                    ? work[task - 1]
                    : logged.end() - logged.start();
        }
        busy = busiestThird();
        Set<String> kept = tasks.stream()
                .filter(task -> readiness.kept.contains(task.activity()))
                .map(this::activityOf)
                .collect(Collectors.toSet());
        ordered = log.queues().stream()
                .map(RoleLog.Queue::activity)
                .filter(name -> !kept.contains(name))
                .distinct()
                .toList();
        model = new ProcessModel(diagram(), parameters(kept, RoleLog.millis(begins)));
        options = RunOptions.DEFAULT.withArrivals(Arrays.stream(firsts)
                .mapToLong(task -> RoleLog.millis(readiness.enabled[task]))
                .toArray());
        // Work for other roles counts as time off here, and other work goes on arriving during it.
        subject = new Cause.Subject(
                ROLE,
                Stream.concat(Stream.of(activityOf(tasks.get(readiness.probes[0]))), ordered.stream())
                        .distinct()
                        .toList(),
                "",
                log.seats(),
                log.members().isEmpty() ? 1 : 1 / Math.max(0.1, 1 - log.shareElsewhere()),
                secondsPerCase());
        alike = Arrays.stream(readiness.probes)
                .boxed()
                .collect(Collectors.groupingBy(
                        task -> List.of(
                                tasks.get(task).kind(), tasks.get(task).hour(), task * PERIODS_OF_DELAY / tasks.size()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(group -> group.stream().mapToInt(Integer::intValue).toArray())
                .toList();
    }

    /** An engine for one explanation, which any number of replays can share. */
    Engine engine(Explanation explanation) {
        ObjectNode settings = JsonNodeFactory.instance.objectNode();
        explanation.causes().forEach(cause -> cause.write(explanation, subject, settings));
        explanation.writeDisorder(log.members().isEmpty() ? List.of() : ordered, settings);
        return new Engine(
                model.graph(),
                Scenario.of(settings, "a cause of waiting").apply(model).parameters(),
                options);
    }

    /** @param share of a like task's logged wait, for the probes */
    double[] delays(double share, long seed) {
        double[] delays = readiness.delay.clone();
        SplitMix random = new SplitMix(SplitMix.combine(seed, "delay"));

        for (int[] group : share > 0 ? alike : List.<int[]>of()) {
            for (int task : group) {
                delays[task] = share
                        * log.tasks().get(group[random.nextInt(group.length)]).waited();
            }
        }
        return delays;
    }

    ServiceTimes run(Engine engine, Explanation explanation, long seed) {
        LoggedAnswers answers = new LoggedAnswers(this, delays(explanation.get(Quantity.DELAY_SHARE), seed));
        RunContext usual = engine.context(0);
        engine.runUntil(
                RoleLog.millis(horizon),
                new RunContext(usual.graph(), usual.parameters(), 0, seed, usual.start()),
                answers);
        return answers.times;
    }

    /** What the log could show of them. */
    ServiceTimes shown(ServiceTimes times) {
        return log.startsAreEstimates() ? times.byEnds(work) : times;
    }

    double secondsPerCase() {
        return (log.until() - log.from()) / readiness.probes.length;
    }

    private BitSet busiestThird() {
        int stretches = Math.max(1, work.length / TASKS_IN_A_STRETCH);
        IntUnaryOperator first = stretch -> (int) ((long) stretch * work.length / stretches);
        double[] loads = IntStream.range(0, stretches)
                .mapToDouble(stretch -> {
                    long from = RoleLog.millis(
                            log.tasks().get(first.applyAsInt(stretch)).enabled());
                    long until = RoleLog.millis(
                            log.tasks().get(first.applyAsInt(stretch + 1) - 1).enabled());
                    return log.members().isEmpty()
                            ? 1.0 / (1 + until - from)
                            : Arrays.stream(work, first.applyAsInt(stretch), first.applyAsInt(stretch + 1))
                                            .sum()
                                    / (1
                                            + log.members().stream()
                                                    .mapToDouble(member -> member.capacity()
                                                            * member.onDuty().workingTime(from, until))
                                                    .sum());
                })
                .toArray();
        BitSet chosen = new BitSet();
        IntStream.range(0, stretches)
                .boxed()
                .sorted(Comparator.comparingDouble(stretch -> -loads[stretch]))
                .limit(stretches / 3)
                .forEach(stretch -> chosen.set(first.applyAsInt(stretch), first.applyAsInt(stretch + 1)));
        return chosen;
    }

    private String activityOf(LoggedTask task) {
        return log.queues().get(task.queue()).activity();
    }

    /** Links each task to the one before it in its case. One that overlaps that task begins a case of its own. */
    private int[] chain() {
        Arrays.fill(next, -1);
        Map<Integer, Integer> latest = new HashMap<>();
        List<Integer> begin = new ArrayList<>();
        for (int task = 0; task < next.length; task++) {
            Integer before = latest.put(log.tasks().get(task).inCase(), task);
            if (before != null && log.tasks().get(before).end() <= readiness.enabled[task]) {
                next[before] = task;
            } else {
                begin.add(task);
            }
        }
        return begin.stream()
                .sorted(Comparator.comparingDouble(task -> readiness.enabled[task]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** A node's position is also that of the way to it. */
    private ProcessGraph diagram() {
        List<Node> nodes =
                new ArrayList<>(List.of(Node.of(id(END), "", NodeKind.END), Node.of(id(GAVE_UP), "", NodeKind.TASK)));
        log.queues().forEach(queue -> nodes.add(Node.of(id(nodes.size()), queue.activity(), NodeKind.TASK)));
        List<Flow> flows = new ArrayList<>();
        nodes.forEach(node -> flows.add(Flow.of("to " + node.id(), "choice", node.id())));
        nodes.add(Node.of("start", "", NodeKind.START));
        nodes.stream().skip(1).forEach(node -> flows.add(Flow.of("from " + node.id(), node.id(), "choice")));
        nodes.add(Node.of("choice", "", NodeKind.EXCLUSIVE_GATEWAY));
        return new ProcessGraph(nodes, flows);
    }

    private Parameters parameters(Set<String> kept, long begins) {
        Map<String, Activity> activities = new LinkedHashMap<>(Map.of(id(GAVE_UP), Activity.DEFAULT));
        for (RoleLog.Queue queue : log.queues()) {
            Activity settings = queue.settings();
            Patience patience = settings.patience();
            activities.put(
                    id(activities.size() + 1),
                    settings.withPriority(settings.priority()
                                    + (kept.contains(queue.activity()) ? RoleCauses.STRAIGHT_ON : 0))
                            .withPatience(
                                    patience == null
                                            ? null
                                            : new Patience(patience.after(), id(GAVE_UP), patience.whenClosed())));
        }
        return Parameters.DEFAULT
                .withMaxVisits(Integer.MAX_VALUE)
                .withResources(log.members().stream()
                        .map(member -> resource(member, begins))
                        .toList())
                .withRoles(Map.of(
                        ROLE, log.members().stream().map(RoleLog.Member::name).toList()))
                .withActivities(activities);
    }

    /** Logged work holds its pauses already, so it is not paused again. */
    private Resource resource(RoleLog.Member member, long begins) {
        Resource person =
                Resource.named(member.name()).withCapacity(member.capacity()).withOvertime(true);
        if (!hasShifts) {
            return person;
        }
        long ends = RoleLog.millis(horizon);
        List<Interval> away =
                new ArrayList<>(Shifts.between(begins, ends, member.onDuty().shiftsBetween(begins, ends))
                        .list());
        if (member.capacity() == 1) {
            away.addAll(member.elsewhere().shiftsBetween(begins, ends));
        }
        return person.withRoster(new DatedShifts(new Interval(begins, ends), Shifts.between(begins, ends, away)));
    }

    private static String id(int node) {
        return "replayed node " + node;
    }
}
