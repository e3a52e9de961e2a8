package dev.flowcast.experiments.studies;

import dev.flowcast.learning.Ingredient;
import dev.flowcast.learning.TrainingOptions;
import dev.flowcast.models.TrainedModel;
import dev.flowcast.models.timing.LoadEffect;
import dev.flowcast.models.timing.Timing;
import dev.flowcast.simulator.Cores;
import dev.flowcast.simulator.parameters.Activity;
import dev.flowcast.simulator.parameters.Parameters;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Prints the ablation tables of docs/accuracy.md. For a log, a figure is the reduced model's distance over that of the
 * whole of hybrid. For the folder of an {@link Office}, it is what leaving the part out adds to the what-if error.
 *
 * <pre>experiments/scripts/run Ablation WORK CUT PARTS LOG_OR_OFFICE...</pre>
 *
 * <p>PARTS are names of {@link Ingredient}s, with commas. SEED among them leaves nothing out and takes another seed, to
 * show the noise.
 */
public final class Ablation {
    private static final String ANOTHER_SEED = "SEED";
    private static final int TASKS_SIMULATED = 150_000;

    private Ablation() {}

    public static void main(String[] arguments) {
        KeptModels models = new KeptModels(Path.of(arguments[0]));
        List<String> parts = List.of(arguments[2].split(","));
        System.out.printf("| Log | %s |%n|---|%s%n", String.join(" | ", parts), "--:|".repeat(parts.size()));
        Cores.each(arguments.length - 3, index -> {
            Path source = Path.of(arguments[3 + index]);
            List<String> figures = Files.isDirectory(source)
                    ? addedErrors(Office.in(source), models, parts)
                    : ratios(ExportTrial.of(source, Double.parseDouble(arguments[1]), models), parts);
            System.out.printf("| `%s` | %s |%n", KeptModels.nameOf(source), String.join(" | ", figures));
        });
    }

    private static List<String> ratios(ExportTrial trial, List<String> parts) {
        TrainedModel model = trial.model();
        double whole = distance(trial, model, 1);
        return figures(
                model,
                parts,
                (part, reduced) -> String.format(
                        Locale.ROOT,
                        "%.2f",
                        distance(trial, trial.model("-" + part, reduced), part.equals(ANOTHER_SEED) ? 2 : 1) / whole));
    }

    private static List<String> addedErrors(Office office, KeptModels models, List<String> parts) {
        TrainedModel model = office.model(models, "-hybrid", options -> options);
        double whole = office.error(model);
        return figures(
                model,
                parts,
                (part, reduced) -> String.format(
                        Locale.ROOT, "%+.2f", office.error(office.model(models, "-" + part, reduced)) - whole));
    }

    private static List<String> figures(
            TrainedModel whole, List<String> parts, BiFunction<String, UnaryOperator<TrainingOptions>, String> figure) {
        return parts.stream()
                .map(part -> part.equals(ANOTHER_SEED)
                        ? figure.apply(part, options -> options.withSeed(2))
                        : mayHaveShaped(Ingredient.valueOf(part), whole)
                                ? figure.apply(part, options -> options.without(Ingredient.valueOf(part)))
                                : "unused")
                .toList();
    }

    /** False where the whole model shows that the part found nothing, which saves a training. */
    private static boolean mayHaveShaped(Ingredient part, TrainedModel model) {
        Timing timing = model.parts().timing();
        Parameters parameters = model.process().parameters();
        Stream<Activity> activities = parameters.activities().values().stream();
        return switch (part) {
            case LIVE_LOAD ->
                !model.loadCurves().isEmpty()
                        || Stream.of(timing.waiting(), timing.processing())
                                .flatMap(times -> times.effects().stream())
                                .anyMatch(LoadEffect::exists);
            case DAYLIGHT_SAVING -> !ZoneId.of(timing.zone()).getRules().isFixedOffset();
            case HABITS -> activities.anyMatch(activity -> activity.turn() != null || activity.staysWithCase() > 0);
            case OWN_QUEUES -> activities.anyMatch(Activity::hasOwnQueues);
            case ATTENDANCE -> parameters.resources().stream().anyMatch(person -> person.rota() != null);
            case DELAY_FACTORS -> activities.anyMatch(activity -> activity.delayFactor() != 1);
            case LOAD_CORRECTION ->
                !parameters.otherWork().isEmpty()
                        || activities.anyMatch(activity -> activity.outsideQueue() != null)
                        || parameters.resources().stream()
                                .anyMatch(person -> person.spells() != null || person.breaks() != null);
            case TIMERS ->
                timing.waiting().activities().stream()
                        .flatMap(times -> times.tables().stream())
                        .anyMatch(table -> table.timer() != null || table.deadline() != null);
            default -> true;
        };
    }

    private static double distance(ExportTrial trial, TrainedModel model, long seed) {
        int replications =
                Math.max(4, Math.min(60, TASKS_SIMULATED / trial.fold().test().eventCount()));
        return trial.score(model, seed, replications).overall();
    }
}
