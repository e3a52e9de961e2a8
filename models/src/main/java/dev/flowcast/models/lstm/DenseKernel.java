package dev.flowcast.models.lstm;

/** A matrix that is applied to many inputs, laid out for whole vectors. Not thread-safe. */
public final class DenseKernel {
    /** Floats in the widest vector. */
    private static final int LANES = 16;

    private final Arithmetic arithmetic = Arithmetic.fastest();
    private final LstmWeights.Layer layer;
    private final float[] output;

    /** @param weights one row for each output */
    public DenseKernel(float[][] weights, int inputs) {
        output = new float[(weights.length + LANES - 1) / LANES * LANES];
        layer = new LstmWeights.Layer(new float[inputs * output.length], new float[output.length]);
        for (int column = 0; column < weights.length; column++) {
            for (int row = 0; row < inputs; row++) {
                layer.weights()[row * output.length + column] = weights[column][row];
            }
        }
    }

    /** The length of an answer, which ends in zeros. */
    public int width() {
        return output.length;
    }

    /** Valid until the next call. */
    public float[] apply(float[] input) {
        arithmetic.affine(input, layer, output);
        return output;
    }
}
