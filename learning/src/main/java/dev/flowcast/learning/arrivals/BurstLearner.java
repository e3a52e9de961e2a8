package dev.flowcast.learning.arrivals;

import dev.flowcast.models.arrivals.Bursts;
import dev.flowcast.models.arrivals.Rounding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;

/** Learns how arrivals scatter round the rate that trend and seasons explain. */
final class BurstLearner {
    /** Gives the table of gaps at least four bins, at two gaps to a bin. */
    private static final int MIN_GAPS = 8;

    /** Each bin then holds a fortieth of the gaps, which keeps the stored table readable. */
    private static final int QUANTILES = 40;

    /** Keeps one freak day, such as a bulk import, from making every simulated day erratic. */
    private static final double MAX_DAY_VARIANCE = 2;

    /** Kolmogorov-Smirnov's limit at 1 %, for an exponential distribution with a fitted mean. */
    private static final double RANDOM_LIMIT = 1.31;

    private final History history;
    private final WeekProfile week;
    private final IntToDoubleFunction level;

    /** Each day's arrivals, with the expected number as exposure. */
    private final Counts days;

    private final Map<Integer, Integer> groupSizes = new TreeMap<>();
    private final long[] instants;

    private BurstLearner(History history, WeekProfile week, IntToDoubleFunction level) {
        this.history = history;
        this.week = week;
        this.level = level;
        days = history.daily(week.shares());
        Arrays.setAll(days.exposure(), day -> days.exposure()[day] * level.applyAsDouble(day));
        long[] arrivals = history.between(week.since(), history.last() + 1);
        for (int from = 0, to = 1; from < arrivals.length; to++) {
            if (to == arrivals.length || arrivals[to] != arrivals[from]) {
                groupSizes.merge(to - from, 1, Integer::sum);
                from = to;
            }
        }
        instants = Arrays.stream(arrivals).distinct().toArray();
    }

    /** @param level the cases per week on each day of the history */
    static Bursts fit(History history, WeekProfile week, IntToDoubleFunction level) {
        return new BurstLearner(history, week, level).bursts();
    }

    private Bursts bursts() {
        if (instants.length <= MIN_GAPS) {
            return Bursts.NONE;
        }
        // Uneven days and clumped gaps both widen the daily counts, so each is estimated given the other.
        double[] gaps = gaps(dayVariance(countVariance(1)));
        double dayVariance = dayVariance(countVariance(StatUtils.variance(gaps)));
        gaps = gaps(dayVariance);
        double spread = Rounding.readable(Math.sqrt(dayVariance));
        if (looksRandom(gaps)) {
            return new Bursts(spread, List.of(), 0, groupSizes, history.grid());
        }
        int bins = Math.min(QUANTILES, gaps.length / 2);
        List<Double> quantiles = new ArrayList<>();
        for (int bin = 0; bin < bins; bin++) {
            // The very smallest gap may be a freak, and would stretch the whole first bin.
            quantiles.add(Rounding.readable(gaps[bin == 0 ? gaps.length / bins / 4 : bin * gaps.length / bins]));
        }
        int tail = (bins - 1) * gaps.length / bins;
        double excess = Math.max(0, StatUtils.mean(gaps, tail, gaps.length - tail) - gaps[tail]);
        return new Bursts(spread, quantiles, Rounding.readable(excess), groupSizes, history.grid());
    }

    /** Variance over mean of the counts that groups and gaps alone would give. */
    private double countVariance(double gapVariance) {
        double cases = 0;
        double squares = 0;
        for (Map.Entry<Integer, Integer> size : groupSizes.entrySet()) {
            cases += (double) size.getKey() * size.getValue();
            squares += Math.pow(size.getKey(), 2) * size.getValue();
        }
        return squares / cases + (gapVariance - 1) * cases / instants.length;
    }

    /** The variance of the daily factor; 0 unless the days differ by clearly more than chance. */
    private double dayVariance(double countVariance) {
        double excess = 0;
        double weight = 0;
        for (int day = 0; day < days.size(); day++) {
            double expected = days.exposure()[day];
            excess += Math.pow(days.cases()[day] - expected, 2) - countVariance * expected;
            weight += expected * expected;
        }
        boolean significant = excess > Math.max(1, 2 * countVariance * Math.sqrt(2 * weight));
        return significant && weight > 0 ? Math.min(MAX_DAY_VARIANCE, excess / weight) : 0;
    }

    /** Sorted gaps in expected arrivals, with mean 1, after allowing for how busy each day turned out. */
    private double[] gaps(double dayVariance) {
        double[] rates = new double[days.size()];
        Arrays.setAll(
                rates,
                day -> level.applyAsDouble(day)
                        * (1 + dayVariance * days.cases()[day])
                        / (1 + dayVariance * days.exposure()[day]));
        double[] gaps = new double[instants.length - 1];
        for (int i = 0; i < gaps.length; i++) {
            int gap = i;
            history.visit(
                    instants[i],
                    instants[i + 1],
                    (day, slot, visible) -> gaps[gap] += visible * rates[day] * week.shares()[slot]);
        }
        double mean = StatUtils.mean(gaps);
        return Arrays.stream(gaps)
                .map(gap -> mean > 0 ? gap / mean : 1)
                .sorted()
                .toArray();
    }

    private static boolean looksRandom(double[] sorted) {
        double furthest = 0;
        for (int i = 0; i < sorted.length; i++) {
            furthest = Math.max(furthest, Math.abs(-Math.expm1(-sorted[i]) - (i + 0.5) / sorted.length));
        }
        return furthest * Math.sqrt(sorted.length) < RANDOM_LIMIT;
    }
}
