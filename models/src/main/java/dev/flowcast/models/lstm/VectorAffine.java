package dev.flowcast.models.lstm;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * A layer cut into panels of whole vectors. Each panel is read from start to end at a constant stride, which lets the
 * compiler check its bounds once and not at every load.
 */
final class VectorAffine implements Arithmetic.Affine {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final int WIDE = 4 * LANES;
    private static final int WIDEST = 8 * LANES;

    private final LstmWeights.Layer layer;
    private final float[] bias;
    private final float[][] widest;
    private final float[][] wide;
    private final float[][] narrow;

    VectorAffine(LstmWeights.Layer layer) {
        this.layer = layer;
        bias = layer.bias();
        widest = panels(0, WIDEST);
        wide = panels(widest.length * WIDEST, WIDE);
        narrow = panels(widest.length * WIDEST + wide.length * WIDE, LANES);
    }

    private float[][] panels(int firstColumn, int width) {
        float[][] panels = new float[(bias.length - firstColumn) / width][layer.rows() * width];
        for (int panel = 0; panel < panels.length; panel++) {
            for (int row = 0; row < layer.rows(); row++) {
                int from = row * bias.length + firstColumn + panel * width;
                System.arraycopy(layer.weights(), from, panels[panel], row * width, width);
            }
        }
        return panels;
    }

    @Override
    public void apply(float[] input, float[] out) {
        int column = 0;
        for (float[] panel : widest) {
            eightVectors(input, panel, out, column);
            column += WIDEST;
        }
        for (float[] panel : wide) {
            fourVectors(input, panel, out, column);
            column += WIDE;
        }
        for (float[] panel : narrow) {
            oneVector(input, panel, out, column);
            column += LANES;
        }
        if (column < out.length) {
            PlainArithmetic.affineFrom(column, input, layer, out);
        }
    }

    /** Eight independent sums keep two multiply-add units busy. */
    private void eightVectors(float[] input, float[] panel, float[] out, int column) {
        FloatVector a = FloatVector.fromArray(SPECIES, bias, column);
        FloatVector b = FloatVector.fromArray(SPECIES, bias, column + LANES);
        FloatVector c = FloatVector.fromArray(SPECIES, bias, column + 2 * LANES);
        FloatVector d = FloatVector.fromArray(SPECIES, bias, column + 3 * LANES);
        FloatVector e = FloatVector.fromArray(SPECIES, bias, column + 4 * LANES);
        FloatVector f = FloatVector.fromArray(SPECIES, bias, column + 5 * LANES);
        FloatVector g = FloatVector.fromArray(SPECIES, bias, column + 6 * LANES);
        FloatVector h = FloatVector.fromArray(SPECIES, bias, column + 7 * LANES);
        for (int row = 0; row < input.length; row++) {
            FloatVector x = FloatVector.broadcast(SPECIES, input[row]);
            a = FloatVector.fromArray(SPECIES, panel, row * WIDEST).fma(x, a);
            b = FloatVector.fromArray(SPECIES, panel, row * WIDEST + LANES).fma(x, b);
            c = FloatVector.fromArray(SPECIES, panel, row * WIDEST + 2 * LANES).fma(x, c);
            d = FloatVector.fromArray(SPECIES, panel, row * WIDEST + 3 * LANES).fma(x, d);
            e = FloatVector.fromArray(SPECIES, panel, row * WIDEST + 4 * LANES).fma(x, e);
            f = FloatVector.fromArray(SPECIES, panel, row * WIDEST + 5 * LANES).fma(x, f);
            g = FloatVector.fromArray(SPECIES, panel, row * WIDEST + 6 * LANES).fma(x, g);
            h = FloatVector.fromArray(SPECIES, panel, row * WIDEST + 7 * LANES).fma(x, h);
        }
        a.intoArray(out, column);
        b.intoArray(out, column + LANES);
        c.intoArray(out, column + 2 * LANES);
        d.intoArray(out, column + 3 * LANES);
        e.intoArray(out, column + 4 * LANES);
        f.intoArray(out, column + 5 * LANES);
        g.intoArray(out, column + 6 * LANES);
        h.intoArray(out, column + 7 * LANES);
    }

    private void fourVectors(float[] input, float[] panel, float[] out, int column) {
        FloatVector a = FloatVector.fromArray(SPECIES, bias, column);
        FloatVector b = FloatVector.fromArray(SPECIES, bias, column + LANES);
        FloatVector c = FloatVector.fromArray(SPECIES, bias, column + 2 * LANES);
        FloatVector d = FloatVector.fromArray(SPECIES, bias, column + 3 * LANES);
        for (int row = 0; row < input.length; row++) {
            FloatVector x = FloatVector.broadcast(SPECIES, input[row]);
            a = FloatVector.fromArray(SPECIES, panel, row * WIDE).fma(x, a);
            b = FloatVector.fromArray(SPECIES, panel, row * WIDE + LANES).fma(x, b);
            c = FloatVector.fromArray(SPECIES, panel, row * WIDE + 2 * LANES).fma(x, c);
            d = FloatVector.fromArray(SPECIES, panel, row * WIDE + 3 * LANES).fma(x, d);
        }
        a.intoArray(out, column);
        b.intoArray(out, column + LANES);
        c.intoArray(out, column + 2 * LANES);
        d.intoArray(out, column + 3 * LANES);
    }

    /** Four sums, each over every fourth row. */
    private void oneVector(float[] input, float[] panel, float[] out, int column) {
        FloatVector a = FloatVector.fromArray(SPECIES, bias, column);
        FloatVector b = FloatVector.zero(SPECIES);
        FloatVector c = b;
        FloatVector d = b;
        int fours = input.length / 4;
        for (int four = 0; four < fours; four++) {
            a = FloatVector.fromArray(SPECIES, panel, four * WIDE)
                    .fma(FloatVector.broadcast(SPECIES, input[4 * four]), a);
            b = FloatVector.fromArray(SPECIES, panel, four * WIDE + LANES)
                    .fma(FloatVector.broadcast(SPECIES, input[4 * four + 1]), b);
            c = FloatVector.fromArray(SPECIES, panel, four * WIDE + 2 * LANES)
                    .fma(FloatVector.broadcast(SPECIES, input[4 * four + 2]), c);
            d = FloatVector.fromArray(SPECIES, panel, four * WIDE + 3 * LANES)
                    .fma(FloatVector.broadcast(SPECIES, input[4 * four + 3]), d);
        }
        for (int row = 4 * fours; row < input.length; row++) {
            a = FloatVector.fromArray(SPECIES, panel, row * LANES).fma(FloatVector.broadcast(SPECIES, input[row]), a);
        }
        a.add(b).add(c.add(d)).intoArray(out, column);
    }
}
