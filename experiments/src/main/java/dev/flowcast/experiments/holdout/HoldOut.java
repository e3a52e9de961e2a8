package dev.flowcast.experiments.holdout;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.EventLogs;
import dev.flowcast.eventlog.LogSplit;
import dev.flowcast.experiments.distance.Distances;
import dev.flowcast.io.OutputFolder;
import dev.flowcast.learning.TrainingOptions;
import dev.flowcast.learning.TrainingProgress;
import dev.flowcast.models.TrainedModel;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.engine.RunOptions;
import dev.flowcast.simulator.output.LogCollector;
import dev.flowcast.simulator.statistics.Results;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;

/**
 * The main job: a model trained on the earlier part of a log, and how well it does on the rest.
 *
 * @param log all of it
 * @param split the model also learned from the cases that span its cut, as open ones
 * @param simulation of the held-out period, under {@link Protocol#PUBLISHED}
 * @param results of that simulation
 * @param forecastLogs its first few logs
 * @param windowedLogs the held-out period as a {@link Fold} has it, which is like for like with the real log
 * @param copying the baseline, in the same fold
 */
public record HoldOut(
        EventLog log,
        LogSplit split,
        TrainedModel model,
        Simulation simulation,
        Results results,
        List<EventLog> forecastLogs,
        List<EventLog> windowedLogs,
        Scores published,
        Scores windowed,
        Scores copying) {
    public static final double TRAINING_SHARE = 0.8;

    private static final int LOGS_KEPT = 3;

    /** Of the time, on the public logs. The two kinds of test run take about as long as each other. */
    private static final double LEARNING = 0.8;

    public static HoldOut run(EventLog log, TrainingOptions options, int replications, TrainingProgress progress) {
        return run(log, options, replications, progress, Simulation::runWithLogs);
    }

    /** Internal. As {@link #run} and then {@link #writeInto}, without simulating a second time for the files. */
    public static HoldOut runInto(
            Path folder, EventLog log, TrainingOptions options, int replications, TrainingProgress progress)
            throws IOException {
        try {
            HoldOut run = run(log, options, replications, progress, simulation -> written(simulation, folder));
            OutputFolder.add(folder, run::writeTestFiles);
            return run;
        } catch (UncheckedIOException failure) {
            throw new IOException(failure.getMessage(), failure);
        }
    }

    private static Simulation.WithLogs written(Simulation simulation, Path folder) {
        Map<Integer, LogCollector> logs = new ConcurrentSkipListMap<>();
        try {
            Results results = simulation
                    .withListener(
                            context -> logs.computeIfAbsent(context.replication(), run -> new LogCollector(context)))
                    .writeInto(folder);
            return new Simulation.WithLogs(
                    results, logs.values().stream().map(LogCollector::log).toList());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure.getMessage(), failure);
        }
    }

    private static HoldOut run(
            EventLog log,
            TrainingOptions options,
            int replications,
            TrainingProgress progress,
            Function<Simulation, Simulation.WithLogs> runner) {
        // Refuses a wrong number before the training, not after it.
        RunOptions.DEFAULT.withReplications(replications);
        LogSplit split = LogSplit.byTime(log, TRAINING_SHARE);
        Fold fold = Fold.of(log, options.export(), split);
        TrainedModel model = fold.trained(options, (stage, done) -> progress.report(stage, LEARNING * done));
        progress.report("Simulating the held-out period", LEARNING);
        EventLog test = split.test();
        Simulation base = model.simulation();
        RunOptions run = base.options().withSeed(options.seed()).withReplications(replications);
        Simulation forecast = base.withOptions(Protocol.PUBLISHED.options(run, test));
        Simulation.WithLogs free = runner.apply(forecast);
        progress.report("Simulating it on the real arrivals", (LEARNING + 1) / 2);
        List<EventLog> cut = fold.simulated(base, options.seed(), replications);
        progress.report("Measuring distances", 0.98);
        return new HoldOut(
                log,
                split,
                model,
                forecast,
                free.results(),
                List.copyOf(free.logs().subList(0, Math.min(LOGS_KEPT, replications))),
                cut,
                Scores.of(free.logs()::get, test, replications),
                Scores.of(cut::get, test, replications),
                Scores.of(fold.copied(replications)::get, test, replications));
    }

    public LogFigures real() {
        return LogFigures.of(split.test());
    }

    public LogFigures simulated() {
        return LogFigures.meanOf(windowedLogs);
    }

    /** Writes the model, the simulated logs with their summary, the held-out log and the distances. */
    public void writeInto(Path folder) throws IOException {
        OutputFolder.add(folder, staged -> {
            simulation.writeInto(staged);
            writeTestFiles(staged);
        });
    }

    private void writeTestFiles(Path folder) throws IOException {
        model.writeInto(folder.resolve("model"));
        EventLogs.write(split.test(), folder.resolve("held-out.csv"));
        Map<String, Object> evaluation = new LinkedHashMap<>();
        evaluation.put("forecastArrivals", Distances.mean(published.runs()).byKey());
        evaluation.put("realArrivals", Distances.mean(windowed.runs()).byKey());
        evaluation.put("copyingOldCases", Distances.mean(copying.runs()).byKey());
        Files.writeString(
                folder.resolve("evaluation.json"),
                new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsString(evaluation) + "\n");
    }
}
