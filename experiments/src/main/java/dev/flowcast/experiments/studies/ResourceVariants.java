package dev.flowcast.experiments.studies;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.EventLogs;
import dev.flowcast.experiments.compare.ComparisonTables;
import dev.flowcast.experiments.distance.Measure;
import dev.flowcast.experiments.holdout.Protocol;
import dev.flowcast.experiments.holdout.Scores;
import dev.flowcast.learning.Trainer;
import dev.flowcast.learning.TrainingOptions;
import dev.flowcast.learning.TrainingProgress;
import dev.flowcast.learning.profiles.Variant;
import dev.flowcast.models.LearningMethod;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Prints the tables of docs/papers.md on pooled against differentiated resources. As in the paper, there are no
 * extraneous delays, and each model is compared with the log that it was found in.
 *
 * <pre>experiments/scripts/run ResourceVariants LOG...</pre>
 */
public final class ResourceVariants {
    private static final int REPLICATIONS = 5;

    public static void main(String[] files) {
        System.out.println("| Log | Measure | "
                + Arrays.stream(Variant.values()).map(Variant::toString).collect(Collectors.joining(" | ")) + " |");
        System.out.println("|---|---|" + "--:|".repeat(Variant.values().length));
        TrainingOptions options =
                TrainingOptions.defaults().withMethod(LearningMethod.DES).withDelays(false);
        for (String file : files) {
            EventLog log = EventLogs.read(Path.of(file));
            List<Scores> scores = Arrays.stream(Variant.values())
                    .map(variant -> Trainer.train(log, options.withVariant(variant), TrainingProgress.SILENT))
                    .map(model -> Scores.of(model.simulation(), log, Protocol.PUBLISHED, REPLICATIONS))
                    .toList();
            for (Measure measure : List.of(Measure.EMD_CT, Measure.EMD_WR)) {
                System.out.printf(
                        "| %s | %s | %s |%n",
                        Path.of(file).getFileName().toString().replaceFirst("\\..*", ""),
                        measure.label(),
                        scores.stream()
                                .map(score -> ComparisonTables.interval(score.get(measure)))
                                .collect(Collectors.joining(" | ")));
            }
        }
    }
}
