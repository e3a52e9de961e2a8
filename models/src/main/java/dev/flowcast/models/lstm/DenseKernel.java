package dev.flowcast.models.lstm;

/** A matrix that is applied to many inputs, laid out for whole vectors. Not thread-safe. */
public final class DenseKernel {
    private final Arithmetic.Affine affine;
    private final float[] output;

    /** @param weights one row for each output */
    public DenseKernel(float[][] weights, int inputs) {
        Arithmetic arithmetic = Arithmetic.fastest();
        int lanes = arithmetic.lanes();
        output = new float[(weights.length + lanes - 1) / lanes * lanes];
        LstmWeights.Layer layer = new LstmWeights.Layer(new float[inputs * output.length], new float[output.length]);
        for (int column = 0; column < weights.length; column++) {
            for (int row = 0; row < inputs; row++) {
                layer.weights()[row * output.length + column] = weights[column][row];
            }
        }
        affine = arithmetic.affine(layer);
    }

    private DenseKernel(Arithmetic.Affine affine, int width) {
        this.affine = affine;
        output = new float[width];
    }

    /** The same matrix, with an answer of its own, as for another thread. */
    public DenseKernel twin() {
        return new DenseKernel(affine, output.length);
    }

    /** The length of an answer, which ends in zeros. */
    public int width() {
        return output.length;
    }

    /** Valid until the next call. */
    public float[] apply(float[] input) {
        affine.apply(input, output);
        return output;
    }
}
