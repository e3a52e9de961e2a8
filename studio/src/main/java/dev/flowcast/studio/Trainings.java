package dev.flowcast.studio;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.LogReading;
import dev.flowcast.experiments.holdout.HoldOut;
import dev.flowcast.io.AtomicOutput;
import dev.flowcast.learning.Trainer;
import dev.flowcast.learning.TrainingOptions;
import dev.flowcast.learning.TrainingProgress;
import dev.flowcast.mining.open.Export;
import dev.flowcast.models.TrainedModel;
import dev.flowcast.report.HoldOutReport;
import dev.flowcast.report.ModelFacts;
import dev.flowcast.report.SimulationReport;
import dev.flowcast.simulator.Simulation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.eclipse.jetty.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/** Trains in the background, one log at a time. A training that fails or is cancelled leaves nothing behind. */
final class Trainings implements AutoCloseable {
    private static final int REPLICATIONS = 10;
    private static final int PATIENCE_SECONDS = 10;

    /** The rest of the bar is for the report. */
    private static final double LEARNING_SHARE = 0.95;

    record Status(
            boolean running,
            String stage,
            double done,
            @Nullable String error) {}

    private final TrainingOptions defaults;
    private final ExecutorService worker = Executors.newSingleThreadExecutor();
    private final Map<String, Job> jobs = new ConcurrentHashMap<>();

    Trainings(TrainingOptions defaults) {
        this.defaults = defaults;
    }

    synchronized void start(Project project, LogSettings settings, boolean holdOut) {
        Status status = status(project);
        if (project.isTrained() || (status != null && status.running())) {
            throw new Refusal(
                    HttpStatus.CONFLICT_409,
                    "This log has a model already, or is in training. Add the log again to train another.");
        }
        Job job = new Job(project, settings, defaults.withZone(settings.zoneId()), holdOut);
        project.save(settings);
        jobs.put(project.id(), job);
        worker.execute(job.task);
    }

    synchronized void cancel(Project project) {
        Job job = jobs.remove(project.id());
        if (job != null) {
            job.task.cancel(true);
        }
    }

    /** Absent unless it is under way or has failed. */
    @Nullable
    Status status(Project project) {
        Job job = jobs.get(project.id());
        return job == null || project.isTrained() ? null : job.status;
    }

    @Override
    public void close() {
        jobs.values().forEach(job -> job.task.cancel(true));
        worker.shutdownNow();
        try {
            worker.awaitTermination(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
        }
    }

    private static final class Job {
        private final Project project;
        private final LogSettings settings;
        private final TrainingOptions options;
        private final boolean holdOut;
        private final FutureTask<Boolean> task = new FutureTask<>(this::run, true);
        private volatile Status status = new Status(true, "Waiting for another training to end", 0, null);

        Job(Project project, LogSettings settings, TrainingOptions options, boolean holdOut) {
            this.project = project;
            this.settings = settings;
            this.options = options;
            this.holdOut = holdOut;
        }

        private void run() {
            try {
                advance("Reading the log", 0);
                LogReading reading = settings.read(project.log());
                AtomicOutput.writeFolder(project.path(Project.RUN_FOLDER), AtomicOutput.KEEP, staged -> {
                    learn(reading, staged);
                    if (task.isCancelled()) {
                        throw new CancellationException();
                    }
                });
            } catch (RuntimeException | Error failure) {
                // An interrupt surfaces as whatever the interrupted code makes of it.
                status = new Status(false, "", 0, task.isCancelled() ? "Cancelled." : Router.explain(failure));
            }
        }

        private void learn(LogReading reading, Path folder) throws IOException {
            EventLog log = reading.log();
            TrainingOptions withExport = options.withExport(new Export(Set.of(), null, reading.running()))
                    .withOrigin(reading.origin());
            TrainingProgress progress = (stage, done) -> advance(stage, LEARNING_SHARE * done);
            if (holdOut) {
                HoldOut run = HoldOut.run(log, withExport, REPLICATIONS, progress);
                advance("Writing the report", LEARNING_SHARE);
                run.writeInto(folder);
                HoldOutReport.writeInto(folder, project.name(), run);
                return;
            }
            TrainedModel model = Trainer.train(log, withExport, progress);
            advance("Simulating", LEARNING_SHARE);
            model.writeInto(folder.resolve("model"));
            Simulation simulation =
                    model.simulation().withOptions(model.simulation().options().withReplications(REPLICATIONS));
            SimulationReport.of(ModelFacts.of(project.name(), model), simulation, simulation.writeInto(folder))
                    .writeInto(folder);
        }

        private synchronized void advance(String stage, double done) {
            if (status.running()) {
                status = new Status(true, stage, Math.max(done, status.done()), null);
            }
        }
    }
}
