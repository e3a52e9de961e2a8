package dev.flowcast.cli.training;

import dev.flowcast.cli.console.ProgressBar;
import dev.flowcast.experiments.tuning.Tuning;
import dev.flowcast.io.InputException;
import dev.flowcast.learning.TrainingOptions;
import dev.flowcast.learning.TrainingProgress;
import dev.flowcast.models.LearningMethod;
import dev.flowcast.simulator.time.TimeText;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The choice of one method to train, and of whether validation data has a say in it. */
public final class MethodFlag {
    public static final String AUTO = "auto";

    private static final Duration USUAL_BUDGET = Duration.ofMinutes(5);

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description =
                    "hybrid (the default), rims, rims-plus, post-hoc, des, agents or generative; auto tries each on validation data.")
    private String method = LearningMethod.HYBRID.toString();

    @Option(names = "--search", description = "Tune window, width and recency on validation data first.")
    private boolean search;

    @Option(
            names = "--budget",
            paramLabel = "DURATION",
            description = "The time for --search, such as 90s or 1h. Default: 5m.")
    private @Nullable String budget;

    /** For {@code auto}, the default method, until {@link #settle} has picked one. */
    LearningMethod method() {
        return method.equals(AUTO) ? LearningMethod.HYBRID : LearningMethod.named(method);
    }

    List<LearningMethod> candidates() {
        return method.equals(AUTO) ? List.of(LearningMethod.values()) : List.of(method());
    }

    /** The options after any choice on validation data, which is cut from the end of the training log. */
    TrainingOptions settle(TrainingOptions given, Function<TrainingProgress, Tuning> tuning) {
        Duration allowed = budget();
        TrainingOptions options = given;
        if (method.equals(AUTO)) {
            try (ProgressBar progress = new ProgressBar(command.commandLine().getErr())) {
                options = tuning.apply(progress).bestMethod(options);
            }
        }
        if (search) {
            try (ProgressBar progress = new ProgressBar(command.commandLine().getErr())) {
                options = tuning.apply(progress).bestSettings(options, allowed);
            }
        }
        return options;
    }

    private Duration budget() {
        if (search && !method().hasNetworks()) {
            throw new InputException("The method %s has no network to tune. Leave out --search.".formatted(method));
        }
        if (budget == null) {
            return USUAL_BUDGET;
        }
        if (!search) {
            throw new InputException("--budget is the time for --search. Add that, or leave it out.");
        }
        try {
            return Duration.ofMillis(Math.round(TimeText.parseDuration(budget)));
        } catch (IllegalArgumentException unreadable) {
            throw new InputException("--budget: " + unreadable.getMessage(), unreadable);
        }
    }
}
