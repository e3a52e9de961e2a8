package dev.flowcast.learning.arrivals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.models.arrivals.ArrivalForecast;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.SplittableRandom;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

class ArrivalLearnerTest {
    private static final long HOUR = 3_600_000;
    private static final long DAY = 24 * HOUR;
    private static final long MONDAY = Instant.parse("2024-01-01T00:00:00Z").toEpochMilli();
    private static final ZoneId MADRID = ZoneId.of("Europe/Madrid");

    @Test
    void aStationaryLogGivesAFlatForecastAtItsMeanRate() {
        for (int seed = 0; seed < 20; seed++) {
            long[] arrivals = poisson(seed, 350, time -> isOpen(time) ? 1.5 : 0);
            ArrivalForecast forecast = ArrivalLearner.fit(arrivals, day(350), MADRID);

            assertThat(forecast.trend().levels()).hasSize(1);
            assertThat(forecast.casesPerWeek(0)).isCloseTo(arrivals.length / 50.0, withinPercentage(1));
        }
    }

    @Test
    void officeHoursKeepTheirEdgesInLocalTime() {
        ArrivalForecast forecast = ArrivalLearner.fit(poisson(1, 70, time -> isOpen(time) ? 8 : 0), day(70), MADRID);

        assertThat(Arrays.stream(sample(forecast, 70, 300)).boxed()).allMatch(ArrivalLearnerTest::isOpen);
        assertThat(forecast.seasons().week())
                .hasSize(5)
                .allMatch(period -> period.from().equals("08:45"));
    }

    @Test
    void newOpeningHoursReplaceOldOnes() {
        long[] arrivals = poisson(1, 210, time -> time % DAY / (12 * HOUR) == (time < day(140) ? 0 : 1) ? 3 : 0);

        assertThat(Arrays.stream(sample(fit(arrivals), 210, 240)).boxed()).allMatch(time -> time % DAY >= 12 * HOUR);
    }

    @Test
    void aNewLevelOfDemandCarriesOn() {
        ArrivalForecast forecast = fit(poisson(1, 300, time -> time < day(120) ? 1 : 2));

        assertThat(rate(forecast, 30)).isCloseTo(168, withinPercentage(10));
        assertThat(rate(forecast, 330)).isCloseTo(336, withinPercentage(10));
    }

    @Test
    void aLevelThatHasLongHeldGoesOnWhateverCameBefore() {
        double[] byTenth = {1.3, 0.5, 0.9, 0.5, 1.3, 0.6, 1, 1, 1, 1};
        ArrivalForecast forecast = fit(poisson(1, 600, time -> byTenth[(int) ((time - MONDAY) / DAY / 60)]));

        assertThat(rate(forecast, 800)).isCloseTo(168, withinPercentage(3));
    }

    @Test
    void aTimetableThatReturnsToItsFirstLevelGoesOnAtThatLevel() {
        long[] arrivals = LongStream.range(0, 210 * 24)
                .map(hour -> MONDAY + hour * HOUR)
                .flatMap(time ->
                        time >= day(70) && time < day(140) ? LongStream.of(time, time + HOUR / 2) : LongStream.of(time))
                .toArray();
        ArrivalForecast forecast = ArrivalLearner.fit(arrivals, day(210), ZoneOffset.UTC);

        assertThat(rate(forecast, 105)).isCloseTo(336, withinPercentage(10));
        assertThat(rate(forecast, 240)).isCloseTo(168, withinPercentage(3));
    }

    @Test
    void theOldCasesOfAnExportDoNotThinItsDemand() {
        long[] arrivals = poisson(1, 300, time -> time < day(240) ? 0.01 : 2);

        assertThat(rate(fit(arrivals), 310)).isCloseTo(336, withinPercentage(5));
        assertThat(rate(ArrivalLearner.fit(finishedBy(day(300), arrivals, DAY), ZoneOffset.UTC), 310))
                .isCloseTo(336, withinPercentage(5));
    }

