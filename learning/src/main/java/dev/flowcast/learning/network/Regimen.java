package dev.flowcast.learning.network;

/** How hard a network is trained. One that weights bins starts from the observed distribution, and bears more. */
public record Regimen(double learningRate, double inputNoise, int fewestSteps) {
    private static final Regimen FOR_BINS = new Regimen(0.018, 2.5, 500);
    private static final Regimen FOR_POINTS = new Regimen(0.012, 5, 240);
    private static final int MOST_STEPS = 1400;
    private static final int EXAMPLES_PER_STEP = 30;

    public static Regimen of(NetworkShape shape) {
        return shape.outputs() > 1 ? FOR_BINS : FOR_POINTS;
    }

    /** The budget, unless the user sets one. */
    public int steps(int examples) {
        return Math.max(fewestSteps, Math.min(MOST_STEPS, examples / EXAMPLES_PER_STEP));
    }
}
