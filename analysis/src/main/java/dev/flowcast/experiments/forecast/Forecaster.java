package dev.flowcast.experiments.forecast;

import dev.flowcast.analysis.jobs.Progress;
import dev.flowcast.eventlog.Event;
import dev.flowcast.io.InputException;
import dev.flowcast.io.NearestName;
import dev.flowcast.io.Printable;
import dev.flowcast.models.TrainedModel;
import dev.flowcast.models.features.WeekTime;
import dev.flowcast.simulator.ProcessModel;
import dev.flowcast.simulator.Replications;
import dev.flowcast.simulator.RosterCover;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.engine.OpenCase;
import dev.flowcast.simulator.engine.RunOptions;
import dev.flowcast.simulator.parameters.Parameters;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Simulates on from a snapshot, with new cases arriving, until the snapshot's cases have ended or a horizon. */
public final class Forecaster {
    public static final int MOST_FUTURES = 100;

    /** With these, chance adds under 3 % to the error of a case's likely date. */
    private static final int FEWEST_FUTURES = 30;

    /** About ten seconds of a trained model's runs. */
    private static final long FREE_TASKS = 3_000_000;

    private static final int MOST_BACKLOG_POINTS = 100;
    private static final long SECOND = 1000;
    private static final int STAGGER = 7919;

    private static final long FURTHEST_HORIZON = 2 * 366 * WeekTime.DAY;

    private final Simulation simulation;
    private final Snapshot snapshot;
    private final List<RebuiltCase> cases;
    private final Set<String> runWarnings = new ConcurrentSkipListSet<>();

    /** @param process the model's own, or what a scenario makes of it */
    public Forecaster(TrainedModel model, ProcessModel process, Snapshot snapshot) {
        this(model, model.simulation().withModel(process), snapshot, Selection.FOUND);
    }

    /** @param simulation the model's, perhaps with other settings or a scenario */
    public Forecaster(TrainedModel model, Simulation simulation, Snapshot snapshot, Selection selection) {
        List<String> activities = model.parts().timing().activities();
        selection.endActivities().stream()
                .filter(name -> !activities.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw new InputException("--end-activity: the model has no activity %s.%s"
                            .formatted(Printable.quoted(name), NearestName.hint(name, activities)));
                });
        this.simulation = simulation;
        this.snapshot = snapshot;
        if (events().noneMatch(event -> activities.contains(event.activity()))) {
            throw new InputException(
                    "The model knows none of the open cases' activities, such as '%s'. Check that the two belong together."
                            .formatted(events().findFirst().orElseThrow().activity()));
        }
        List<RebuiltCase> all = snapshot.cases().stream()
                .map(new CaseRebuilder(model, simulation.model().graph(), snapshot.at())::rebuild)
                .toList();
        cases = selection.among(all);

