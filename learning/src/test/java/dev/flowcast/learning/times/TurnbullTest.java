package dev.flowcast.learning.times;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.flowcast.models.timing.Quantiles;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class TurnbullTest {
    private static double[] ones(int count) {
        double[] ones = new double[count];
        Arrays.fill(ones, 1);
        return ones;
    }

    @Test
    void waitsThatQueueingExplainsLeaveNoDelay() {
        Quantiles delays = Turnbull.estimate(new double[4], new double[] {0, 50, 300, 900}, ones(4));
        assertThat(delays.seconds()).containsExactly(0);
    }

    @Test
    void aDistributionIsRecoveredThoughMostValuesAreHidden() {
        SplittableRandom random = new SplittableRandom(3);
        double[] low = new double[4000];
        double[] high = new double[low.length];
        for (int i = 0; i < low.length; i++) {
            double value = 100 * random.nextExponential();
            double busyFrom = random.nextDouble(-200, 100);
            boolean hidden = value > busyFrom && value < busyFrom + 250;
            low[i] = hidden ? Math.max(0, busyFrom) : value;
            high[i] = hidden ? busyFrom + 250 : value;
        }
        Quantiles delays = Turnbull.estimate(low, high, ones(low.length));

        assertThat(delays.at(0.5)).isCloseTo(100 * Math.log(2), within(8.0));
        assertThat(delays.at(0.9)).isCloseTo(100 * Math.log(10), within(15.0));
    }
}
