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
            float[] expected = new float[smooth ? TimeTable.BINS : outputs];
            head.logits(state, asked, expected);

            float[] found = new HeadKernel(head).logits(state, asked);
            new HeadKernel(head(outputs, smooth)).logits(state, asked);

            assertThat(Arrays.copyOf(found, expected.length)).containsExactly(expected, within(1e-4f));
        }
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
