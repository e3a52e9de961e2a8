package dev.flowcast.models.lstm;

/** A network ready to answer. Not thread-safe. */
@FunctionalInterface
public interface Predictor {
    /** The output layer before any activation, in an array that the next call may overwrite. */
    float[] predict(Window window);
}
