package dev.flowcast.models.steps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.flowcast.models.timing.TimeTable;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HeadKernelTest {
    private final Random random = new Random(9);

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void itAnswersAsItsHeadDoesWhateverAnotherIsAsked(boolean smooth) {
        for (int outputs = 1; outputs <= TimeTable.BINS; outputs++) {
            Head head = head(outputs, smooth);
            float[] state = values(20);
            float[] asked = values(3);
            float[] expected = byHand(head, state, asked);

            float[] found = new HeadKernel(head).logits(state, asked);
            new HeadKernel(head(outputs, smooth)).logits(state, asked);

            assertThat(Arrays.copyOf(found, expected.length)).containsExactly(expected, within(1e-4f));
        }
    }

    private static float[] byHand(Head head, float[] state, float[] asked) {
        float[] logits = new float[head.smooth() ? TimeTable.BINS : head.weights().length];
        for (int output = 0; output < head.weights().length; output++) {
            float[] row = head.weights()[output];
            int features = row.length - asked.length;
            float sum = 0;
            for (int i = 0; i < row.length; i++) {
                sum += row[i] * (i < features ? state[i] : asked[i - features]);
            }
            for (int bin = 0; bin < logits.length; bin++) {
                logits[bin] += sum * (head.smooth() ? Head.wave(output)[bin] : bin == output ? 1 : 0);
            }
        }
        return logits;
    }

    private Head head(int outputs, boolean smooth) {
        float[][] weights = new float[outputs][];
        Arrays.setAll(weights, output -> values(17));
        return new Head(weights, smooth);
    }

    private float[] values(int count) {
        float[] values = new float[count];
        for (int at = 0; at < count; at++) {
            values[at] = (float) random.nextGaussian() / 2;
        }
        return values;
    }
}