    @Test
    void trendsContinueAndThenLevelOff() {
        ArrivalForecast rising = fit(poisson(1, 200, time -> Math.exp((time - MONDAY) / (150.0 * DAY))));
        ArrivalForecast falling = fit(poisson(1, 200, time -> 5 * Math.exp((MONDAY - time) / (80.0 * DAY))));

        assertThat(rate(rising, 240)).isGreaterThan(rate(rising, 190));
        assertThat(rate(rising, 20_000)).isLessThan(2 * rate(rising, 199));
        assertThat(rate(falling, 20_000)).isBetween(rate(falling, 199) / 2, rate(falling, 170));
    }

    @Test
    void aYearlyPatternNeedsTwoYearsAndRealSeasons() {
        LongToDoubleFunction seasonal =
                time -> 0.5 * Math.exp(0.4 * Math.cos(2 * Math.PI * (time - MONDAY) / DAY / 365.25));
        ArrivalForecast forecast = fit(poisson(1, 1096, seasonal));

        assertThat(rate(forecast, 1461) / rate(forecast, 1278)).isCloseTo(Math.exp(0.8), withinPercentage(12));
        assertThat(fit(poisson(1, 400, seasonal)).seasons().year()).isEmpty();
        assertThat(fit(poisson(1, 1096, time -> 0.5)).seasons().year()).isEmpty();
    }

    @Test
    void surgesThatStoppedComingAreNoSeason() {
        double[] byHalfYear = {1.3, 0.6, 1.0, 0.7, 1.3, 0.8, 1, 1, 1};
        for (int seed = 0; seed < 5; seed++) {
            long[] arrivals = poisson(seed, 1640, time -> 0.2 * byHalfYear[(int) ((time - MONDAY) / DAY / 183)]);

            assertThat(fit(arrivals).seasons().year()).isEmpty();
        }
    }

    @Test
    void twoYearsShowASeasonOnTopOfGrowth() {
        long[] arrivals = poisson(1, 730, time -> {
            double years = (time - MONDAY) / (365.25 * DAY);
            return 0.5 * Math.exp(0.2 * years + 0.3 * Math.sin(2 * Math.PI * years));
        });

        assertThat(fit(arrivals).seasons().year()).hasSize(12);
    }

    @Test
    void aTimetableIsContinuedExactly() {
        long[] timetable = LongStream.range(0, 90 * 48)
                .map(slot -> MONDAY + slot * HOUR / 2)
                .filter(time -> time % DAY >= 8 * HOUR && time % DAY < 16 * HOUR)
                .toArray();
        EventLog log = finishedBy(day(60) - 9 * HOUR, timetable, 5 * HOUR);

        assertThat(sample(ArrivalLearner.fit(log, ZoneOffset.UTC), 60, 90))
                .isEqualTo(Arrays.copyOfRange(timetable, 60 * 16, 90 * 16));
    }

    @Test
    void busyAndQuietDaysAreReproduced() {
        double[] factors = new SplittableRandom(2).doubles(300, 0.4, 1.6).toArray();
        long[] arrivals = poisson(1, 300, time -> 3 * factors[(int) ((time - MONDAY) / DAY)]);

        assertThat(dailyVariance(sample(fit(arrivals), 0, 3000), 3000))
                .isCloseTo(dailyVariance(arrivals, 300), withinPercentage(20));
    }

    @Test
    void clumpsAndSimultaneousArrivalsAreReproduced() {
        long[] arrivals = Arrays.stream(poisson(1, 200, time -> 0.3))
                .flatMap(time -> LongStream.of(time, time, time + 40_000, time + 70_000))
                .sorted()
                .toArray();
        long[] sampled = sample(fit(arrivals), 0, 2000);

        assertThat(sampled.length / 10.0).isCloseTo(arrivals.length, withinPercentage(5));
        assertThat(shareOfGapsBelow(sampled, 1)).isCloseTo(0.25, withinPercentage(10));
        assertThat(shareOfGapsBelow(sampled, 120_000)).isCloseTo(0.75, withinPercentage(10));
    }

    @Test
    void casesStillOpenAtTheEndDoNotLookLikeFallingDemand() {
        EventLog log = finishedBy(day(120), poisson(1, 120, time -> 2), 15 * DAY);

        assertThat(rate(ArrivalLearner.fit(log, ZoneOffset.UTC), 130)).isCloseTo(336, withinPercentage(5));
    }

