package dev.flowcast.models.lstm;

/** The kernel's functions of one number. Each replaces an array's values, and is quickest on a multiple of sixteen. */
public final class EachValue {
    private static final Arithmetic ARITHMETIC = Arithmetic.fastest();

    private EachValue() {}

    /** Turns a network's logits into factors. */
    public static float[] exp(float[] values) {
        ARITHMETIC.exponentiate(values);
        return values;
    }

    public static void tanh(float[] values) {
        ARITHMETIC.squash(values, 1f, 0f);
    }

    public static void sigmoid(float[] values) {
        ARITHMETIC.squash(values, 0.5f, 0.5f);
    }
}
