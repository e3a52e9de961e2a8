package dev.flowcast.models.lstm;

import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LT;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** Each loop stays in one method: a vector that crosses a call which is not inlined gets boxed. */
final class VectorArithmetic implements Arithmetic {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    // Numbers are spread over the lanes beforehand. Doing it in a loop can make that too long to compile whole.
    private static final FloatVector ONE = spread(1f);
    private static final FloatVector TWO = spread(2f);
    private static final FloatVector TANH_HIGHEST = spread(TANH_LIMIT);
    private static final FloatVector TANH_LOWEST = spread(-TANH_LIMIT);
    private static final FloatVector TOP_1 = spread(P1);
    private static final FloatVector TOP_2 = spread(P2);
    private static final FloatVector TOP_3 = spread(P3);
    private static final FloatVector TOP_4 = spread(P4);
    private static final FloatVector TOP_5 = spread(P5);
    private static final FloatVector BOTTOM_1 = spread(Q1);
    private static final FloatVector BOTTOM_2 = spread(Q2);
    private static final FloatVector BOTTOM_3 = spread(Q3);
    private static final FloatVector BOTTOM_4 = spread(Q4);
    private static final FloatVector BOTTOM_5 = spread(Q5);
    private static final FloatVector EXP_HIGHEST = spread(EXP_LIMIT);
    private static final FloatVector EXP_LOWEST = spread(-EXP_LIMIT);
    private static final FloatVector SIXTY_FOURTH = spread(1f / 64);
    private static final FloatVector SERIES_2 = spread(0.5f);
    private static final FloatVector SERIES_3 = spread(1f / 6);
    private static final FloatVector SERIES_4 = spread(1f / 24);
    private static final FloatVector SERIES_5 = spread(1f / 120);
    private static final FloatVector SERIES_6 = spread(1f / 720);
    private static final FloatVector SERIES_7 = spread(1f / 5040);

    private static FloatVector spread(float value) {
        return FloatVector.broadcast(SPECIES, value);
    }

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
            x = x.blend(EXP_HIGHEST, x.compare(GT, EXP_HIGHEST))
                    .blend(EXP_LOWEST, x.compare(LT, EXP_LOWEST))
                    .mul(SIXTY_FOURTH);
            // Kept as its excess over one, which loses no digits.
            FloatVector excess = x.mul(SERIES_7)
                    .add(SERIES_6)
                    .mul(x)
                    .add(SERIES_5)
                    .mul(x)
                    .add(SERIES_4)
                    .mul(x)
                    .add(SERIES_3)
                    .mul(x)
                    .add(SERIES_2)
                    .mul(x)
                    .mul(x)
                    .add(x);
            excess = excess.add(TWO).mul(excess);
            excess = excess.add(TWO).mul(excess);
            FloatVector power = excess.add(ONE);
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

    @Override
    public void squash(float[] values, float scale, float shift) {
        int whole = SPECIES.loopBound(values.length);
        squash(values, 0, whole, scale, shift);
        PlainArithmetic.squashFrom(whole, values, scale, shift);
    }

    private static void squash(float[] values, int from, int count, float scale, float shift) {
        FloatVector scales = FloatVector.broadcast(SPECIES, scale);
        FloatVector shifts = FloatVector.broadcast(SPECIES, shift);
        for (int i = from; i < from + count; i += LANES) {
            FloatVector x = FloatVector.fromArray(SPECIES, values, i).mul(scales);
            // Quicker than min and max, which must care about NaN and the sign of zero.
            x = x.blend(TANH_HIGHEST, x.compare(GT, TANH_HIGHEST)).blend(TANH_LOWEST, x.compare(LT, TANH_LOWEST));
            FloatVector s = x.mul(x);
            FloatVector p = s.mul(TOP_5)
                    .add(TOP_4)
                    .mul(s)
                    .add(TOP_3)
                    .mul(s)
                    .add(TOP_2)
                    .mul(s)
                    .add(TOP_1)
                    .mul(s)
                    .add(ONE);
            FloatVector q = s.mul(BOTTOM_5)
                    .add(BOTTOM_4)
                    .mul(s)
                    .add(BOTTOM_3)
                    .mul(s)
                    .add(BOTTOM_2)
                    .mul(s)
                    .add(BOTTOM_1)
                    .mul(s)
                    .add(ONE);
            x.mul(p).div(q).mul(scales).add(shifts).intoArray(values, i);
        }
    }
}
