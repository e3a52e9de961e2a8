package dev.flowcast.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;

/** Runs replications side by side. When it returns or throws, none is still running. */
public final class Replications {
    private Replications() {}

    public static <T> List<T> run(int count, int threads, IntFunction<T> replication) {
        List<T> results = new ArrayList<>();
        if (Math.min(count, threads) == 1) {
            for (int index = 0; index < count; index++) {
                results.add(replication.apply(index));
            }
            return results;
        }
        ExecutorService pool = Executors.newFixedThreadPool(Math.min(count, threads));
        try {
            List<Future<T>> futures = new ArrayList<>();
            for (int index = 0; index < count; index++) {
                int number = index;
                futures.add(pool.submit(() -> replication.apply(number)));
            }
            for (Future<T> future : futures) {
                results.add(future.get());
            }
            return results;
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The simulation was interrupted");
        } catch (ExecutionException failure) {
            throw Failures.unwrapped(failure);
        } finally {
            stop(pool);
        }
    }

    private static void stop(ExecutorService pool) {
        boolean interrupted = Thread.interrupted();
        pool.shutdownNow();
        try {
            pool.awaitTermination(1, TimeUnit.MINUTES);
        } catch (InterruptedException again) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
