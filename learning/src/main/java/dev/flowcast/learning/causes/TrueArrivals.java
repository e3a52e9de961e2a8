package dev.flowcast.learning.causes;

import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.learning.arrivals.ArrivalLearner;
import dev.flowcast.mining.load.TaskTable;
import dev.flowcast.models.arrivals.ArrivalForecast;
import dev.flowcast.models.arrivals.Bursts;
import java.util.List;
import java.util.stream.IntStream;

/**
 * When cases really arrived: before their first start, by as long as they queued for it.
 *
 * @param instants in order
 */
public record TrueArrivals(long[] instants, ArrivalForecast forecast) {
    /** A queue can make random arrivals look this much more or less bunched than they are. */
    private static final double BLUR = 0.5;

    /** @param complete whether the log has its open cases, and so lacks no arrival */
    public static TrueArrivals of(WaitCauses causes, boolean complete) {
        TaskTable tasks = causes.log().tasks();
        long[] arrivals = IntStream.range(0, tasks.cases().size())
                .mapToLong(tasks::opened)
                .toArray();
        int moved = 0;
        for (WaitCauses.OfRole role : causes.mechanisms()) {
            for (int i = 0; i < role.tasks().length; i++) {
                int task = role.tasks()[i];
                if (task == tasks.firstOf(tasks.caseOf(task))) {
                    arrivals[tasks.caseOf(task)] = role.team()
                            .before(
                                    tasks.start(task),
                                    role.team().at(tasks.start(task))
                                            - role.found().enabled()[i]);
                    moved++;
                }
            }
        }
        EventLog cases = new EventLog(IntStream.range(0, arrivals.length)
                .mapToObj(c -> {
                    Trace trace = tasks.cases().get(c).trace();
                    return new Trace(
                            trace.id(),
                            List.of(new Event("case", "", Math.min(arrivals[c], trace.end()), trace.end())));
                })
                .toList());
        long[] instants = cases.traces().stream().mapToLong(Trace::start).toArray();
        ArrivalForecast forecast = complete
                ? ArrivalLearner.fit(instants, cases.lastEnd(), causes.zone())
                : ArrivalLearner.fit(cases, causes.zone());
        Bursts bursts = forecast.bursts();
        if (2 * moved > arrivals.length && Math.abs(bursts.longGapExcess() - 1) < BLUR) {
            forecast = new ArrivalForecast(
                    forecast.zone(),
                    forecast.trend(),
                    forecast.seasons(),
                    new Bursts(bursts.daySpread(), List.of(), 0, bursts.groupSizes(), bursts.gridMillis()));
        }
        return new TrueArrivals(instants, forecast);
    }
}
