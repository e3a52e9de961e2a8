package dev.flowcast.cli;

import dev.flowcast.models.LearningMethod;
import picocli.CommandLine.Option;

/** The choice of one method to train. */
final class MethodFlag {
    @Option(names = "--method", paramLabel = "METHOD", description = "hybrid (the default), rims or rims-plus.")
    private String method = LearningMethod.HYBRID.toString();

    LearningMethod method() {
        return LearningMethod.named(method);
    }
}
