package dev.flowcast.models.lstm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The Vector API's loops against plain ones, at every width that leaves panels, vectors or columns over. */
class ArithmeticTest {
    private static final int WIDEST = 150;

    private final SplittableRandom random = new SplittableRandom(5);
    private final Arithmetic vector = new VectorArithmetic();
    private final Arithmetic plain = new PlainArithmetic();

    @Test
    void aDenseInputGivesTheSameSums() {
        for (int columns = 1; columns <= WIDEST; columns++) {
            float[] input = values(1 + random.nextInt(23));
            LstmWeights.Layer layer = new LstmWeights.Layer(values(input.length * columns), values(columns));
            float[] expected = new float[columns];
            float[] found = new float[columns];
            plain.affine(layer).apply(input, expected);
            vector.affine(layer).apply(input, found);
            assertThat(found).containsExactly(expected, within(1e-5f));
        }
    }

    @Test
    void aSparseInputGivesTheSameSummary() {
        for (int columns = 1; columns <= WIDEST; columns++) {
            int rows = 1 + random.nextInt(23);
            LstmWeights.Layer layer = new LstmWeights.Layer(values(rows * columns), values(columns));
            SparseRow input = new SparseRow();
            for (float value : values(random.nextInt(12))) {
                input.add(random.nextInt(rows), value);
            }
            float[] expected = new float[columns];
            float[] found = new float[columns];
            plain.tanhOfSparse(input, layer, expected);
            vector.tanhOfSparse(input, layer, found);
            assertThat(found).containsExactly(expected, within(1e-5f));
        }
    }

    private float[] values(int count) {
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = (float) random.nextDouble(-1, 1);
        }
        return values;
    }
}
