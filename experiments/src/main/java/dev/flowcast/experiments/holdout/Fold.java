package dev.flowcast.experiments.holdout;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.Trace;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A trial inside a log of finished cases, for choosing settings. A plain split of such a log rewards a model that is
 * too fast, because its later part holds only cases that ended in time. Here the simulated ones must too.
 *
 * @param test the cases that began in the window, as far as they had come by its end
 * @param logEnd by when every case of the whole log had ended
 */
public record Fold(EventLog train, EventLog test, long logEnd) {
    /** Both shares are of the log's length in time. */
    public static Fold of(EventLog log, double trainShare, double windowShare) {
        long span = log.lastEnd() - log.firstStart();
        long from = log.firstStart() + (long) (trainShare * span);
        return new Fold(
                new EventLog(log.traces().stream()
                        .filter(trace -> trace.end() < from)
                        .toList()),
                Protocol.until(
                        from + (long) (windowShare * span),
                        log.traces().stream()
                                .filter(trace -> trace.start() >= from)
                                .toList()),
                log.lastEnd());
    }

    /**
     * Windowed scores. A case that would end too late gives way to the same arrival's from another replication.
     *
     * @param logs each replication, with the same id for the same arrival
     */
    public Scores scores(IntFunction<EventLog> logs, int replications) {
        Map<String, List<Trace>> byArrival = new LinkedHashMap<>();
        for (EventLog log :
                IntStream.range(0, replications).parallel().mapToObj(logs).toList()) {
            log.traces()
                    .forEach(trace -> byArrival
                            .computeIfAbsent(trace.id(), id -> new ArrayList<>())
                            .add(trace));
        }
        return Scores.of(
                replication -> Protocol.WINDOWED.comparable(
                        new EventLog(byArrival.values().stream()
                                .map(tries -> inTime(tries, replication))
                                .toList()),
                        test),
                test,
                replications);
    }

    private Trace inTime(List<Trace> tries, int replication) {
        return IntStream.range(0, tries.size())
                .mapToObj(step -> tries.get((replication + step) % tries.size()))
                .filter(trace -> trace.end() <= logEnd)
                .findFirst()
                .orElseGet(() ->
                        tries.stream().min(Comparator.comparingLong(Trace::end)).orElseThrow());
    }
}
