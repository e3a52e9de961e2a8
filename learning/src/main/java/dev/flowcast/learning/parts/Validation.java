package dev.flowcast.learning.parts;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.LogSplit;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.io.InputException;
import dev.flowcast.learning.TrainingOptions;
import dev.flowcast.learning.arrivals.ArrivalLearner;
import dev.flowcast.learning.profiles.FittedArrivals;
import dev.flowcast.learning.profiles.Fitting;
import dev.flowcast.models.arrivals.ArrivalForecast;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.engine.RunOptions;
import dev.flowcast.simulator.graph.Flow;
import dev.flowcast.simulator.graph.Node;
import dev.flowcast.simulator.graph.NodeKind;
import dev.flowcast.simulator.graph.ProcessGraph;
import dev.flowcast.simulator.parameters.Parameters;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

/** The latest fifth of a training log, on which a method settles its own choices. */
public record Validation(LogSplit split, TrainingOptions options) {
    /** The customary 80:20 split. */
    private static final double TRAINING_SHARE = 0.8;

    /** With the next: a small log is simulated several times to quieten noise, at a bounded cost. */
    private static final int MOST_RUNS = 10;

    private static final int ENOUGH_EVENTS = 20_000;
    private static final ProcessGraph ARRIVALS_ONLY = new ProcessGraph(
            List.of(
                    Node.of("start", "", NodeKind.START),
                    Node.of("task", "Arrive", NodeKind.TASK),
                    Node.of("end", "", NodeKind.END)),
            List.of(Flow.of("in", "start", "task"), Flow.of("out", "task", "end")));

    /** Empty for a log that is too short to be split. */
    public static Optional<Validation> of(EventLog log, TrainingOptions options) {
        try {
            return Optional.of(new Validation(LogSplit.byTime(log, TRAINING_SHARE), options));
        } catch (InputException tooShort) {
            return Optional.empty();
        }
    }

    /** How far the simulated cycle times are from the real ones, given the real arrivals. */
    public double cycleDistance(Simulation simulation) {
        if (Thread.interrupted()) {
            throw new CancellationException("Training was cancelled");
        }
        RunOptions run = RunOptions.DEFAULT
                .withDeadlocksTolerated(true)
                .withSeed(options.seed())
                .withReplications(Math.max(
                        1, Math.min(MOST_RUNS, ENOUGH_EVENTS / split.test().eventCount())))
                .withArrivals(starts());
        double[] real = cycleTimes(Stream.of(split.test()));
        return Fitting.distance(real, cycleTimes(simulation.withOptions(run).runWithLogs().logs().stream()));
    }

    /** Whether the arrival forecaster comes nearer to the real arrivals than a fitted distribution does. */
    public boolean favoursForecast() {
        EventLog train = split.train();
        Parameters parameters = Parameters.DEFAULT.withArrivals(
                FittedArrivals.of(train, options.resources().profiles(), options.zone()));
        ArrivalForecast forecast = ArrivalLearner.fit(train, options.zone());
        Simulation fitted = Simulation.of(ARRIVALS_ONLY, parameters)
                .withOptions(RunOptions.DEFAULT
                        .withSeed(options.seed())
                        .withReplications(MOST_RUNS)
                        .withCases(starts().length)
                        .withStart(split.test().firstStart()));
        return arrivalDistance(fitted.withMethod((context, fromParameters) -> fromParameters.withArrivals(forecast)))
                <= arrivalDistance(fitted);
    }

    private double arrivalDistance(Simulation simulation) {
        double[] real = Arrays.stream(starts()).asDoubleStream().toArray();
        return simulation.runWithLogs().logs().stream()
                .mapToDouble(log -> Fitting.distance(
                        real, log.traces().stream().mapToDouble(Trace::start).toArray()))
                .sum();
    }

    private long[] starts() {
        return split.test().traces().stream().mapToLong(Trace::start).toArray();
    }

    /** A zero stands in where no case had a task. */
    private static double[] cycleTimes(Stream<EventLog> logs) {
        double[] times = logs.flatMap(log -> log.traces().stream())
                .mapToDouble(Trace::cycleTime)
                .toArray();
        return times.length == 0 ? new double[1] : times;
    }
}
