package dev.flowcast.models.lstm;

/** The loops in which a prediction spends its time. */
interface Arithmetic {
    /** Beyond this, tanh is 1 to float precision and the continued fraction starts to drift. */
    float TANH_LIMIT = 7.6f;

    /** No table tells chances apart that differ by more than this as a logarithm. */
    float EXP_LIMIT = 30f;

    // Lambert's continued fraction for tanh, cut at degree 11 over 10: within 1e-6 everywhere.
    float P1 = 1964187225f / 13749310575f;
    float P2 = 64324260f / 13749310575f;
    float P3 = 675675f / 13749310575f;
    float P4 = 2145f / 13749310575f;
    float P5 = 1f / 13749310575f;
    float Q1 = 6547290750f / 13749310575f;
    float Q2 = 413513100f / 13749310575f;
    float Q3 = 7567560f / 13749310575f;
    float Q4 = 45045f / 13749310575f;
    float Q5 = 66f / 13749310575f;

    @FunctionalInterface
    interface Affine {
        /** Sets {@code out} to the bias plus the input times the weights. */
        void apply(float[] input, float[] out);
    }

    /** Uses the Vector API if the JVM was started with {@code --add-modules jdk.incubator.vector}. */
    static Arithmetic fastest() {
        return ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()
                ? new VectorArithmetic()
                : new PlainArithmetic();
    }

    /** The number of values that it works on at once. */
    int lanes();

    /** Sets {@code out} to the tanh of the bias plus the input times the weights. */
    void tanhOfSparse(SparseRow input, LstmWeights.Layer layer, float[] out);

    /** Makes a layer ready for many inputs. */
    Affine affine(LstmWeights.Layer layer);

    /** Replaces each value by its exponential, to within 2e-5 of it. */
    void exponentiate(float[] values);

    /** Replaces x by scale * tanh(scale * x) + shift, which is the sigmoid when both are one half. */
    void squash(float[] values, float scale, float shift);

    /** Updates the cell from the gates' sums, and writes the new state at {@code offset}. */
    void advance(float[] gates, float[] cell, float[] state, int offset);
}
