package dev.flowcast.models.lstm;

/** The kernel's activation functions, for training. Each replaces the values that it is given. */
public final class Squash {
    private static final Arithmetic ARITHMETIC = Arithmetic.fastest();

    private Squash() {}

    public static void tanh(float[] values) {
        ARITHMETIC.squash(values, 1f, 0f);
    }

    public static void sigmoid(float[] values) {
        ARITHMETIC.squash(values, 0.5f, 0.5f);
    }
}
