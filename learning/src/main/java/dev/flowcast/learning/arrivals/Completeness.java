package dev.flowcast.learning.arrivals;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.Trace;
import java.util.Arrays;

/**
 * The chance that a case is finished after a given time. A log of finished cases shows a long case only if it began
 * early, so this is Lynden-Bell's estimator for truncated data rather than the plain distribution of cycle times.
 */
final class Completeness {
    static final Completeness FULL = new Completeness(new long[0], new double[] {1});

    /** Among very few cases at risk, one alone would halve the estimate. */
    private static final int MIN_AT_RISK = 10;

    private final long[] cycleTimes;
    private final double[] finished;

    private Completeness(long[] cycleTimes, double[] finished) {
        this.cycleTimes = cycleTimes;
        this.finished = finished;
    }

    static Completeness of(EventLog log) {
        long end = log.lastEnd();
        long[] cycleTimes =
                log.traces().stream().mapToLong(Trace::cycleTime).sorted().toArray();
        long[] rooms = log.traces().stream()
                .mapToLong(trace -> end - trace.start())
                .sorted()
                .toArray();
        double[] finished = new double[cycleTimes.length + 1];
        finished[cycleTimes.length] = 1;
        for (int i = cycleTimes.length - 1; i >= 0; i--) {
            int atRisk = i + 1 - countBelow(rooms, cycleTimes[i]);
            finished[i] = finished[i + 1] * (1 - 1.0 / Math.max(MIN_AT_RISK, atRisk));
        }
        return new Completeness(cycleTimes, finished);
    }

    double after(long millis) {
        return finished[countBelow(cycleTimes, millis + 1)];
    }

    static int countBelow(long[] sorted, long limit) {
        int index = Arrays.binarySearch(sorted, limit);
        if (index < 0) {
            return -index - 1;
        }
        while (index > 0 && sorted[index - 1] == limit) {
            index--;
        }
        return index;
    }
}
