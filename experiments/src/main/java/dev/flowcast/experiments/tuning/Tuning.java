package dev.flowcast.experiments.tuning;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.experiments.holdout.Fold;
import dev.flowcast.experiments.holdout.FoldScore;
import dev.flowcast.experiments.holdout.HoldOut;
import dev.flowcast.io.InputException;
import dev.flowcast.learning.TrainingOptions;
import dev.flowcast.learning.TrainingProgress;
import dev.flowcast.mining.open.Export;
import dev.flowcast.models.LearningMethod;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Scores candidates in a {@link Fold} of the latest fifth of a log. The winner's options say how it won. */
public final class Tuning {
    private static final int REPLICATIONS = 5;

    /** A smaller gain is likely to be noise. */
    private static final double WORTH_A_CHANGE = 0.98;

    /** In the order in which they tend to pay. */
    private static final List<UnaryOperator<TrainingOptions>> MOVES = List.of(
            options -> options.withRecency(4),
            options -> options.withWindow(10),
            options -> options.withWidth(16),
            options -> options.withRecency(16),
            options -> options.withWindow(3),
            options -> options.withWidth(64),
            options -> options.withRecency(0),
            options -> options.withWindow(15),
            options -> options.withWidth(100));

    private final ToDoubleBiFunction<TrainingOptions, LearningMethod> score;
    private final LongSupplier nanoClock;
    private final TrainingProgress progress;

    Tuning(
            ToDoubleBiFunction<TrainingOptions, LearningMethod> score,
            LongSupplier nanoClock,
            TrainingProgress progress) {
        this.score = score;
        this.nanoClock = nanoClock;
        this.progress = progress;
    }

    public static Tuning on(EventLog log, Export export, TrainingProgress progress) {
        export.requireFitting(log);
        Fold fold;
        try {
            fold = Fold.of(log, export, HoldOut.TRAINING_SHARE, 1);
        } catch (InputException tooShort) {
            throw new InputException(
                    "The log is too short to hold validation cases out. Leave out --method auto and --search.",
                    tooShort);
        }
        return new Tuning(
                (options, method) -> FoldScore.of(
                                fold,
                                fold.simulated(
                                        fold.trained(options.withMethod(method), TrainingProgress.SILENT)
                                                .simulation(),
                                        options.seed(),
                                        REPLICATIONS))
                        .overall(),
                System::nanoTime,
                progress);
    }

    /** Tries every method that can use the options. */
    public TrainingOptions bestMethod(TrainingOptions options) {
        List<LearningMethod> methods = options.possibleMethods();
        Map<LearningMethod, Double> scores = new EnumMap<>(LearningMethod.class);
        for (int index = 0; index < methods.size(); index++) {
            LearningMethod method = methods.get(index);
            progress.report("Trying " + method, (double) index / methods.size());
            scores.put(method, score.applyAsDouble(options, method));
        }
        List<Map.Entry<LearningMethod, Double>> ranking =
                scores.entrySet().stream().sorted(Map.Entry.comparingByValue()).toList();
        String ratios = ranking.stream()
                .map(entry -> String.format(
                        Locale.ROOT,
                        "%s %.2f",
                        entry.getKey(),
                        entry.getValue() / ranking.get(0).getValue()))
                .collect(Collectors.joining(", "));
        return options.withMethod(ranking.get(0).getKey())
                .withNote("The method was picked on validation data. Distance from it, relative to the best: " + ratios
                        + ".");
    }

    /**
     * Changes one of recency, window and width at a time, and keeps each change that helps. The given settings are always
     * tried; another is tried only if it is expected to end within the budget.
     */
    public TrainingOptions bestSettings(TrainingOptions options, Duration budget) {
        if (!options.method().hasNetworks()) {
            return options.withNote(
                    "There was nothing to search: the method %s has no network.".formatted(options.method()));
        }
        long began = nanoClock.getAsLong();
        double allowed = budget.toMillis() * 1e6;
        progress.report("Trying " + describe(options), 0);
        double first = score.applyAsDouble(options, options.method());
        double nanosPerEffort = (nanoClock.getAsLong() - began) / effort(options);
        TrainingOptions best = options;
        double bestScore = first;
        Set<String> tried = new HashSet<>(Set.of(describe(options)));
        for (UnaryOperator<TrainingOptions> move : MOVES) {
            TrainingOptions candidate = move.apply(best);
            long spent = nanoClock.getAsLong() - began;
            if (spent + nanosPerEffort * effort(candidate) <= allowed && tried.add(describe(candidate))) {
                progress.report("Trying " + describe(candidate), spent / allowed);
                double result = score.applyAsDouble(candidate, options.method());
                if (result < WORTH_A_CHANGE * bestScore) {
                    best = candidate;
                    bestScore = result;
                }
            }
        }
        return best.withNote(String.format(
                Locale.ROOT,
                "The search tried %d setting(s) and chose %s, at %.2f times the first one's distance from validation data.",
                tried.size(),
                describe(best),
                bestScore / first));
    }

    /** Roughly in proportion to a trial's time: a fixed part, and the network's arithmetic. */
    private static double effort(TrainingOptions options) {
        return 1 + options.window() * Math.pow(options.width() / 32.0, 1.5) / 2;
    }

    private static String describe(TrainingOptions options) {
        return "window %d, width %d, recency %s"
                .formatted(
                        options.window(),
                        options.width(),
                        options.hasRecency()
                                ? BigDecimal.valueOf(options.recency())
                                        .stripTrailingZeros()
                                        .toPlainString()
                                : "by default");
    }
}
