package dev.flowcast.learning.weights;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.mining.load.Order;
import dev.flowcast.mining.open.LogWindow;
import java.util.Arrays;

/**
 * A log holds a case only if it ended in time, so long cases are too few, and the more so the later they began. Each
 * case stands for those of its length that began too late (Lynden-Bell, 1971).
 */
final class CutOff {
    /** Weights beyond this rest on a handful of very long cases, and add more noise than they remove bias. */
    private static final double MOST = 1.5;

    /** Of a fixed-point iteration, which the bound on the weights makes quick. */
    private static final int ROUNDS = 20;

    /** An arrival never stands for more than ten. */
    private static final double LEAST_SEEN = 0.1;

    private final long[] starts;
    private final long[] cycleTimes;
    private final long opens;
    private final long end;

    /** For each case, how many began early enough for one of its length to be in the log. */
    private final int[] earlyEnough;

    private final double[] weights;

    CutOff(EventLog log) {
        starts = log.traces().stream().mapToLong(Trace::start).toArray();
        cycleTimes = log.traces().stream().mapToLong(Trace::cycleTime).toArray();
        end = log.lastEnd();
        opens = LogWindow.opens(log);
        earlyEnough = Arrays.stream(cycleTimes)
                .mapToInt(cycleTime -> Order.below(starts, end - cycleTime + 1))
                .toArray();
        weights = new double[starts.length];
        Arrays.fill(weights, 1);
        for (int round = 0; round < ROUNDS; round++) {
            double[] before = runningTotals(weights);
            Arrays.setAll(weights, c -> Math.min(MOST, before[weights.length] / before[earlyEnough[c]]));
        }
    }

    CaseWeights weights(double halvings) {
        Recency recency = new Recency(opens, end, halvings);
        return new CaseWeights(weights, halvings == 0 ? weights : discounted(recency), recency);
    }

    /** Discounting alone would favour short cases, since only they can be both recent and finished. */
    private double[] discounted(Recency recency) {
        int[] shortestFirst = Order.by(cycleTimes);
        long[] lengths =
                Arrays.stream(shortestFirst).mapToLong(c -> cycleTimes[c]).toArray();
        double[] finished = runningTotals(
                Arrays.stream(shortestFirst).mapToDouble(c -> weights[c]).toArray());
        double[] before = runningTotals(Arrays.stream(starts)
                .mapToDouble(start -> recency.at(start)
                        / Math.max(
                                LEAST_SEEN, finished[Order.below(lengths, end - start + 1)] / finished[lengths.length]))
                .toArray());
        double[] result = new double[starts.length];
        Arrays.setAll(
                result,
                c -> recency.at(starts[c])
                        * Math.min(
                                MOST / recency.at(end - cycleTimes[c]),
                                before[result.length] / before[earlyEnough[c]]));
        return result;
    }

    private static double[] runningTotals(double[] values) {
        double[] totals = new double[values.length + 1];
        for (int i = 0; i < values.length; i++) {
            totals[i + 1] = totals[i] + values[i];
        }
        return totals;
    }
}
