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
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Forecasts from a past export, set against what then happened to every case that was really open. Errors are means, in
 * milliseconds. A case that the forecast left out counts as forecast to have ended with its last task.
 *
 * @param missed the open cases that the forecast left out
 * @param mistaken the finished cases that it thought more likely open than not
 * @param covered the share of cases that ended between p10 and p90
 * @param baselineError of the median time from a case's last activity to its end among finished cases, counted from the cut
 * @param datedBaselineError of the same median counted from that activity's end, and never earlier than the cut
 */
public record Backtest(
        int cases,
        int missed,
        int mistaken,
        double covered,
        double error,
        double baselineError,
        double datedBaselineError) {
    /** @param log all cases, to their ends. The forecast sees them only as they stood at the cut. */
    public static Backtest at(long cut, TrainedModel model, EventLog log, int replications) {
        Forecast forecast = new Forecaster(model, model.process(), Snapshot.of(log, List.of(), cut))
                .run(replications, 1, Deadline.NONE);
        Map<String, Spread> ranges = forecast.cases().stream()
                .collect(Collectors.toMap(Forecast.CaseOutlook::id, Forecast.CaseOutlook::completion));
        Set<String> likelyOpen = forecast.cases().stream()
                .filter(outlook -> outlook.chanceOfOpen() > 0.5)
                .map(Forecast.CaseOutlook::id)
                .collect(Collectors.toSet());
        Map<String, Long> medians = medianRemaining(
                log.traces().stream().filter(trace -> trace.end() <= cut).toList());
        List<Backtest> each = new ArrayList<>();
        for (Trace trace : log.traces()) {
            if (trace.start() <= cut && trace.end() > cut) {
                each.add(of(trace, cut, ranges.get(trace.id()), medians));
            } else if (likelyOpen.contains(trace.id())) {
                each.add(new Backtest(0, 0, 1, 0, 0, 0, 0));
            }
        }
        return pooled(each);
    }

    public static Backtest pooled(List<Backtest> parts) {
        int cases = parts.stream().mapToInt(Backtest::cases).sum();
        ToDoubleFunction<ToDoubleFunction<Backtest>> mean = figure -> parts.stream()
                        .mapToDouble(part -> part.cases * figure.applyAsDouble(part))
                        .sum()
                / Math.max(1, cases);
        return new Backtest(
                cases,
                parts.stream().mapToInt(Backtest::missed).sum(),
                parts.stream().mapToInt(Backtest::mistaken).sum(),
                mean.applyAsDouble(Backtest::covered),
                mean.applyAsDouble(Backtest::error),
                mean.applyAsDouble(Backtest::baselineError),
                mean.applyAsDouble(Backtest::datedBaselineError));
    }

    private static Backtest of(Trace trace, long cut, @Nullable Spread forecast, Map<String, Long> medians) {
        Event last = trace.events().stream()
                .filter(event -> event.start() <= cut)
                .reduce((one, other) -> other)
                .orElseThrow();
        long lastSeen = Math.min(cut, last.end());
        long median = medians.getOrDefault(last.activity(), 0L);
        Spread range = forecast != null ? forecast : new Spread(lastSeen, lastSeen, lastSeen);
        long end = trace.end();
        return new Backtest(
                1,
                forecast == null ? 1 : 0,
                0,
                end >= range.p10() && end <= range.p90() ? 1 : 0,
                (double) Math.abs(range.p50() - end),
                (double) Math.abs(cut + median - end),
                (double) Math.abs(Math.max(cut, lastSeen + median) - end));
    }

    /** Only over events that leave their case open, as all forecast cases are: that is the stronger baseline. */
    private static Map<String, Long> medianRemaining(List<Trace> finished) {
        Map<String, List<Long>> remaining = new HashMap<>();
        for (Trace trace : finished) {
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