    @Test
    void aLogThatKeepsItsOpenCasesIsNotCorrected() {
        SplittableRandom random = new SplittableRandom(3);
        EventLog log = new EventLog(Arrays.stream(poisson(1, 120, time -> 2))
                .mapToObj(time -> trace(time, Math.min(day(120), time + (long) (15 * DAY * random.nextExponential()))))
                .toList());

        assertThat(rate(ArrivalLearner.fit(log, ZoneOffset.UTC), 130)).isCloseTo(336, withinPercentage(5));
    }

    @Test
    void anyFewCasesGiveAForecastThatSurvivesJson() throws JsonProcessingException {
        ObjectMapper json = new ObjectMapper();
        long[] units = {1, 1000, HOUR, DAY, 30 * DAY};
        for (int seed = 0; seed < 150; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            long unit = units[seed % units.length];
            EventLog log = new EventLog(random.longs(1 + seed / 5, 0, 60)
                    .mapToObj(at -> trace(MONDAY + at * unit, MONDAY + (at + random.nextInt(30)) * unit))
                    .toList());
            ArrivalForecast forecast = ArrivalLearner.fit(log, seed % 2 == 0 ? MADRID : ZoneOffset.UTC);
            PrimitiveIterator.OfLong arrivals = forecast.arrivals(log.lastEnd(), 1, random);

            assertThat(LongStream.generate(arrivals::nextLong).limit(20).toArray())
                    .isSorted();
            assertThat(json.readValue(json.writeValueAsString(forecast), ArrivalForecast.class))
                    .isEqualTo(forecast);
        }
    }

    private static boolean isOpen(long time) {
        ZonedDateTime local = Instant.ofEpochMilli(time).atZone(MADRID);
        int minute = local.getHour() * 60 + local.getMinute();
        return local.getDayOfWeek().getValue() <= 5 && minute >= 8 * 60 + 45 && minute < 17 * 60;
    }

    private static long day(int day) {
        return MONDAY + day * DAY;
    }

    private static double rate(ArrivalForecast forecast, int day) {
        return forecast.casesPerWeek(day(day) / DAY);
    }

    private static ArrivalForecast fit(long[] arrivals) {
        return ArrivalLearner.fit(arrivals, arrivals[arrivals.length - 1], ZoneOffset.UTC);
    }

    /** By thinning; the rate is at most 10 an hour. */
    private static long[] poisson(long seed, int days, LongToDoubleFunction perHour) {
        SplittableRandom random = new SplittableRandom(seed);
        return LongStream.iterate(
                        MONDAY,
                        time -> time < day(days),
                        time -> time + (long) (HOUR / 10.0 * random.nextExponential()))
                .filter(time -> random.nextDouble(10) < perHour.applyAsDouble(time))
                .toArray();
    }

    private static EventLog finishedBy(long end, long[] arrivals, long meanCycle) {
        SplittableRandom random = new SplittableRandom(5);
        List<Trace> traces = new ArrayList<>();
        Arrays.stream(arrivals)
                .forEach(time -> traces.add(trace(time, time + (long) (meanCycle * random.nextExponential()))));
        return new EventLog(traces.stream().filter(trace -> trace.end() <= end).toList());
    }

    private static Trace trace(long start, long end) {
        return new Trace("c" + start, List.of(new Event("a", "", start, end)));
    }

    private static long[] sample(ArrivalForecast forecast, int fromDay, int toDay) {
        return LongStream.generate(forecast.arrivals(day(fromDay), 1, new SplittableRandom(9))::nextLong)
                .takeWhile(time -> time < day(toDay))
                .toArray();
    }

    private static double dailyVariance(long[] arrivals, int days) {
        double[] counts = new double[days];
        Arrays.stream(arrivals).forEach(time -> counts[(int) ((time - MONDAY) / DAY)]++);
        return StatUtils.variance(counts);
    }

    private static double shareOfGapsBelow(long[] arrivals, long limit) {
        int below = 0;
        for (int i = 1; i < arrivals.length; i++) {
            below += arrivals[i] - arrivals[i - 1] < limit ? 1 : 0;
        }
        return (double) below / arrivals.length;
    }
}
