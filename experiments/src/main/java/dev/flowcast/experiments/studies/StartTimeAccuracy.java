package dev.flowcast.experiments.studies;

import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.EventLogs;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.mining.estimate.StartTimeEstimator;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * Hides the start times of logs that have them, estimates them again, and compares the durations.
 *
 * <pre>experiments/scripts/run StartTimeAccuracy LOG...</pre>
 */
public final class StartTimeAccuracy {
    public static void main(String[] files) {
        System.out.println(
                "| Log | True median | Estimated median | True mean | Estimated mean |\n|---|--:|--:|--:|--:|");
        for (String file : files) {
            EventLog real = EventLogs.read(Path.of(file));
            EventLog endsOnly = new EventLog(
                    real.traces().stream().map(StartTimeAccuracy::withoutStarts).toList());
            double[] truth = minutes(real);
            double[] estimate = minutes(StartTimeEstimator.estimate(endsOnly));
            System.out.printf(
                    "| %s | %.1f | %.1f | %.1f | %.1f |%n",
                    Path.of(file).getFileName(),
                    truth[truth.length / 2],
                    estimate[estimate.length / 2],
                    mean(truth),
                    mean(estimate));
        }
    }

    private static Trace withoutStarts(Trace trace) {
        List<Event> ends = trace.events().stream()
                .map(event -> new Event(event.activity(), event.resource(), event.end(), event.end()))
                .toList();
        return new Trace(trace.id(), ends);
    }

    /** Sorted, and without each case's first task, which is not estimated. */
    private static double[] minutes(EventLog log) {
        return log.traces().stream()
                .flatMap(trace -> trace.events().stream().skip(1))
                .mapToDouble(event -> (event.end() - event.start()) / 60_000.0)
                .sorted()
                .toArray();
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }
}
