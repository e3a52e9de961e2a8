package dev.flowcast.experiments.distance;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.experiments.distance.LogProfile.Trigram;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/**
 * Distances from one real log, which is digested once, to any number of simulated ones. Thread-safe. Every log needs
 * at least one case.
 */
public final class LogDistances {
    /** What a weekday costs when only one of the logs has events on it. */
    private static final double WHOLE_DAY = 23;

    private static final int CYCLE_TIME_BINS = 100;

    private final LogProfile real;

    public LogDistances(EventLog real) {
        this.real = LogProfile.of(real);
    }

    public Distances to(EventLog simulatedLog) {
        LogProfile simulated = LogProfile.of(simulatedLog);
        return Distances.of(measure -> switch (measure) {
            case NGD -> trigramDistance(real.trigrams(), simulated.trigrams());
            case AED, EMD_WR -> real.hours().distanceTo(simulated.hours());
            case CED -> circadianDistance(simulated);
            case RED -> real.ages().distanceTo(simulated.ages());
            case CTD -> cycleDistanceInHours(simulated);
            case CAR -> real.arrivalHours().distanceTo(simulated.arrivalHours());
            case MAE -> real.cycleTimes().distanceTo(simulated.cycleTimes()) / 1000;
            case EMD ->
                real.hours()
                        .heightsBeside(simulated.hours())
                        .distanceTo(simulated.hours().heightsBeside(real.hours()));
            case EMD_CT -> cycleDistanceInBins(simulated);
        });
    }

    public Distances meanTo(List<EventLog> simulatedLogs) {
        return Distances.mean(simulatedLogs.stream().map(this::to).toList());
    }

    private static double trigramDistance(Map<Trigram, Integer> a, Map<Trigram, Integer> b) {
        long total = 0;
        long shared = 0;
        for (Map.Entry<Trigram, Integer> gram : a.entrySet()) {
            total += gram.getValue();
            shared += Math.min(gram.getValue(), b.getOrDefault(gram.getKey(), 0));
        }
        total += b.values().stream().mapToLong(Integer::longValue).sum();
        return (total - 2.0 * shared) / total;
    }

    private double circadianDistance(LogProfile simulated) {
        double sum = 0;
        for (int day = 0; day < 7; day++) {
            Histogram a = real.hoursByWeekday().get(day);
            Histogram b = simulated.hoursByWeekday().get(day);
            if (a.isEmpty() != b.isEmpty()) {
                sum += WHOLE_DAY;
            } else if (!a.isEmpty()) {
                sum += a.distanceTo(b);
            }
        }
        return sum / 7;
    }

    private double cycleDistanceInHours(LogProfile simulated) {
        double shortest =
                Math.min(real.cycleTimes().min(), simulated.cycleTimes().min());
        return cycleDistance(simulated, millis -> Math.floor((millis - shortest) / LogProfile.HOUR));
    }

    private double cycleDistanceInBins(LogProfile simulated) {
        double shortest = real.cycleTimes().min();
        double longest = real.cycleTimes().max();
        if (longest == shortest) {
            // There is no range to divide, so the one real value stands in for it, or else a second.
            double width = Math.max(longest, 1000) / CYCLE_TIME_BINS;
            return cycleDistance(simulated, millis -> Math.floor((millis - shortest) / width));
        }
        return cycleDistance(
                simulated,
                millis -> millis == longest
                        ? CYCLE_TIME_BINS - 1
                        : Math.floor((millis - shortest) * CYCLE_TIME_BINS / (longest - shortest)));
    }

    private double cycleDistance(LogProfile simulated, DoubleUnaryOperator bin) {
        return real.cycleTimes().map(bin).distanceTo(simulated.cycleTimes().map(bin));
    }
}
