package dev.flowcast.experiments.studies;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.EventLogs;
import dev.flowcast.experiments.distance.Measure;
import dev.flowcast.experiments.holdout.CaseCopier;
import dev.flowcast.experiments.holdout.Fold;
import dev.flowcast.experiments.holdout.Protocol;
import dev.flowcast.experiments.holdout.Scores;
import dev.flowcast.learning.Ingredient;
import dev.flowcast.learning.Trainer;
import dev.flowcast.learning.TrainingOptions;
import dev.flowcast.learning.TrainingProgress;
import dev.flowcast.simulator.Simulation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;

/**
 * Prints the ablation table of docs/accuracy.md: each variant's distances over those of the whole of hybrid.
 *
 * <pre>experiments/scripts/run Ablation LOG...</pre>
 */
public final class Ablation {
    private static final double[] TRAINING_SHARES = {0.55, 0.75};
    private static final double WINDOW = 0.22;
    private static final int TASKS_SIMULATED = 100_000;
    private static final List<Measure> MEASURES = List.of(Measure.NGD, Measure.CED, Measure.RED, Measure.CTD);

    public static void main(String[] files) {
        StringBuilder header = new StringBuilder("| Without |");
        Map<String, List<String>> rows = new LinkedHashMap<>();
        for (String file : files) {
            header.append(' ')
                    .append(Path.of(file).getFileName().toString().split("[-.]")[0])
                    .append(" |");
            EventLog log = EventLogs.read(Path.of(file));
            List<Map<String, Double>> folds = DoubleStream.of(TRAINING_SHARES)
                    .mapToObj(share -> ratios(Fold.of(log, share, WINDOW)))
                    .toList();
            for (String variant : folds.get(0).keySet()) {
                double mean = geometricMean(folds.stream().mapToDouble(fold -> fold.get(variant)));
                rows.computeIfAbsent(variant, key -> new ArrayList<>()).add(String.format(Locale.ROOT, "%.2f", mean));
            }
        }
        System.out.println(header + "\n|---|" + "--:|".repeat(files.length));
        rows.forEach((name, cells) -> System.out.println("| " + name + " | " + String.join(" | ", cells) + " |"));
    }

    private static Map<String, Double> ratios(Fold fold) {
        TrainingOptions defaults = TrainingOptions.defaults();
        Map<String, Double> distances = new LinkedHashMap<>();
        for (Ingredient ingredient : Ingredient.values()) {
            String name = ingredient.name().toLowerCase(Locale.ROOT).replace('_', ' ');
            distances.put(name, distance(trained(fold, defaults.without(ingredient)), fold));
        }
        distances.put("recency", distance(trained(fold, defaults.withRecency(0)), fold));
        Simulation whole = trained(fold, defaults);
        distances.put(
                "warm start",
                distance(whole.withOptions(whole.options().withLeadIn(0).withKeepArriving(false)), fold));
        CaseCopier copier = new CaseCopier(fold.train());
        distances.put(
                "a model: copying old cases",
                distance(fold.scores(seed -> copier.copy(fold.test(), seed), replications(fold))));
        double reference = distance(whole, fold);
        distances.replaceAll((name, distance) -> distance / reference);
        return distances;
    }

    private static Simulation trained(Fold fold, TrainingOptions options) {
        return Trainer.train(fold.train(), options, TrainingProgress.SILENT).simulation();
    }

    private static double distance(Simulation simulation, Fold fold) {
        Simulation aimed = simulation.withOptions(Protocol.WINDOWED.options(simulation.options(), fold.test()));
        return distance(fold.scores(aimed::log, replications(fold)));
    }

    private static double distance(Scores scores) {
        return geometricMean(
                MEASURES.stream().mapToDouble(measure -> scores.get(measure).mean()));
    }

    private static int replications(Fold fold) {
        return (int) Math.max(4, Math.min(30, TASKS_SIMULATED / fold.test().eventCount()));
    }

    private static double geometricMean(DoubleStream values) {
        return Math.exp(values.map(Math::log).average().orElseThrow());
    }
}
