package dev.flowcast.models.lstm;

/** What a network is asked: a case's latest steps, oldest first, ending with the task in question. */
public final class Window {
    /** The token of the empty steps in front of a short case. Activities count from 1. */
    public static final int PADDING = 0;

    private final int[] tokens;
    private final float[] features;

    public Window(int steps, int featuresPerStep) {
        tokens = new int[steps];
        features = new float[steps * featuresPerStep];
    }

    /** The live array, for filling in place. */
    public int[] tokens() {
        return tokens;
    }

    /** The live array, step after step. A padding step's features are all zero. */
    public float[] features() {
        return features;
    }

    public int featuresPerStep() {
        return features.length / tokens.length;
    }

    public Window copy() {
        Window copy = new Window(tokens.length, featuresPerStep());
        System.arraycopy(tokens, 0, copy.tokens, 0, tokens.length);
        System.arraycopy(features, 0, copy.features, 0, features.length);
        return copy;
    }
}
