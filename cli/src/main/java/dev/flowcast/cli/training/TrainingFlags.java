package dev.flowcast.cli.training;

import dev.flowcast.io.InputException;
import dev.flowcast.learning.TrainingOptions;
import dev.flowcast.learning.facts.KnownFacts;
import dev.flowcast.models.LearningMethod;
import dev.flowcast.simulator.json.Json;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags of every command that trains. */
final class TrainingFlags {
    private final TrainingOptions defaults = TrainingOptions.defaults();

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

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
                    "How often a case's weight halves from the log's end back to its start; 0 weighs all alike. Default: 0, unless hybrid finds that the process changed.")
    private @Nullable Double recency;

    @Option(
            names = "--known",
            paramLabel = "FILE",
            description =
                    "What you know about why cases wait, such as a role's share of other work. The rest is fitted around it.")
    private @Nullable Path known;

    @Mixin
    private ResourceFlags resources;

    /** Refuses a flag that none of the methods would heed. */
    void requireUsedBy(List<LearningMethod> methods) {
        Map<String, Predicate<LearningMethod>> heeded = new LinkedHashMap<>();
        Stream.of("--window", "--width", "--steps", "--recency")
                .forEach(flag -> heeded.put(flag, LearningMethod::hasNetworks));
        Stream.of("--delays", "--granule", "--confidence", "--support", "--participation")
                .forEach(flag -> heeded.put(flag, method -> !method.hasNetworks()));
        Stream.of("--variant", "--bin-size").forEach(flag -> heeded.put(flag, LearningMethod.DES::equals));
        heeded.put("--known", LearningMethod.HYBRID::equals);
        heeded.put("--handovers", LearningMethod.AGENTS::equals);
        heeded.forEach((flag, users) -> {
            if (command.commandLine().getParseResult().hasMatchedOption(flag)
                    && methods.stream().noneMatch(users)) {
                throw new InputException("%s is a setting of %s. Leave it out, or choose such a method."
                        .formatted(
                                flag,
                                Arrays.stream(LearningMethod.values())
                                        .filter(users)
                                        .toList()));
            }
        });
    }

    TrainingOptions options(ZoneId zone) {
        return resources
                .applyTo(recency == null ? defaults : defaults.withRecency(recency))
                .withZone(zone)
                .withBpmn(bpmn)
                .withKnown(known == null ? KnownFacts.NONE : KnownFacts.parse(Json.read(known)))
                .withSeed(seed)
                .withWindow(window)
                .withWidth(width)
                .withSteps(steps);
    }
}
