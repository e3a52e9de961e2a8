package dev.flowcast.simulator.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class EstimateTest {
    @Test
    void valuesThatDifferOnlyByRoundingHaveNoInterval() {
        assertThat(Estimate.of(0.1 + 0.2, 0.3, 0.3).halfWidth()).isZero();
    }

    @Test
    void aSmallRealSpreadHasItsInterval() {
        assertThat(Estimate.of(1e6, 1e6 + 0.002).halfWidth()).isCloseTo(0.012706, within(1e-6));
    }
}
