package dev.flowcast.models.lstm;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An activity embedding, stacked LSTM layers and a dense output. Matrices are stored row by row, one row for each
 * input. An LSTM layer's rows are its inputs and then its own state; its columns are, as in DL4J, the candidate,
 * forget, output and input gates.
 *
 * @param inputs the name of each feature; absent in format 1
 */
public record LstmWeights(
        int steps,
        int featuresPerStep,
        @Nullable List<String> inputs,
        float[][] embedding,
        List<Layer> layers,
        Layer output) {
    public record Layer(float[] weights, float[] bias) {
        int rows() {
            return weights.length / bias.length;
        }
    }

    public LstmWeights {
        int rows = embedding[0].length + featuresPerStep;
        for (Layer layer : layers) {
            int units = layer.bias().length / 4;
            requireShape(layer, rows + units);
            rows = units;
        }
        requireShape(output, rows);
    }

    private static void requireShape(Layer layer, int rows) {
        if (layer.weights().length != rows * layer.bias().length) {
            throw new IllegalArgumentException("a layer's weights do not match its size");
        }
    }
}
