package dev.flowcast.studio;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Work in the background, which a page can follow and cancel. */
final class Job {
    record Status(
            boolean running,
            String stage,
            double done,
            @Nullable String error) {}

    private final FutureTask<Boolean> task;
    private volatile Status status;

    /** @param waiting the stage until the work begins */
    Job(Project project, String waiting, Consumer<Job> work) {
        status = new Status(true, waiting, 0, null);
        task = new FutureTask<>(() -> run(project, work), true);
    }

    Status status() {
        return status;
    }

    void startOn(Executor worker) {
        worker.execute(task);
    }

    void cancel() {
        task.cancel(true);
    }

    synchronized void report(String stage, double done) {
        if (status.running()) {
            status = new Status(true, stage, done, null);
        }
    }

    /** For the last moment before a result is kept, since not all code heeds an interrupt. */
    void stopIfCancelled() {
        if (task.isCancelled()) {
            throw new CancellationException();
        }
    }

    private void run(Project project, Consumer<Job> work) {
        try {
            work.accept(this);
            end(new Status(false, "", 1, null));
        } catch (RuntimeException | Error failure) {
            // An interrupt surfaces as whatever the interrupted code makes of it.
            String error = task.isCancelled() ? "Cancelled." : project.withoutPaths(Router.explain(failure));
            end(new Status(false, "", 0, error));
        }
    }

    private synchronized void end(Status last) {
        status = last;
    }
}
