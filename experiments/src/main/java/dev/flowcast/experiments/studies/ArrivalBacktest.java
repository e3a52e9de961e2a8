package dev.flowcast.experiments.studies;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.EventLogs;
import dev.flowcast.eventlog.LogSplit;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.learning.arrivals.ArrivalLearner;
import dev.flowcast.simulator.spi.ArrivalModel;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.PrimitiveIterator;
import java.util.SplittableRandom;
import java.util.stream.LongStream;

/**
 * Prints the table of docs/accuracy.md: for each log, the hours between forecast and real arrivals, over five splits.
 *
 * <pre>experiments/scripts/run ArrivalBacktest LOG...</pre>
 */
public final class ArrivalBacktest {
    private static final double[] TRAIN_SHARES = {0.5, 0.575, 0.65, 0.725, 0.8};
    private static final int REPLICATIONS = 20;
    private static final long HOUR = 3_600_000;

    public static void main(String[] files) {
        System.out.println("| Log | Forecast | Uncorrected | Mean rate | Fit, ms |\n|---|--:|--:|--:|--:|");
        for (String file : files) {
            EventLog log = EventLogs.read(Path.of(file));
            long began = System.nanoTime();
            ArrivalLearner.fit(log, ZoneOffset.UTC);
            long millis = (System.nanoTime() - began) / 1_000_000;
            double[] hours = new double[3];
            for (double share : TRAIN_SHARES) {
                LogSplit split = LogSplit.byTime(log, share);
                long[] past = arrivals(split.train());
                long[] later = arrivals(split.test());
                // The later half is left out: the log's own end thins it.
                long[] real = Arrays.copyOf(later, (later.length + 1) / 2);
                ArrivalModel[] models = {
                    ArrivalLearner.fit(split.train(), ZoneOffset.UTC),
                    ArrivalLearner.fit(past, split.train().lastEnd(), ZoneOffset.UTC),
                    poisson(past)
                };
                Arrays.setAll(hours, model -> hours[model] + distance(models[model], real) / TRAIN_SHARES.length);
            }
            String name = Path.of(file).getFileName().toString();
            System.out.printf("| %s | %.1f | %.1f | %.1f | %d |%n", name, hours[0], hours[1], hours[2], millis);
        }
    }

    private static long[] arrivals(EventLog log) {
        return log.traces().stream().mapToLong(Trace::start).toArray();
    }

    private static ArrivalModel poisson(long[] past) {
        double gap = (past[past.length - 1] - past[0]) / (past.length - 1.0);
        return (from, factor, random) -> LongStream.iterate(
                        from, last -> last + (long) (gap * random.nextExponential()))
                .iterator();
    }

    /** Between equally many instants, the Wasserstein distance pairs them by rank. */
    private static double distance(ArrivalModel model, long[] real) {
        double sum = 0;
        for (int seed = 0; seed < REPLICATIONS; seed++) {
            PrimitiveIterator.OfLong forecast = model.arrivals(real[0], 1, new SplittableRandom(seed));
            for (long arrival : real) {
                sum += Math.abs(forecast.nextLong() / HOUR - arrival / HOUR);
            }
        }
        return sum / REPLICATIONS / real.length;
    }
}
