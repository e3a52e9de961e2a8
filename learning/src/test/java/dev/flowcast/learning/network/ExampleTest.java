package dev.flowcast.learning.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.flowcast.models.lstm.Window;
import org.junit.jupiter.api.Test;

class ExampleTest {
    @Test
    void theChanceOfARangeDoesNotDependOnWhereInItTheNetworkPutsIt() {
        Example lowerHalf = new Example(new Window(1, 1), 0, 0.5f, 1);
        assertThat(lowerHalf.logChance(logits(0.4, 0.4, 0.1, 0.1))).isCloseTo(Math.log(0.8), within(1e-6));
        assertThat(lowerHalf.logChance(logits(0.79, 0.01, 0.1, 0.1))).isCloseTo(Math.log(0.8), within(1e-6));
    }

    private static float[] logits(double... chances) {
        float[] logits = new float[chances.length];
        for (int bin = 0; bin < logits.length; bin++) {
            logits[bin] = (float) Math.log(chances[bin]);
        }
        return logits;
    }
}
