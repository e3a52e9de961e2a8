package dev.flowcast.experiments.studies;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.EventLogs;
import dev.flowcast.experiments.holdout.Fold;
import dev.flowcast.experiments.holdout.FoldScore;
import dev.flowcast.learning.Ingredient;
import dev.flowcast.learning.TrainingOptions;
import dev.flowcast.learning.TrainingProgress;
import dev.flowcast.mining.open.Export;
import dev.flowcast.models.TrainedModel;
import dev.flowcast.models.features.LoadScale;
import dev.flowcast.models.timing.LoadEffect;
import dev.flowcast.models.timing.Timing;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Prints the ablation table of docs/accuracy.md: each variant's distance in two folds, over that of the whole of hybrid.
 *
 * <pre>experiments/scripts/run Ablation LOG...</pre>
 */
public final class Ablation {
    private static final double[] TRAINING_SHARES = {0.4, 0.6};
    private static final double TEST_SHARE = 0.2;
    private static final int TASKS_SIMULATED = 300_000;

    public static void main(String[] files) {
        System.out.println("| Log | Without the network | Without the live load | Another seed |\n|---|--:|--:|--:|");
        for (String file : files) {
            EventLog log = EventLogs.read(Path.of(file));
            List<double[]> folds = DoubleStream.of(TRAINING_SHARES)
                    .parallel()
                    .mapToObj(share -> ratios(Fold.of(log, Export.UNKNOWN, share, TEST_SHARE)))
                    .toList();
            System.out.printf(
                    "| %s | %s |%n",
                    Path.of(file).getFileName().toString().replaceFirst("[-.].*", ""),
                    IntStream.range(0, folds.get(0).length)
                            .mapToObj(variant -> cell(folds.get(0)[variant], folds.get(1)[variant]))
                            .collect(Collectors.joining(" | ")));
        }
    }

    private static double[] ratios(Fold fold) {
        TrainingOptions defaults = TrainingOptions.defaults();
        TrainedModel model = fold.trained(defaults, TrainingProgress.SILENT);
        double whole = distance(fold, model);
        ToDoubleFunction<TrainingOptions> ratio =
                variant -> distance(fold, fold.trained(variant, TrainingProgress.SILENT)) / whole;
        return new double[] {
            ratio.applyAsDouble(defaults.without(Ingredient.NETWORKS)),
            heedsLoad(model.parts().timing())
                    ? ratio.applyAsDouble(defaults.without(Ingredient.WORK_IN_PROGRESS)
                            .without(Ingredient.OCCUPANCY)
                            .without(Ingredient.QUEUE_LENGTH))
                    : Double.NaN,
            ratio.applyAsDouble(defaults.withSeed(2))
        };
    }

    private static boolean heedsLoad(Timing timing) {
        return Stream.of(timing.waiting(), timing.processing())
                .anyMatch(times -> times.load().stream().anyMatch(LoadScale::usesAny)
                        || times.effects().stream().anyMatch(LoadEffect::exists));
    }

    private static double distance(Fold fold, TrainedModel model) {
        int replications =
                Math.max(4, Math.min(60, TASKS_SIMULATED / fold.test().eventCount()));
        return FoldScore.of(
                        fold,
                        fold.simulated(
                                model.simulation(),
                                model.manifest().provenance().seed(),
                                replications))
                .overall();
    }

    private static String cell(double first, double second) {
        DoubleFunction<String> text =
                ratio -> Double.isNaN(ratio) ? "unused" : String.format(Locale.ROOT, "%.2f", ratio);
        String both = text.apply(first) + ", " + text.apply(second);
        return Double.isNaN(first * second) ? both : "%s (%s)".formatted(text.apply(Math.sqrt(first * second)), both);
    }
}
