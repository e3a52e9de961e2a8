package dev.flowcast.experiments.holdout;

import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.experiments.forecast.Deadline;
import dev.flowcast.experiments.forecast.Forecast;
import dev.flowcast.experiments.forecast.Forecaster;
import dev.flowcast.experiments.forecast.Snapshot;
import dev.flowcast.experiments.forecast.Spread;
import dev.flowcast.models.TrainedModel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * Forecasts from a past instant, set against what then happened. Errors are means, in milliseconds.
 *
 * @param covered the share of cases that ended between p10 and p90
 * @param baselineError of the training log's median time from a case's last activity to its end, counted from the cut
 * @param datedBaselineError of the same median counted from that activity's end, and never earlier than the cut
 */
public record Backtest(int cases, double covered, double error, double baselineError, double datedBaselineError) {
    public static Backtest at(long cut, TrainedModel model, EventLog train, EventLog test, int replications) {
        List<Trace> open = test.traces().stream()
                .filter(trace -> trace.start() <= cut && trace.end() > cut)
                .toList();
        Map<String, Trace> truth = open.stream().collect(Collectors.toMap(Trace::id, trace -> trace));
        Forecast forecast = new Forecaster(model, model.process(), Snapshot.of(new EventLog(open), List.of(), cut))
                .run(replications, 1, Deadline.NONE);
        Map<String, Long> medians = medianRemaining(train);
        List<Backtest> each = new ArrayList<>();
        for (Forecast.CaseOutlook outlook : forecast.cases()) {
            Trace trace = Objects.requireNonNull(truth.get(outlook.id()));
            long end = trace.end();
            long lastSeen = trace.events().stream()
                    .filter(event -> event.start() <= cut)
                    .mapToLong(event -> Math.min(cut, event.end()))
                    .max()
                    .orElseThrow();
            long median = medians.getOrDefault(outlook.lastActivity(), 0L);
            Spread range = outlook.completion();
            each.add(new Backtest(
                    1,
                    end >= range.p10() && end <= range.p90() ? 1 : 0,
                    (double) Math.abs(range.p50() - end),
                    (double) Math.abs(cut + median - end),
                    (double) Math.abs(Math.max(cut, lastSeen + median) - end)));
        }
        return pooled(each);
    }

    public static Backtest pooled(List<Backtest> parts) {
        int cases = parts.stream().mapToInt(Backtest::cases).sum();
        return new Backtest(
                cases,
                parts.stream().mapToDouble(part -> part.cases * part.covered).sum() / cases,
                parts.stream().mapToDouble(part -> part.cases * part.error).sum() / cases,
                parts.stream()
                                .mapToDouble(part -> part.cases * part.baselineError)
                                .sum()
                        / cases,
                parts.stream()
                                .mapToDouble(part -> part.cases * part.datedBaselineError)
                                .sum()
                        / cases);
    }

    /** Only over events that leave their case open, as all forecast cases are: that is the stronger baseline. */
    private static Map<String, Long> medianRemaining(EventLog train) {
        Map<String, List<Long>> remaining = new HashMap<>();
        for (Trace trace : train.traces()) {
            long end = trace.end();
            for (Event event : trace.events()) {
                if (event.end() < end) {
                    remaining
                            .computeIfAbsent(event.activity(), activity -> new ArrayList<>())
                            .add(end - event.end());
                }
            }
        }
        Map<String, Long> medians = new HashMap<>();
        remaining.forEach((activity, times) ->
                medians.put(activity, times.stream().sorted().toList().get(times.size() / 2)));
        return medians;
    }
}
