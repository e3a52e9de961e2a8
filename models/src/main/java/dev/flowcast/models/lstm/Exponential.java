package dev.flowcast.models.lstm;

/** Turns a network's logits into factors, a vector at a time. */
public final class Exponential {
    private static final Arithmetic ARITHMETIC = Arithmetic.fastest();

    private Exponential() {}

    /** Replaces each value. It is quickest on a multiple of sixteen. */
    public static float[] of(float[] values) {
        ARITHMETIC.exponentiate(values);
        return values;
    }
}
