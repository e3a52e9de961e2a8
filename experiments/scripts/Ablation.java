import dev.flowcast.eventlog.EventLogs;
import dev.flowcast.eventlog.LogSplit;
import dev.flowcast.experiments.distance.Measure;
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

/**
 * Prints the ablation table of docs/accuracy.md: each variant's distances over those of the whole of hybrid.
 *
 * <pre>experiments/scripts/run Ablation LOG...</pre>
 */
public class Ablation {
    private static final double TRAINING_SHARE = 0.7;
    private static final int REPLICATIONS = 10;
    private static final List<Measure> MEASURES = List.of(Measure.NGD, Measure.CED, Measure.RED, Measure.CTD);

    public static void main(String[] files) {
        Map<String, TrainingOptions> variants = new LinkedHashMap<>();
        for (Ingredient ingredient : Ingredient.values()) {
            variants.put(ingredient.name().toLowerCase(Locale.ROOT).replace('_', ' '), TrainingOptions.defaults().without(ingredient));
        }
        variants.put("recency", TrainingOptions.defaults().withRecency(0));

        StringBuilder header = new StringBuilder("| Without |");
        Map<String, List<String>> rows = new LinkedHashMap<>();
        for (String file : files) {
            header.append(' ').append(Path.of(file).getFileName().toString().split("[-.]")[0]).append(" |");
            LogSplit split = LogSplit.byTime(EventLogs.read(Path.of(file)), TRAINING_SHARE);
            Simulation whole = trained(split, TrainingOptions.defaults());
            double[] reference = distances(whole, split);
            variants.forEach((name, options) -> add(rows, name, distances(trained(split, options), split), reference));
            Simulation cold = whole.withOptions(whole.options().withLeadIn(0).withKeepArriving(false));
            add(rows, "warm start", distances(cold, split), reference);
        }
        System.out.println(header + "\n|---|" + "--:|".repeat(files.length));
        rows.forEach((name, cells) -> System.out.println("| " + name + " | " + String.join(" | ", cells) + " |"));
    }

    private static Simulation trained(LogSplit split, TrainingOptions options) {
        return Trainer.train(split.train(), options, TrainingProgress.SILENT).simulation();
    }

    /** The geometric mean of the measures, under each protocol. */
    private static double[] distances(Simulation simulation, LogSplit split) {
        return List.of(Protocol.PUBLISHED, Protocol.WINDOWED).stream()
                .map(protocol -> Scores.of(simulation, split.test(), protocol, REPLICATIONS))
                .mapToDouble(scores -> Math.exp(MEASURES.stream().mapToDouble(measure -> Math.log(scores.get(measure).mean())).average().orElseThrow()))
                .toArray();
    }

    private static void add(Map<String, List<String>> rows, String name, double[] distances, double[] reference) {
        rows.computeIfAbsent(name, key -> new ArrayList<>())
                .add(String.format(Locale.ROOT, "%.2f / %.2f", distances[0] / reference[0], distances[1] / reference[1]));
    }
}
