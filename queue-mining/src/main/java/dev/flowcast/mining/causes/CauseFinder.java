package dev.flowcast.mining.causes;

import dev.flowcast.mining.evidence.Evidence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses among explanations of one role's waits: the simplest, unless another fits clearly better. */
public final class CauseFinder {
    /** Waits. A correlation with the queue is then known to about 0.03. */
    private static final int ENOUGH_TO_RULE_OUT = 1000;

    /** Every candidate cause is replayed many times, so this bounds the time spent on a role. */
    private static final int MOST_TASKS = 20_000;

    /** About three times what chance alone leaves. Below it, no further cause is looked for. */
    private static final double GOOD_FIT = 3.0 * Sign.values().length;

    /** A mechanism that leaves more of plain delay's misfit than this is only the least wrong. */
    private static final double MOST_LEFT = 0.4;

    /** The logged queue explains the waits if people seemed free for no more of them than this. */
    private static final double LEAST_UNEXPLAINED = 0.05;

    /** Here a single server's mean wait is nearly six times the work (M/M/1), and climbs steeply. */
    private static final double NEARLY_FULL = 0.85;

    /** An outside party comes before an activity's every task, but for strays. */
    private static final double NEARLY_ALL = 0.9;

    /** An outside party delays every case. This leaves room for logs in which some pass it by. */
    private static final double MOST_WITHOUT_WAIT = 0.25;

    private final RoleLog log;
    private final KnownCauses known;
    private final Readiness readiness;
    private final QueueReplay replay;
    private final ExplanationFitter fitter;
    private final long seed;
    private final boolean queues;

    private CauseFinder(RoleLog log, Readiness readiness, KnownCauses known, long seed) {
        this.log = log;
        this.readiness = readiness;
        this.known = known;
        this.seed = seed;
        replay = new QueueReplay(log, readiness);
        fitter = new ExplanationFitter(replay, known.given().values().keySet(), seed);
        queues = showsAQueue();
    }

    /** Empty where the log has too few waits to tell, or the logged queue accounts for them. Explanations are judged on the period in which the log shows the real load. */
    public static Optional<RoleCauses> find(RoleLog whole, double from, double until, KnownCauses known, long seed) {
        RoleLog log = whole.within(from, until, MOST_TASKS);
        Readiness readiness = new Readiness(log);
        if (readiness.probes.length == 0 || log.until() <= log.from()) {
            return Optional.empty();
        }
        double unexplained = Readiness.mean(
                readiness.probes,
                task -> Math.max(
                        0,
                        log.tasks().get(task).earliestReady()
                                - log.tasks().get(task).enabled()));
        if (known.required().isEmpty() && unexplained <= LEAST_UNEXPLAINED * readiness.meanWait(readiness.probes)) {
            return Optional.empty();
        }
        return Optional.of(new CauseFinder(log, readiness, known, seed).choose(whole));
    }

    private RoleCauses choose(RoleLog whole) {
        Fit plain = log.members().isEmpty()
                ? fitter.validate(Explanation.OWN_QUEUE.with(Quantity.DELAY_SHARE, 1))
                : fitter.plusPlainDelay(Explanation.OWN_QUEUE);
        List<Fit> mechanisms = new ArrayList<>();
        if (known.required().isEmpty()) {
            // With this many waits, a queue would have shown, and there is no rival to look for.
            boolean possible = readiness.probes.length < ENOUGH_TO_RULE_OUT || queues || log.hasPatience();
            mechanisms.addAll(fitter.plusEach(
                    Explanation.OWN_QUEUE,
                    possible ? worthTrying(Explanation.OWN_QUEUE) : List.of(),
                    log.hasPatience() ? Double.POSITIVE_INFINITY : plain.misfit()));
        } else {
            Fit required = plain;
            Explanation sofar = known.given();
            for (Cause cause : known.required()) {
                required = Collections.min(
                        fitter.plusEach(sofar, List.of(cause), Double.POSITIVE_INFINITY),
                        Comparator.comparingDouble(Fit::misfit));
                sofar = required.explanation();
            }
            mechanisms.add(required);
        }
        mechanisms.removeIf(
                fit -> known.required().isEmpty() && !fit.explanation().isPlausible());
        Optional<Fit> single = mechanisms.stream().min(Comparator.comparingDouble(fit -> fit.misfit() + strain(fit)));
        Fit best = single.map(fit -> extended(fit, plain)).orElse(plain);

        // Cases that give up in a long queue show that it is one, whatever else is missed.
        boolean proven = !known.required().isEmpty()
                || best.explanation().has(Cause.BREAKS) && (log.hasPatience() || queues && clearlyBetter(best, plain))
                || queues && clearlyBetter(best, plain) && best.misfit() <= MOST_LEFT * plain.misfit();
        Fit chosen = proven ? best : plain;

        Fit rival = mechanisms.stream()
                .filter(fit -> !fit.explanation().has(Cause.OUTSIDE_QUEUE)
                        && possible(chosen.explanation()).anyMatch(fit.explanation()::has)
                        && !Evidence.OfGain.RIVAL_IS_RULED_OUT.shownByDeviance(fit.misfit() - chosen.misfit()))
                .min(Comparator.comparingDouble(Fit::misfit))
                .orElse(null);

        Readiness ofAll = new Readiness(whole);
        return new RoleCauses(
                activitiesOfProbes(),
                fitter.logged,
                chosen,
                plain,
                rival,
                proven ? HiddenLoad.of(chosen.explanation(), known, fitter) : HiddenLoad.NONE,
                replay.secondsPerCase(),
                ofAll.enabled,
                proven ? delays(whole, ofAll, chosen.explanation()) : ofAll.delay,
                readiness.kept,
                possible(Explanation.OWN_QUEUE).anyMatch(Cause.OUTSIDE_QUEUE::equals));
    }

