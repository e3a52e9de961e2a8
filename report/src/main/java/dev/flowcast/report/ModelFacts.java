package dev.flowcast.report;

import static dev.flowcast.report.page.Words.count;

import dev.flowcast.models.Manifest;
import dev.flowcast.models.TrainedModel;
import dev.flowcast.models.TrainingCurve;
import dev.flowcast.report.page.Block;
import dev.flowcast.report.page.Chart;
import dev.flowcast.report.page.Chart.Axis;
import dev.flowcast.report.page.Finding;
import dev.flowcast.report.page.Section;
import dev.flowcast.report.page.Tone;
import dev.flowcast.simulator.bpmn.BpmnDocument;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a report says about where its model came from.
 *
 * @param manifest absent for a diagram with given parameters
 */
public record ModelFacts(
        String name, BpmnDocument diagram, @Nullable Manifest manifest) {
    private static final int WARNINGS_UP_FRONT = 2;

    public static ModelFacts of(String name, TrainedModel model) {
        return new ModelFacts(name, BpmnDocument.parse(model.bpmn(), name), model.manifest());
    }

    /** From a trained model's folder, or a BPMN file. */
    public static ModelFacts read(Path model) {
        Path whole = model.toAbsolutePath().normalize();
        // Every folder that "run" writes calls its model "model".
        Path named = whole.endsWith("model") && whole.getParent() != null ? whole.getParent() : whole;
        String name = String.valueOf(named.getFileName());
        return Files.isDirectory(model)
                ? of(name, TrainedModel.load(model))
                : new ModelFacts(name, BpmnDocument.read(model), null);
    }

    /** For a report that measures nothing against reality. */
    Finding untested(String uncertainty, List<String> warnings) {
        List<String> reasons = new ArrayList<>();
        warnings.stream().limit(WARNINGS_UP_FRONT).forEach(warning -> reasons.add("Warning: " + warning));
        if (warnings.size() > WARNINGS_UP_FRONT) {
            reasons.add("All %d warnings are under \u201cAbout the model\u201d.".formatted(warnings.size()));
        }
        reasons.add(uncertainty);
        reasons.add(
                manifest == null
                        ? "Its times and staff come from a parameter file or from defaults, not from a log."
                        : "It was learned from %s. The report of \u201cflowcast run\u201d tests such a model on cases that it has not seen."
                                .formatted(count(manifest.provenance().cases(), "case")));
        return new Finding(
                Trust.QUESTION,
                warnings.isEmpty() ? Tone.NEUTRAL : Tone.CAUTION,
                warnings.isEmpty()
                        ? "This report does not test it against reality."
                        : "Take care: the simulation gave warnings.",
                reasons);
    }

    Section section(List<String> warnings, List<String> notes) {
        List<Block> blocks =
                new ArrayList<>(List.of(Block.list("Warnings", warnings), Block.list("Assumptions", notes)));
        if (manifest == null) {
            return new Section("About the model", "A diagram with given parameters.", blocks);
        }
        blocks.add(Block.list("What training found", manifest.notes()));
        manifest.curves().stream()
                .filter(curve -> curve.points().size() > 1)
                .map(ModelFacts::chart)
                .forEach(blocks::add);
        Manifest.Provenance origin = manifest.provenance();
        return new Section(
                "About the model",
                "Learned with the method %s and seed %d from %s and %s, dated %s to %s."
                        .formatted(
                                manifest.method(),
                                origin.seed(),
                                count(origin.cases(), "case"),
                                count(origin.events(), "task"),
                                day(origin.firstStart()),
                                day(origin.lastEnd())),
                blocks);
    }

    private static String day(String timestamp) {
        return timestamp.replaceFirst("T.*", "");
    }

    private static Chart chart(TrainingCurve curve) {
        return new Chart(
                        Chart.Kind.LINES,
                        "Training of the %s network".formatted(curve.network()),
                        new Axis("Training step", Chart.Unit.NUMBER),
                        new Axis("Loss", Chart.Unit.NUMBER))
                .caption("Lower is better. Validation cases are not trained on.")
                .series(
                        "Training",
                        Chart.Ink.MUTED,
                        curve.points().stream()
                                .map(point -> new double[] {point.step(), point.training()})
                                .toList())
                .series(
                        "Validation",
                        Chart.Ink.SIMULATED,
                        curve.points().stream()
                                .map(point -> new double[] {point.step(), point.validation()})
                                .toList());
    }
}
