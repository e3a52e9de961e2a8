package dev.flowcast.models.arrivals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.DayOfWeek;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ArrivalForecastTest {
    private static final long FROM = Instant.parse("2024-05-06T10:07:00Z").toEpochMilli();
    private static final long WEEK = 7 * Seasons.DAY_MILLIS;
    private static final Seasons ALWAYS = new Seasons(
            Arrays.stream(DayOfWeek.values())
                    .map(day -> new Seasons.Period(day, "00:00", "24:00", 1))
                    .toList(),
            List.of());
    private static final Bursts WILD = new Bursts(0.5, List.of(0.0, 0.1, 0.5, 3.0), 2, Map.of(1, 8, 5, 2), 60_000);

    @Test
    void burstsLeaveTheRateAloneAndTheFactorScalesIt() {
        for (double factor : new double[] {0.5, 1, 1.15}) {
            double count = stream(WILD, FROM, factor)
                    .takeWhile(time -> time < FROM + 2000 * WEEK)
                    .count();

            assertThat(count / 2000).isCloseTo(100 * factor, withinPercentage(2));
        }
    }

    @Test
    void scenariosShareTheirGaps() {
        long[] usual = stream(Bursts.NONE, FROM, 1).limit(200).toArray();
        long[] doubled = stream(Bursts.NONE, FROM, 2).limit(200).toArray();

        for (int i = 0; i < usual.length; i++) {
            assertThat(doubled[i] - FROM).isCloseTo((usual[i] - FROM) / 2, within(2L));
        }
    }

    @Test
    void instantsAreOrderedRoundAndNeverEarly() {
        for (long from : new long[] {-2_000_000_000_123L, FROM + 1, 9_000_000_000_001L}) {
            long[] arrivals = stream(WILD, from, 50).limit(2000).toArray();

            assertThat(arrivals).isSorted();
            assertThat(Arrays.stream(arrivals).boxed()).allMatch(time -> time >= from && time % 60_000 == 0);
        }
    }

    @Test
    void impossibleValuesAreRefusedWithAWayOut() {
        assertThatThrownBy(() -> new Trend.Level("2024-01-01", 0)).hasMessageContaining("more than 0");
        assertThatThrownBy(() -> new Seasons(List.of(), List.of())).hasMessageContaining("No case ever arrives");
        assertThatThrownBy(() -> new Seasons.Period(DayOfWeek.MONDAY, "08:10", "09:00", 1))
                .hasMessageContaining("quarter of an hour");
        assertThatThrownBy(() -> stream(WILD, FROM, 0)).hasMessageContaining("above 0");
    }

    private static LongStream stream(Bursts bursts, long from, double factor) {
        Trend trend = new Trend(List.of(new Trend.Level("2024-01-01", 100)));
        ArrivalForecast forecast = new ArrivalForecast("UTC", trend, ALWAYS, bursts);
        return LongStream.generate(forecast.arrivals(from, factor, new SplittableRandom(1))::nextLong);
    }
}
