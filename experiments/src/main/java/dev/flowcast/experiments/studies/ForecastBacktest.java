package dev.flowcast.experiments.studies;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.EventLogs;
import dev.flowcast.experiments.holdout.Backtest;
import dev.flowcast.models.TrainedModel;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Prints a table of docs/forecast.md: forecasts from several instants of a test log, against what then happened.
 *
 * <pre>experiments/scripts/run ForecastBacktest MODEL TRAIN_LOG TEST_LOG</pre>
 */
public final class ForecastBacktest {
    private static final double[] CUTS = {0.2, 0.3, 0.4, 0.5};
    private static final int REPLICATIONS = 100;
    private static final double HOUR = 3_600_000;

    public static void main(String[] arguments) {
        TrainedModel model = TrainedModel.load(Path.of(arguments[0]));
        EventLog train = EventLogs.read(Path.of(arguments[1]));
        EventLog test = EventLogs.read(Path.of(arguments[2]));
        System.out.println(
                "| Cut | Open cases | In range | Error of p50 | Median | Dated median |\n|---|--:|--:|--:|--:|--:|");
        List<Backtest> all = new ArrayList<>();
        for (double share : CUTS) {
            long cut = test.firstStart() + (long) (share * (test.lastEnd() - test.firstStart()));
            all.add(Backtest.at(cut, model, train, test, REPLICATIONS));
            print(Instant.ofEpochMilli(cut).toString().substring(0, 10), all.get(all.size() - 1));
        }
        print("All", Backtest.pooled(all));
    }

    private static void print(String label, Backtest result) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %,d | %.0f %% | %.0f h | %.0f h | %.0f h |%n",
                label,
                result.cases(),
                100 * result.covered(),
                result.error() / HOUR,
                result.baselineError() / HOUR,
                result.datedBaselineError() / HOUR);
    }
}
