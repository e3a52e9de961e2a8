package dev.flowcast.models.lstm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class EachValueTest {
    @Test
    void isCloseOverItsRangeAndFiniteBeyond() {
        SplittableRandom random = new SplittableRandom(2);
        float[] logits = new float[2003];
        for (int i = 0; i < logits.length; i++) {
            logits[i] = (float) random.nextDouble(-1, 1) * (i % 10 == 0 ? 200 : 30);
        }
        float[] factors = EachValue.exp(logits.clone());
        for (int i = 0; i < logits.length; i++) {
            assertThat((double) factors[i])
                    .isCloseTo(Math.exp(Math.max(-30, Math.min(30, logits[i]))), withinPercentage(2e-3));
        }
    }
}
