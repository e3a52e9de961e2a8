package dev.flowcast.experiments.holdout;

import dev.flowcast.eventlog.ArrivingCase;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.LogSplit;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.io.InputException;
import dev.flowcast.learning.Trainer;
import dev.flowcast.learning.TrainingOptions;
import dev.flowcast.learning.TrainingProgress;
import dev.flowcast.mining.open.Export;
import dev.flowcast.mining.open.OpenCases;
import dev.flowcast.models.TrainedModel;
import dev.flowcast.simulator.Simulation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A fair trial inside a log. A model learns from the log as an export on one day would have had it, open cases and all.
 * It is given the arrivals that came next, and real and simulated cases are then cut off alike. Dropping the cases that
 * span the day, or letting only simulated ones run to their end, would favour a model that is too fast.
 *
 * @param test the cases that began after the day, as far as they had come by {@code horizon}
 * @param endedBy where the log holds only finished cases, its end: simulated ones must end by then too
 */
public record Fold(EventLog train, Export export, EventLog test, long horizon, long endedBy) {
    /** Both shares are of the log's cases. They are watched for half as long again as they took to arrive. */
    public static Fold of(EventLog log, Export export, double trainShare, double testShare) {
        List<Trace> traces = log.traces();
        int from = (int) Math.round(trainShare * traces.size());
        int until = (int) Math.min(traces.size(), Math.round((trainShare + testShare) * traces.size()));
        if (from == 0 || from >= until) {
            throw tooShort();
        }
        long day = traces.get(from).start();
        long last = traces.get(until - 1).start();
        return of(
                log,
                export,
                day,
                traces.subList(from, until),
                until == traces.size() ? log.lastEnd() : Math.min(log.lastEnd(), last + (last - day) / 2));
    }

    /** At a split's cut, up to the log's end. */
    public static Fold of(EventLog log, Export export, LogSplit split) {
        return of(log, export, split.cut(), split.test().traces(), log.lastEnd());
    }

    private static Fold of(EventLog log, Export export, long day, List<Trace> later, long horizon) {
        EventLog train = log.until(day - 1);
        EventLog test = new EventLog(later).until(horizon);
        if (train.traces().isEmpty() || test.traces().isEmpty()) {
            throw tooShort();
        }
        Set<String> ends = train.activities().stream()
                .filter(export.endActivities()::contains)
                .collect(Collectors.toSet());
        return new Fold(
                train,
                new Export(ends, day, log.runningBefore(day)),
                test,
                horizon,
                OpenCases.of(log, export).any() ? Long.MAX_VALUE : log.lastEnd());
    }

    public TrainedModel trained(TrainingOptions options, TrainingProgress progress) {
        return Trainer.train(train, options.withExport(export), progress);
    }

    /** One for each replication, in which a case's id is the position of the real one that it answers. */
    public List<EventLog> simulated(Simulation simulation, long seed, int replications) {
        return comparable(simulation
                .withOptions(simulation
                        .options()
                        .withSeed(seed)
                        .withReplications(replications)
                        .withArrivals(ArrivingCase.of(test)))
                .runWithLogs()
                .logs());
    }

    /** The baseline's answers. It copies old cases that had ended. */
    public List<EventLog> copied(int replications) {
        OpenCases open = OpenCases.of(train, export);
        List<Trace> ended = IntStream.range(0, train.traces().size())
                .filter(c -> open.chance(c) < 0.5)
                .mapToObj(train.traces()::get)
                .toList();
        CaseCopier copier = new CaseCopier(ended.isEmpty() ? train : new EventLog(ended));
        EventLog numbered = new EventLog(IntStream.range(0, test.traces().size())
                .mapToObj(
                        c -> new Trace(Integer.toString(c), test.traces().get(c).events()))
                .toList());
        return comparable(IntStream.range(0, replications)
                .mapToObj(seed -> copier.copy(numbered, seed))
                .toList());
    }

    /** A case that would end too late for the log gives way to the same arrival's from another replication. */
    List<EventLog> comparable(List<EventLog> logs) {
        Map<String, List<Trace>> byArrival = logs.stream()
                .flatMap(log -> log.traces().stream())
                .collect(Collectors.groupingBy(Trace::id, LinkedHashMap::new, Collectors.toList()));
        return IntStream.range(0, logs.size())
                .mapToObj(replication -> {
                    EventLog whole = new EventLog(byArrival.values().stream()
                            .map(tries -> inTime(tries, replication))
                            .toList());
                    EventLog cut = whole.until(horizon);
                    return cut.traces().isEmpty() ? whole : cut;
                })
                .toList();
    }

    private Trace inTime(List<Trace> tries, int replication) {
        return IntStream.range(0, tries.size())
                .mapToObj(step -> tries.get((replication + step) % tries.size()))
                .filter(trace -> trace.end() <= endedBy)
                .findFirst()
                .orElseGet(() -> tries.get(replication % tries.size()));
    }

    private static InputException tooShort() {
        return new InputException(
                "The log is too short to hold later cases out. Use a log with more cases or a longer period.");
    }
}
