package dev.flowcast.studio;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Runs jobs of one kind in turn, and remembers each project's latest. */
final class Jobs implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 10;

    private final ExecutorService worker = Executors.newSingleThreadExecutor();
    private final Map<String, Job> latest = new ConcurrentHashMap<>();

    void start(Project project, Job job) {
        latest.put(project.id(), job);
        job.startOn(worker);
    }

    void cancel(Project project) {
        Job job = latest.remove(project.id());
        if (job != null) {
            job.cancel();
        }
    }

    /** Absent if there has been none, or it was cancelled. */
    Job.@Nullable Status status(Project project) {
        Job job = latest.get(project.id());
        return job == null ? null : job.status();
    }

    boolean isRunning(Project project) {
        Job.Status status = status(project);
        return status != null && status.running();
    }

    @Override
    public void close() {
        latest.values().forEach(Job::cancel);
        worker.shutdownNow();
        try {
            worker.awaitTermination(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
        }
    }
}