        if (cases.isEmpty()) {
            throw new InputException(
                    "All %d cases look finished by %s, so there is nothing to forecast. Check --at, or give --all-open if they are open."
                            .formatted(all.size(), Instant.ofEpochMilli(snapshot.at())));
        }
    }

    public Forecast run(int replications, long seed, Deadline deadline) {
        return run(replications, seed, deadline, Progress.SILENT);
    }

    public Forecast run(int replications, long seed, Deadline deadline, Progress progress) {
        return run(replications, seed, deadline, OptionalLong.empty(), progress);
    }

    /**
     * @param horizon the instant up to which each future is simulated, whether or not its cases have ended
     * @param progress hears of each finished replication
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public Forecast run(int replications, long seed, Deadline deadline, OptionalLong horizon, Progress progress) {
        RunOptions base = until(horizon).withReplications(replications);
        long known = horizon.orElse(Spread.BEYOND - 1);
        List<OptionalLong> due = cases.stream()
                .map(open -> deadline.of(
                        open.source().id(),
                        open.history().opened(),
                        open.source().attributes()))
                .toList();
        long[] seeds = new SplittableRandom(seed).longs(base.replications()).toArray();
        AtomicInteger done = new AtomicInteger();
        List<Outcome> outcomes = Replications.run(seeds.length, base.threads(), replication -> {
            Outcome outcome = replicate(base, replication, seeds[replication]);
            int count = done.incrementAndGet();
            progress.report(
                    "Simulated %d of %d futures.".formatted(count, seeds.length), (double) count / seeds.length);
            return outcome;
        });
        List<Forecast.CaseOutlook> outlooks = IntStream.range(0, cases.size())
                .mapToObj(index -> outlook(index, outcomes, due.get(index), known))
                .toList();
        long nearlyDone = whenDone(90, outcomes).upTo(known).p50();
        Parameters parameters = simulation.model().parameters();
        long allDone = horizon.orElse(
                outcomes.stream().mapToLong(Outcome::lastCompletion).max().orElseThrow());
        RosterCover.periods(parameters)
                .forEach(period -> RosterCover.requireSome(period, snapshot.at(), allDone + 1, parameters.zone()));
        ZoneId zone = Objects.requireNonNullElse(base.zone(), parameters.zone());
        String staleness = snapshot.staleness(zone);
        List<String> warnings = warnings();
        if (!staleness.isEmpty()) {
            warnings.add(0, staleness);
        }
        warnings.addAll(RosterCover.warnings(parameters, snapshot.at(), horizon.orElse(nearlyDone)));
        return new Forecast(
                snapshot.at(),
                horizon,
                replications,
                outlooks,
                backlog(outcomes, horizon),
                whenDone(50, outcomes).upTo(known).p50(),
                nearlyDone,
                staleness,
                warnings);
    }

    /** As many futures as are soon done, going by the size of a trial one. */
    public int usualFutures(OptionalLong horizon) {
        long tasks =
                replicate(until(horizon).withReplications(MOST_FUTURES), 0, 0).tasks();
        runWarnings.clear();
        return 10
                * (int) Math.max(
                        FEWEST_FUTURES / 10, Math.min(MOST_FUTURES / 10, FREE_TASKS / Math.max(1, tasks) / 10));
    }

    private RunOptions until(OptionalLong horizon) {
        if (horizon.isEmpty()) {
            return simulation.options();
        }
        long ahead = horizon.getAsLong() - snapshot.at();
        if (ahead <= 0 || ahead > FURTHEST_HORIZON) {
            throw new InputException(
                    "The horizon must lie after the moment of the forecast, and at most two years after it.");
        }
        return simulation.options().withEnd(horizon.getAsLong());
    }

    /** Each replication places the cases afresh, so each is a run of its own. */
    private Outcome replicate(RunOptions base, int replication, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<OpenCase> placed = IntStream.range(0, cases.size())
                .mapToObj(index -> isOpenIn(index, replication, base.replications())
                        ? cases.get(index).draw(random.nextDouble())
                        : cases.get(index).ended())
                .toList();
        Outcome outcome = new Outcome(cases.size());
        Simulation future = simulation
                .withListener(context -> outcome)
                .withOptions(base.withReplications(1)
                        .withSeed(random.nextLong())
                        .withStart(snapshot.at())
                        .withLeadIn(0)
                        .withKeepArriving(true)
                        .withCases(0)
                        .withOpenCases(placed));
        runWarnings.addAll(future.run().warnings());
        return outcome.closed();
    }

    /** A doubtful case is open in its share of the replications, and in at least one. Neighbours take different ones. */
    private boolean isOpenIn(int index, int replication, int replications) {
        return (replication + (long) index * STAGGER) % replications
                < Math.max(1, Math.round(cases.get(index).chanceOfOpen() * replications));
    }

    private Forecast.CaseOutlook outlook(int index, List<Outcome> outcomes, OptionalLong due, long known) {
        RebuiltCase open = cases.get(index);
        Event last = events(open.source())
                .max(Comparator.comparingLong(Event::end).thenComparingLong(Event::start))
                .orElseThrow();
        long[] ends = IntStream.range(0, outcomes.size())
                .filter(replication -> isOpenIn(index, replication, outcomes.size()))
                .mapToLong(replication ->
                        open.finished() ? last.end() : outcomes.get(replication).completion(index))
                .toArray();
        long done = LongStream.of(ends).filter(end -> end <= known).count();
        long deadline = due.orElse(Long.MAX_VALUE);
        double late = due.isPresent() && deadline > known && done < ends.length
                ? Double.NaN
                : (double) LongStream.of(ends).filter(end -> end > deadline).count();
        Status status = open.finished()
                ? Status.FINISHED
                : due.isEmpty() ? Status.NO_DEADLINE : Status.of(deadline, late / ends.length, snapshot.at());
        return new Forecast.CaseOutlook(
                open.source().id(),
                open.history().opened(),
                last.activity(),
                Spread.of(LongStream.of(ends).asDoubleStream()).upTo(known),
                due,
                late / outcomes.size(),
                open.chanceOfOpen(),
                (double) done / ends.length,
                status,
                CaseState.of(open, simulation.model().graph()));
    }

    /** When that share of the cases that are open in a replication has finished. */
    private Spread whenDone(int percent, List<Outcome> outcomes) {
        return Spread.of(IntStream.range(0, outcomes.size())
                .mapToObj(replication -> IntStream.range(0, cases.size())
                        .filter(index -> isOpenIn(index, replication, outcomes.size()))
                        .mapToLong(outcomes.get(replication)::completion)
                        .sorted()
                        .toArray())
                .filter(ends -> ends.length > 0)
                .mapToDouble(ends -> ends[(ends.length * percent - 1) / 100]));
    }

    /** Up to the horizon. Without one, up to when arrivals have stopped in half of the futures; each point is from the others. */
    private List<Forecast.Backlog> backlog(List<Outcome> outcomes, OptionalLong horizon) {
        long span = horizon.orElse(Spread.of(outcomes.stream().mapToDouble(Outcome::lastArrival))
                        .p50())
                - snapshot.at();
        long step = LongStream.of(
                        SECOND,
                        10 * SECOND,
                        60 * SECOND,
                        WeekTime.HOUR / 4,
                        WeekTime.HOUR,
                        6 * WeekTime.HOUR,
                        WeekTime.DAY,
                        WeekTime.WEEK)
                .filter(candidate -> span / candidate <= MOST_BACKLOG_POINTS)
                .findFirst()
                .orElse(span / MOST_BACKLOG_POINTS);
        return LongStream.concat(
                        LongStream.rangeClosed(0, span / step).map(point -> snapshot.at() + point * step),
                        horizon.stream())
                .distinct()
                .mapToObj(instant -> new Forecast.Backlog(
                        instant,
                        Spread.of(outcomes.stream().mapToDouble(outcome -> outcome.stillOpen(instant))),
                        Spread.of(outcomes.stream()
                                .filter(outcome -> horizon.isPresent() || outcome.lastArrival() >= instant)
                                .mapToDouble(outcome -> outcome.stillOpen(instant) + outcome.newAndOpen(instant)))))
                .toList();
    }

    private List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (snapshot.later() > 0) {
            warnings.add("%d row(s) start after the instant of the forecast, and were left out."
                    .formatted(snapshot.later()));
        }
        if (cases.size() < snapshot.cases().size()) {
            long doubtful = cases.stream()
                    .filter(open -> open.chanceOfOpen() < Forecast.SURE)
                    .count();
            warnings.add("About %d of the file's %d cases are open."
                            .formatted(
                                    Math.round(cases.stream()
                                            .mapToDouble(RebuiltCase::chanceOfOpen)
                                            .sum()),
                                    snapshot.cases().size())
                    + (doubtful == 0
                            ? ""
                            : " Of the %d that are listed, %d may have ended; their dates hold if they have not. Give --end-activity if you know how cases end."
                                    .formatted(cases.size(), doubtful)));
        }
        long misfits = cases.stream().filter(open -> !open.fits()).count();
        if (misfits > 0) {
            warnings.add(
                    "%d of %d cases took a path that the model does not have, and were put at the nearest place in it."
                            .formatted(misfits, cases.size()));
        }
        long finished = cases.stream().filter(RebuiltCase::finished).count();
        if (finished > 0) {
            warnings.add("%d of %d cases have nothing left to do in the model, and count as finished at their last end."
                    .formatted(finished, cases.size()));
        }
        warnings.addAll(runWarnings);
        return warnings;
    }

    private Stream<Event> events() {
        return snapshot.cases().stream().flatMap(Forecaster::events);
    }

    private static Stream<Event> events(Snapshot.Case open) {
        return Stream.concat(open.completed().stream(), open.running().stream());
    }
}
