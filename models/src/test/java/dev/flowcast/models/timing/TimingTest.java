package dev.flowcast.models.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.flowcast.models.features.WeekTime;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TimingTest {
    private final WeekTime week = new WeekTime(ZoneOffset.UTC);

    private static long at(String instant) {
        return Instant.parse(instant).toEpochMilli();
    }

    private static WorkClock officeHours() {
        float[] pace = new float[168];
        for (int hour = 0; hour < 5 * 24; hour++) {
            pace[hour] = hour % 24 >= 9 && hour % 24 < 17 ? 1 : 0;
        }
        return new WorkClock(pace);
    }

    @Test
    void workBegunOnFridayEndsOnMonday() {
        long friday = at("2024-01-05T16:00:00Z");
        assertThat(friday + officeHours().elapse(friday, 2 * WeekTime.HOUR, week))
                .isEqualTo(at("2024-01-08T10:00:00Z"));
        assertThat(friday + officeHours().elapse(friday, WeekTime.HOUR, week)).isEqualTo(at("2024-01-05T17:00:00Z"));
    }

    @Test
    void theWeekIsReadOnTheLocalClockInSummerAndWinter() {
        WeekTime berlin = new WeekTime(ZoneId.of("Europe/Berlin"));
        assertThat(berlin.intoWeek(at("2024-07-01T07:00:00Z"))).isEqualTo(9 * WeekTime.HOUR);
        assertThat(berlin.intoWeek(at("2024-01-01T08:00:00Z"))).isEqualTo(9 * WeekTime.HOUR);
    }

    @Test
    void elapsingUndoesMeasuringOnRandomClocks() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 500; trial++) {
            float[] pace = new float[168];
            IntStream.range(0, 60).forEach(i -> pace[random.nextInt(168)] = random.nextFloat(0.1f, 3f));
            WorkClock clock = new WorkClock(pace);
            long from = random.nextLong(-1_000_000_000_000L, 2_000_000_000_000L);
            double amount = random.nextDouble(3.0 * WeekTime.WEEK);
            assertThat(clock.between(from, from + clock.elapse(from, amount, week), week))
                    .isCloseTo(amount, within(3.0));
        }
    }

    @Test
    void aTableKeepsTheMeanOfALongTailedSample() {
        SplittableRandom random = new SplittableRandom(2);
        double[] sample =
                random.doubles(5000).map(u -> u < 0.4 ? 0 : Math.exp(12 * u)).toArray();
        double[] weights = random.doubles(5000).toArray();
        Quantiles table = Quantiles.of(sample, weights);

        double mean = IntStream.range(0, 5000)
                        .mapToDouble(i -> sample[i] * weights[i])
                        .sum()
                / Arrays.stream(weights).sum();
        assertThat(IntStream.range(0, table.size())
                        .mapToDouble(i -> table.seconds()[i])
                        .average()
                        .orElseThrow())
                .isCloseTo(mean, within(1e-5 * mean));
        assertThat(table.shareUpTo(0)).isCloseTo(0.4, within(0.03));
    }

    @Test
    void whatRemainsIsDrawnFromTheLongerTimesOnly() {
        Remaining remaining = new Remaining(rank -> 100 * rank, 60);
        assertThat(remaining.chanceOfLasting()).isCloseTo(0.4, within(1e-4));
        assertThat(remaining.draw(0.5)).isCloseTo(20, within(1e-2));
    }

    @Test
    void aWaitLongerThanAnyQueueMustStillBeDelayed() {
        Quantiles shortQueues = new Quantiles(new float[] {0, 60});
        PendingWait afterAnHour =
                new PendingWait(rank -> rank < 0.9 ? 0 : 7200, WorkClock.WALL, shortQueues, 0, WeekTime.HOUR, week);
        PendingWait afterASecond =
                new PendingWait(rank -> rank < 0.9 ? 0 : 7200, WorkClock.WALL, shortQueues, 0, 1000, week);

        assertThat(afterAnHour.draw(0.1)).isEqualTo(WeekTime.HOUR);
        assertThat(afterASecond.draw(0.1)).isZero();
    }
}
