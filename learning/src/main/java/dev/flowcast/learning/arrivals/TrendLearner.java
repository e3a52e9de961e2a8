package dev.flowcast.learning.arrivals;

import dev.flowcast.mining.evidence.Evidence;
import dev.flowcast.models.arrivals.Rounding;
import dev.flowcast.models.arrivals.Trend;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Learns the yearly pattern and the trend from daily counts. */
final class TrendLearner {
    /** A year keeps its single days, and a longer log costs no more to fit. */
    private static final int MAX_BINS = 400;

    /** With fewer than three of each weekday, a trend is hard to tell from the weekly pattern. */
    private static final int MIN_DAYS = 21;

    private static final double YEAR_DAYS = 365.25;

    /** Nearly two rounds: with fewer, a season cannot be told from a trend. */
    private static final int MIN_DAYS_FOR_YEAR = 700;

    /** The gain that a step in the rate must bring. By Scargle's formula, about one steady log in 200 shows one. */
    private static final double STEP_PENALTY = 8;

    /** Of the log. A level that has held for as long as a forecast's slope would last is taken to go on. */
    private static final double SETTLED = Outlook.DAMPING;

    /** Counts this even follow a timetable. A dispersion between this and Poisson's 1 is more likely luck. */
    private static final double REGULAR = 0.25;

    private final long firstDay;
    private final int days;
    private final int width;
    private final Counts bins;
    private final double dispersion;

    TrendLearner(Counts daily, long firstDay) {
        this.firstDay = firstDay;
        days = daily.size();
        width = (days + MAX_BINS - 1) / MAX_BINS;
        bins = daily.merged(width);
        dispersion = bins.dispersion() < REGULAR ? REGULAR : Math.max(1, bins.dispersion());
    }

    /** How badly a stiff trend explains the counts. */
    double misfit() {
        return misfit(bins);
    }

    double dispersion() {
        return dispersion;
    }

    /** Twelve mid-month factors, or none. */
    List<Double> year() {
        if (days < MIN_DAYS_FOR_YEAR || !seasonsForetellTheLastYear()) {
            return List.of();
        }
        TrendCurve seasonal = seasonal(bins);
        int year = LocalDate.ofEpochDay(firstDay).getYear();
        return IntStream.rangeClosed(1, 12)
                .mapToDouble(month -> LocalDate.of(year, month, 16).toEpochDay() - firstDay - (width - 1) / 2.0)
                .mapToObj(day -> Rounding.readable(Math.max(1e-3, Math.min(1e3, seasonal.yearFactor(day / width)))))
                .toList();
    }

    /** A fit to the whole log would not do: two surges that happen to lie years apart would be expected back for ever. */
    private boolean seasonsForetellTheLastYear() {
        int from = bins.size() - (int) (YEAR_DAYS / width);
        TrendCurve earlier = seasonal(bins.head(from));
        Counts plain = new Counts(bins.size() - from);
        Counts inSeason = new Counts(plain.size());
        for (int bin = from; bin < bins.size(); bin++) {
            plain.add(bin - from, bins.cases()[bin], bins.exposure()[bin]);
            inSeason.add(bin - from, bins.cases()[bin], bins.exposure()[bin] * earlier.yearFactor(bin));
        }
        return Evidence.OfGain.YEARLY_SEASON.shownByDeviance((misfit(plain) - misfit(inSeason)) / dispersion);
    }

    private TrendCurve seasonal(Counts counts) {
        return new TrendCurve(counts, dispersion, Outlook.FLEXIBILITIES[0], YEAR_DAYS / width);
    }

    private double misfit(Counts counts) {
        return new TrendCurve(counts, dispersion, Outlook.FLEXIBILITIES[0], 0).deviance();
    }

    Trend trend() {
        TreeMap<Long, Double> levels = new TreeMap<>();
        double[] steps = Steps.rates(bins, STEP_PENALTY * dispersion);
        double latest = steps[steps.length - 1];
        if (days < MIN_DAYS || isLevelFrom(0, steps)) {
            levels.put(firstDay, bins.rate());
        } else {
            OutlookBlend outlook = new OutlookBlend(bins, dispersion);
            // The past is followed closely, or its slow swings would pass for days that differ.
            TrendCurve curve = new TrendCurve(bins, dispersion, Outlook.FLEXIBILITIES[2], 0);
            for (int knot = 0; knot <= curve.segments(); knot++) {
                levels.put(
                        dayOf(curve.binOfKnot(knot)), Math.max(bins.rate() / 100, Math.exp(curve.logRateAtKnot(knot))));
            }
            boolean settled = latest > 0 && isLevelFrom((int) ((1 - SETTLED) * steps.length), steps);
            for (double fading : new double[] {0, 0.5, 1, 2, 4}) {
                double ahead = 1 + fading * Outlook.DAMPING * bins.size();
                levels.put(dayOf(bins.size() - 1 + ahead), settled ? latest : outlook.rate(ahead));
            }
        }
        List<Trend.Level> list = new ArrayList<>();
        levels.forEach((day, rate) ->
                list.add(new Trend.Level(LocalDate.ofEpochDay(day).toString(), Rounding.readable(rate))));
        return new Trend(list);
    }

    private static boolean isLevelFrom(int bin, double[] steps) {
        return IntStream.range(bin, steps.length).allMatch(later -> steps[later] == steps[bin]);
    }

    private long dayOf(double bin) {
        return firstDay + Math.round(bin * width + (width - 1) / 2.0);
    }
}