    /** An outside party delays every case. */
    private boolean mayBeOutside() {
        return fitter.logged[Sign.NO_WAIT.ordinal()] < MOST_WITHOUT_WAIT && queues;
    }

    /** Whatever the cause, a task in a queue waits longer the more are ahead of it than it would by delay alone. */
    private boolean showsAQueue() {
        Sign ahead = Sign.LONGER_WITH_MORE_AHEAD;
        return Evidence.OfEffect.QUEUE.shows(
                fitter.logged[ahead.ordinal()] - fitter.byDelayAlone()[ahead.ordinal()], fitter.error(ahead));
    }

    /** Where two causes fit alike, the one that has people nearly full is the less likely, and the worse to be wrong about. */
    private double strain(Fit fit) {
        Explanation explanation = fit.explanation();
        double load = log.visibleLoad();
        for (Cause cause : explanation.causes()) {
            load = cause.load(load, explanation);
        }
        return load > NEARLY_FULL ? 2 * Evidence.OfGain.PEOPLE_ARE_NEARLY_FULL.price() : 0;
    }

    /** With a second cause, where one does not do and is on the right track. */
    private Fit extended(Fit first, Fit plain) {
        if (first.misfit() <= GOOD_FIT
                || first.explanation().has(Cause.BREAKS)
                || (first.misfit() > plain.misfit() || !queues)
                        && known.required().isEmpty()) {
            return first;
        }
        Explanation eased = first.explanation();
        for (Cause cause : eased.causes()) {
            eased = known.given().has(cause) ? eased : eased.harsher(cause, -0.4);
        }
        Explanation base = eased;
        return Stream.concat(
                        Stream.of(fitter.plusPlainDelay(base)),
                        fitter.plusEach(base, worthTrying(base), first.misfit() / 2).stream())
                .filter(both -> both.explanation().isPlausible() && clearlyBetter(both, first))
                .min(Comparator.comparingDouble(Fit::misfit))
                .orElse(first);
    }

    private List<Cause> worthTrying(Explanation besides) {
        return possible(besides)
                .filter(cause -> cause.needsPeople() || mayBeOutside())
                .toList();
    }

    private Set<Integer> activitiesOfProbes() {
        return Arrays.stream(readiness.probes)
                .mapToObj(task -> log.tasks().get(task).activity())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private Stream<Cause> possible(Explanation besides) {
        Set<Integer> activities = activitiesOfProbes();
        boolean oneActivity = activities.size() == 1
                && readiness.probes.length
                        > NEARLY_ALL
                                * log.tasks().stream()
                                        .filter(task -> activities.contains(task.activity()))
                                        .count();
        return Cause.ALL.stream()
                .filter(cause -> !besides.has(cause) && !known.excluded().contains(cause))
                .filter(cause -> cause.suits(log) && (cause.needsPeople() ? replay.hasShifts : oneActivity));
    }

    private static boolean clearlyBetter(Fit one, Fit other) {
        return Evidence.OfGain.CAUSE_OF_A_WAIT.shownByDeviance(other.misfit() - one.misfit());
    }

    /** What a replay leaves of each kind's mean wait is its delay. */
    private double[] delays(RoleLog whole, Readiness ofAll, Explanation explanation) {
        ServiceTimes times = replay.run(replay.engine(explanation), explanation, seed);
        for (int[] kind : ofAll.delayed) {
            int number = whole.tasks().get(kind[0]).kind();
            int[] replayed = IntStream.range(0, log.tasks().size())
                    .filter(task -> log.tasks().get(task).kind() == number)
                    .toArray();
            if (replayed.length > 0) {
                ofAll.rescale(
                        kind,
                        ofAll.meanWait(kind)
                                - Readiness.mean(replayed, task -> times.waited(task) - readiness.delay[task]));
            }
        }
        double[] delays = ofAll.delay.clone();
        for (int task : ofAll.probes) {
            delays[task] = explanation.get(Quantity.DELAY_SHARE)
                    * whole.tasks().get(task).waited();
        }
        return delays;
    }
}
