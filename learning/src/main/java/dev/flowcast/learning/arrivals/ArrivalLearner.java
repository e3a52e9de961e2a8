package dev.flowcast.learning.arrivals;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.io.InputException;
import dev.flowcast.mining.evidence.Evidence;
import dev.flowcast.mining.open.LogWindow;
import dev.flowcast.models.arrivals.ArrivalForecast;
import dev.flowcast.models.arrivals.Bursts;
import dev.flowcast.models.arrivals.Seasons;
import dev.flowcast.models.arrivals.Trend;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** Fits an {@link ArrivalForecast}. The same input gives the same forecast. */
public final class ArrivalLearner {

    /** With less, the arrivals that had time to finish would speak for a minority of the log. */
    private static final double MIN_COMPLETE_SHARE = 0.5;

    /** A day counts by this power of the share of its arrivals that the log can show. */
    private static final double DISTRUST = 6;

    private ArrivalLearner() {}

    /**
     * Takes each case's first start as its arrival. A log of finished cases lacks the late arrivals that were still
     * open at its end; where the counts bear that out, they are corrected by the distribution of cycle times.
     */
    public static ArrivalForecast fit(EventLog whole, ZoneId zone) {
        long[] arrivals =
                inWindow(whole.traces().stream().mapToLong(Trace::start).toArray());
        List<Trace> cases = whole.traces();
        EventLog log = new EventLog(cases.subList(cases.size() - arrivals.length, cases.size()));
        History plain = new History(arrivals, log.lastEnd(), zone, Completeness.FULL);
        if (plain.first() == plain.last()) {
            return oncePerDay(plain, zone);
        }
        Optional<ArrivalForecast> timetable = timetable(log, arrivals, zone);
        if (timetable.isPresent()) {
            return timetable.get();
        }
        History corrected = new History(arrivals, log.lastEnd(), zone, Completeness.of(log));
        double[] shares = roughShares(plain);
        TrendLearner asSeen = new TrendLearner(plain.daily(shares), plain.firstDay());
        double gain = new TrendLearner(corrected.daily(shares), plain.firstDay()).misfit() - asSeen.misfit();
        return fit(
                Evidence.OfGain.ARRIVALS_KEEP_OPEN_CASES.shownByDeviance(gain / asSeen.dispersion())
                        ? plain
                        : corrected,
                zone);
    }

    /** For a complete record of arrivals. Time after the last one says nothing: the log may only be draining. */
    public static ArrivalForecast fit(long[] sortedArrivals, long logEnd, ZoneId zone) {
        History history = new History(inWindow(sortedArrivals), logEnd, zone, Completeness.FULL);
        return history.first() == history.last() ? oncePerDay(history, zone) : fit(history, zone);
    }

    /** Arrivals that come like clockwork are learned exactly, from the part of the log in which none can be missing. */
    private static Optional<ArrivalForecast> timetable(EventLog log, long[] arrivals, ZoneId zone) {
        long longest = log.traces().stream().mapToLong(Trace::cycleTime).max().orElse(0);
        long[] complete = Arrays.copyOf(arrivals, Completeness.countBelow(arrivals, log.lastEnd() - longest + 1));
        if (complete.length < MIN_COMPLETE_SHARE * arrivals.length) {
            return Optional.empty();
        }
        return Optional.of(fit(complete, log.lastEnd(), zone))
                .filter(forecast -> forecast.bursts().regular());
    }

    private static ArrivalForecast fit(History history, ZoneId zone) {
        double[] rough = roughShares(history);
        List<Double> year = new TrendLearner(history.daily(rough), history.firstDay()).year();
        Seasons seasons = Seasons.of(rough, year);
        Trend trend = trend(history, seasons);
        IntToDoubleFunction level = levels(history, trend, seasons);
        WeekProfile week = WeekProfile.fit(history, level);
        Bursts bursts = BurstLearner.fit(history, week, level);
        return new ArrivalForecast(zone.getId(), trend, Seasons.of(week.shares(), year), bursts);
    }

    private static double[] roughShares(History history) {
        return WeekProfile.shares(history, history.first(), history.last(), day -> 1);
    }

    private static Trend trend(History history, Seasons seasons) {
        Counts daily = history.daily(seasons.slotShares());
        for (int day = 0; day < daily.size(); day++) {
            // The correction for open cases is itself a guess, so a day counts less the more it leans on it.
            double trust = Math.pow(history.completeness(day), DISTRUST);
            daily.cases()[day] *= trust;
            daily.exposure()[day] *= trust * seasons.yearFactor(history.firstDay() + day);
        }
        return new TrendLearner(daily, history.firstDay()).trend();
    }

    private static IntToDoubleFunction levels(History history, Trend trend, Seasons seasons) {
        double[] levels = new double[history.days()];
        long first = history.firstDay();
        Arrays.setAll(levels, day -> trend.casesPerWeek(first + day) * seasons.yearFactor(first + day));
        return day -> levels[day];
    }

    /** A single instant shows no rate, so its cases are taken to be one day's demand. */
    private static ArrivalForecast oncePerDay(History history, ZoneId zone) {
        int cases = history.between(history.first(), history.last() + 1).length;
        double[] shares = new double[Seasons.WEEK_SLOTS];
        for (int day = 0; day < 7; day++) {
            shares[Seasons.weekSlot(history.first() + day * Seasons.DAY_MILLIS)] = 1.0 / 7;
        }
        Trend.Level level =
                new Trend.Level(LocalDate.ofEpochDay(history.firstDay()).toString(), 7.0 * cases);
        return new ArrivalForecast(zone.getId(), new Trend(List.of(level)), Seasons.of(shares, List.of()), Bursts.NONE);
    }

    /** The few cases from before an export's period would pass for months of hardly any demand. */
    private static long[] inWindow(long[] arrivals) {
        if (arrivals.length == 0) {
            throw new InputException("The log has no cases, so there are no arrivals to learn. Use a log with events.");
        }
        long opens = LogWindow.opens(arrivals, arrivals[arrivals.length - 1]);
        return Arrays.copyOfRange(arrivals, Completeness.countBelow(arrivals, opens), arrivals.length);
    }
}
