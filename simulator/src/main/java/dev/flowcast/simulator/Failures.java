package dev.flowcast.simulator;

/** Hands a failure on from the thread that met it to the one that waited for the work. */
public final class Failures {
    private Failures() {}

    /** What to throw for a future's wrapper: the work's own exception. An error is thrown at once. */
    public static RuntimeException unwrapped(Exception wrapper) {
        if (wrapper.getCause() instanceof Error error) {
            throw error;
        }
        return wrapper.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(wrapper);
    }
}
