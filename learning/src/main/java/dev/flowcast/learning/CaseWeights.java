package dev.flowcast.learning;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.Trace;
import java.util.Arrays;
import java.util.List;

/** How much each case of a log counts in training. */
final class CaseWeights {
    private static final double MOST = 4;
    private static final int ROUNDS = 20;

    private CaseWeights() {}

    /**
     * A log holds a case only if it ended in time, so long cases are too few. Each case stands for those of its
     * length that began too late, going by arrivals that are corrected in the same way (Lynden-Bell, 1971).
     */
    static double[] againstCutOff(EventLog log) {
        List<Trace> traces = log.traces();
        long end = log.lastEnd();
        long[] starts = traces.stream().mapToLong(Trace::start).toArray();
        int[] earlyEnough = traces.stream()
                .mapToInt(trace -> countUpTo(starts, end - trace.cycleTime()))
                .toArray();
        double[] weights = equal(log);
        double[] before = new double[weights.length + 1];
        for (int round = 0; round < ROUNDS; round++) {
            for (int c = 0; c < weights.length; c++) {
                before[c + 1] = before[c] + weights[c];
            }
            Arrays.setAll(weights, c -> Math.min(MOST, before[weights.length] / before[earlyEnough[c]]));
        }
        return weights;
    }

    static double[] equal(EventLog log) {
        double[] weights = new double[log.traces().size()];
        Arrays.fill(weights, 1);
        return weights;
    }

    /** Halves a case's weight {@code halvings} times over the length of the log, going back from its end. */
    static double[] favouringRecent(double[] weights, EventLog log, double halvings) {
        long end = log.lastEnd();
        double span = Math.max(1, end - log.firstStart());
        double[] result = new double[weights.length];
        Arrays.setAll(
                result,
                c -> weights[c]
                        * Math.pow(0.5, halvings * (end - log.traces().get(c).start()) / span));
        return result;
    }

    private static int countUpTo(long[] sorted, long limit) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] <= limit) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
