package dev.flowcast.cli;

import dev.flowcast.learning.TrainingOptions;
import java.nio.file.Path;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of every command that trains. */
final class TrainingFlags {
    private final TrainingOptions defaults = TrainingOptions.defaults();

    @Option(
            names = "--bpmn",
            paramLabel = "FILE",
            description = "Your process model. Default: discovered from the log.")
    private @Nullable Path bpmn;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The same seed gives the same result. Default: ${DEFAULT-VALUE}.")
    private long seed = defaults.seed();

    @Option(
            names = "--window",
            paramLabel = "N",
            description = "Tasks that a network sees at once. Default: ${DEFAULT-VALUE}.")
    private int window = defaults.window();

    @Option(names = "--width", paramLabel = "N", description = "Units in each LSTM layer. Default: ${DEFAULT-VALUE}.")
    private int width = defaults.width();

    @Option(
            names = "--steps",
            paramLabel = "N",
            description = "The most training steps for each network. Default: by the log's size.")
    private int steps = defaults.steps();

    @Option(
            names = "--recency",
            paramLabel = "N",
            description =
                    "How often a case's weight halves from the log's end back to its start; 0 weighs all alike. Default: ${DEFAULT-VALUE}.")
    private double recency = defaults.recency();

    TrainingOptions options(ZoneId zone) {
        return defaults.withZone(zone)
                .withBpmn(bpmn)
                .withSeed(seed)
                .withWindow(window)
                .withWidth(width)
                .withSteps(steps)
                .withRecency(recency);
    }
}
