package dev.flowcast.learning.parts;

import dev.flowcast.simulator.Failures;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Work that goes on beside the caller's, on another core, until its result is asked for. */
public final class Background<T> implements Supplier<T> {
    private final FutureTask<T> task;
    private final Thread thread;

    private Background(Supplier<T> work) {
        task = new FutureTask<>(work::get);
        thread = new Thread(task, "flowcast-background");
        thread.setDaemon(true);
    }

    public static <T> Background<T> start(Supplier<T> work) {
        Background<T> background = new Background<>(work);
        background.thread.start();
        return background;
    }

    /** Waits for it, whatever comes of it. */
    public void awaitEnd() {
        try {
            thread.join();
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
        }
    }

    /** Waits for it, and throws what the work threw. */
    @Override
    public T get() {
        try {
            return task.get();
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Training was cancelled");
        } catch (ExecutionException failure) {
            throw Failures.unwrapped(failure);
        }
    }
}
