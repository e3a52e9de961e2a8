package dev.flowcast.experiments.studies;

import dev.flowcast.models.LearningMethod;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/**
 * Prints the table of offices in docs/accuracy.md: what-if answers, learned from one log, against the true ones.
 *
 * <pre>experiments/scripts/run WhatIfStudy WORK METHOD FOLDER...</pre>
 *
 * <p>Each folder is an {@link Office}.
 */
public final class WhatIfStudy {

    private WhatIfStudy() {}

    public static void main(String[] arguments) {
        KeptModels models = new KeptModels(Path.of(arguments[0]));
        LearningMethod method = LearningMethod.named(arguments[1]);
        List<Office.Score> scores = new ArrayList<>();
        System.out.println("| Office | Error | Baseline | In range | Width |\n|---|--:|--:|--:|--:|");
        for (String folder : List.of(arguments).subList(2, arguments.length)) {
            Office office = Office.in(Path.of(folder));
            Office.Score score =
                    office.score(office.model(models, "-" + arguments[1], options -> options.withMethod(method)));
            print("`" + office.name() + "`", score);
            scores.add(score);
        }
        ToDoubleFunction<ToDoubleFunction<Office.Score>> mean =
                figure -> scores.stream().mapToDouble(figure).average().orElseThrow();
        print(
                "Mean",
                new Office.Score(
                        mean.applyAsDouble(Office.Score::error),
                        mean.applyAsDouble(Office.Score::baseline),
                        mean.applyAsDouble(Office.Score::covered),
                        mean.applyAsDouble(Office.Score::width)));
    }

    private static void print(String name, Office.Score score) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %.2f | %+.0f %% | %.0f %% | %.2f |%n",
                name,
                score.error(),
                100 * score.baseline(),
                100 * score.covered(),
                score.width());
    }
}
