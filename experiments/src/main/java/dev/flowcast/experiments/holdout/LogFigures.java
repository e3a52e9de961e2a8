package dev.flowcast.experiments.holdout;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.Trace;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** The KPIs that a real log and a simulated one both show. Times are in milliseconds, and per case. */
public record LogFigures(
        double cases, double tasksPerCase, double meanCycle, double medianCycle, double p90Cycle, double processing) {
    public static LogFigures of(EventLog log) {
        DescriptiveStatistics cycle = new DescriptiveStatistics(
                log.traces().stream().mapToDouble(Trace::cycleTime).toArray());
        double cases = log.traces().size();
        return new LogFigures(
                cases,
                log.eventCount() / cases,
                cycle.getMean(),
                cycle.getPercentile(50),
                cycle.getPercentile(90),
                log.events().mapToDouble(event -> event.end() - event.start()).sum() / cases);
    }

    public static LogFigures meanOf(List<EventLog> logs) {
        List<LogFigures> each = logs.stream().map(LogFigures::of).toList();
        return new LogFigures(
                mean(each, LogFigures::cases),
                mean(each, LogFigures::tasksPerCase),
                mean(each, LogFigures::meanCycle),
                mean(each, LogFigures::medianCycle),
                mean(each, LogFigures::p90Cycle),
                mean(each, LogFigures::processing));
    }

    private static double mean(List<LogFigures> each, ToDoubleFunction<LogFigures> figure) {
        return each.stream().mapToDouble(figure).average().orElseThrow();
    }
}
