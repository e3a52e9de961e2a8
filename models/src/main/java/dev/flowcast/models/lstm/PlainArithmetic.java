package dev.flowcast.models.lstm;

/** For a JVM started without the Vector API, and for the columns left over after whole vectors. */
final class PlainArithmetic implements Arithmetic {
    @Override
    public int lanes() {
        return 1;
    }

    @Override
    public Affine affine(LstmWeights.Layer layer) {
        return (input, out) -> affineFrom(0, input, layer, out);
    }

    @Override
    public void advance(float[] gates, float[] cell, float[] state, int offset) {
        advanceFrom(0, gates, cell, state, offset);
    }

    @Override
    public void tanhOfSparse(SparseRow input, LstmWeights.Layer layer, float[] out) {
        tanhOfSparseFrom(0, input, layer, out);
    }

    @Override
    public void exponentiate(float[] values) {
        exponentiateFrom(0, values);
    }

    @Override
    public void squash(float[] values, float scale, float shift) {
        squashFrom(0, values, scale, shift);
    }

    static void squashFrom(int first, float[] values, float scale, float shift) {
        for (int i = first; i < values.length; i++) {
            values[i] = scale * tanh(scale * values[i]) + shift;
        }
    }

    static void exponentiateFrom(int first, float[] values) {
        for (int i = first; i < values.length; i++) {
            values[i] = (float) Math.exp(Math.max(-EXP_LIMIT, Math.min(EXP_LIMIT, values[i])));
        }
    }

    static void tanhOfSparseFrom(int first, SparseRow input, LstmWeights.Layer layer, float[] out) {
        for (int column = first; column < out.length; column++) {
            float sum = layer.bias()[column];
            for (int entry = 0; entry < input.size(); entry++) {
                sum += input.value(entry) * layer.weights()[input.position(entry) * out.length + column];
            }
            out[column] = tanh(sum);
        }
    }

    static void affineFrom(int first, float[] input, LstmWeights.Layer layer, float[] out) {
        int columns = out.length;
        float[] weights = layer.weights();
        System.arraycopy(layer.bias(), first, out, first, columns - first);
        for (int row = 0; row < input.length; row++) {
            float x = input[row];
            for (int column = first; column < columns; column++) {
                out[column] += x * weights[row * columns + column];
            }
        }
    }

    static void advanceFrom(int first, float[] gates, float[] cell, float[] state, int offset) {
        int units = cell.length;
        for (int i = first; i < units; i++) {
            cell[i] = sigmoid(gates[units + i]) * cell[i] + sigmoid(gates[3 * units + i]) * tanh(gates[i]);
            state[offset + i] = sigmoid(gates[2 * units + i]) * tanh(cell[i]);
        }
    }

    static float tanh(float value) {
        float x = value > TANH_LIMIT ? TANH_LIMIT : value < -TANH_LIMIT ? -TANH_LIMIT : value;
        float s = x * x;
        return x
                * (1 + s * (P1 + s * (P2 + s * (P3 + s * (P4 + s * P5)))))
                / (1 + s * (Q1 + s * (Q2 + s * (Q3 + s * (Q4 + s * Q5)))));
    }

    private static float sigmoid(float x) {
        return 0.5f + 0.5f * tanh(0.5f * x);
    }
}
