package dev.flowcast.models.lstm;

import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LT;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** Each loop stays in one method: a vector that crosses a call which is not inlined gets boxed. */
final class VectorArithmetic implements Arithmetic {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    @Override
    public int lanes() {
        return LANES;
    }

    @Override
    public Affine affine(LstmWeights.Layer layer) {
        return new VectorAffine(layer);
    }

    @Override
    public void tanhOfSparse(SparseRow input, LstmWeights.Layer layer, float[] out) {
        int whole = SPECIES.loopBound(out.length);
        int column = 0;
        for (; column + 3 * LANES <= whole; column += 3 * LANES) {
            threeSparseVectors(input, layer.weights(), layer.bias(), out, column);
        }
        for (; column < whole; column += LANES) {
            oneSparseVector(input, layer.weights(), layer.bias(), out, column);
        }
        squash(out, 0, whole, 1f, 0f);
        PlainArithmetic.tanhOfSparseFrom(whole, input, layer, out);
    }

    /** A summary is one and a half times as wide as its LSTM, so its vectors usually come in threes. */
    private static void threeSparseVectors(SparseRow input, float[] weights, float[] bias, float[] out, int column) {
        FloatVector a = FloatVector.fromArray(SPECIES, bias, column);
        FloatVector b = FloatVector.fromArray(SPECIES, bias, column + LANES);
        FloatVector c = FloatVector.fromArray(SPECIES, bias, column + 2 * LANES);
        for (int entry = 0; entry < input.size(); entry++) {
            int at = input.position(entry) * out.length + column;
            FloatVector x = FloatVector.broadcast(SPECIES, input.value(entry));
            a = FloatVector.fromArray(SPECIES, weights, at).fma(x, a);
            b = FloatVector.fromArray(SPECIES, weights, at + LANES).fma(x, b);
            c = FloatVector.fromArray(SPECIES, weights, at + 2 * LANES).fma(x, c);
        }
        a.intoArray(out, column);
        b.intoArray(out, column + LANES);
        c.intoArray(out, column + 2 * LANES);
    }

    private static void oneSparseVector(SparseRow input, float[] weights, float[] bias, float[] out, int column) {
        FloatVector sum = FloatVector.fromArray(SPECIES, bias, column);
        for (int entry = 0; entry < input.size(); entry++) {
            sum = FloatVector.fromArray(SPECIES, weights, input.position(entry) * out.length + column)
                    .fma(FloatVector.broadcast(SPECIES, input.value(entry)), sum);
        }
        sum.intoArray(out, column);
    }

    /** Takes the exponential of a 64th by its series, and squares that six times. */
    @Override
    public void exponentiate(float[] values) {
        int whole = SPECIES.loopBound(values.length);
        for (int i = 0; i < whole; i += LANES) {
            FloatVector x = FloatVector.fromArray(SPECIES, values, i);
            x = x.blend(EXP_LIMIT, x.compare(GT, EXP_LIMIT))
                    .blend(-EXP_LIMIT, x.compare(LT, -EXP_LIMIT))
                    .mul(1f / 64);
            // Kept as its excess over one, which loses no digits.
            FloatVector excess = x.mul(1f / 5040)
                    .add(1f / 720)
                    .mul(x)
                    .add(1f / 120)
                    .mul(x)
                    .add(1f / 24)
                    .mul(x)
                    .add(1f / 6)
                    .mul(x)
                    .add(0.5f)
                    .mul(x)
                    .mul(x)
                    .add(x);
            excess = excess.add(2f).mul(excess);
            excess = excess.add(2f).mul(excess);
            FloatVector power = excess.add(1f);
            power = power.mul(power);
            power = power.mul(power);
            power = power.mul(power);
            power.mul(power).intoArray(values, i);
        }
        PlainArithmetic.exponentiateFrom(whole, values);
    }

    @Override
    public void advance(float[] gates, float[] cell, float[] state, int offset) {
        int units = cell.length;
        int whole = SPECIES.loopBound(units);
        squash(gates, 0, whole, 1f, 0f);
        if (whole == units) {
            squash(gates, units, 3 * units, 0.5f, 0.5f);
        } else {
            for (int gate = 1; gate < 4; gate++) {
                squash(gates, gate * units, whole, 0.5f, 0.5f);
            }
        }
        for (int i = 0; i < whole; i += LANES) {
            FloatVector added =
                    FloatVector.fromArray(SPECIES, gates, 3 * units + i).mul(FloatVector.fromArray(SPECIES, gates, i));
            FloatVector updated = FloatVector.fromArray(SPECIES, gates, units + i)
                    .fma(FloatVector.fromArray(SPECIES, cell, i), added);
            updated.intoArray(cell, i);
            updated.intoArray(gates, i);
        }
        squash(gates, 0, whole, 1f, 0f);
        for (int i = 0; i < whole; i += LANES) {
            FloatVector.fromArray(SPECIES, gates, 2 * units + i)
                    .mul(FloatVector.fromArray(SPECIES, gates, i))
                    .intoArray(state, offset + i);
        }
        PlainArithmetic.advanceFrom(whole, gates, cell, state, offset);
    }

    /** Replaces x by scale * tanh(scale * x) + shift, which is the sigmoid when both are one half. */
    private static void squash(float[] values, int from, int count, float scale, float shift) {
        for (int i = from; i < from + count; i += LANES) {
            FloatVector x = FloatVector.fromArray(SPECIES, values, i).mul(scale);
            // Quicker than min and max, which must care about NaN and the sign of zero.
            x = x.blend(TANH_LIMIT, x.compare(GT, TANH_LIMIT)).blend(-TANH_LIMIT, x.compare(LT, -TANH_LIMIT));
            FloatVector s = x.mul(x);
            FloatVector p = s.mul(P5)
                    .add(P4)
                    .mul(s)
                    .add(P3)
                    .mul(s)
                    .add(P2)
                    .mul(s)
                    .add(P1)
                    .mul(s)
                    .add(1f);
            FloatVector q = s.mul(Q5)
                    .add(Q4)
                    .mul(s)
                    .add(Q3)
                    .mul(s)
                    .add(Q2)
                    .mul(s)
                    .add(Q1)
                    .mul(s)
                    .add(1f);
            x.mul(p).div(q).mul(scale).add(shift).intoArray(values, i);
        }
    }
}
