package dev.flowcast.experiments.studies;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.EventLogs;
import dev.flowcast.experiments.whatif.WhatIf;
import dev.flowcast.learning.Trainer;
import dev.flowcast.learning.TrainingOptions;
import dev.flowcast.learning.TrainingProgress;
import dev.flowcast.models.LearningMethod;
import dev.flowcast.simulator.ModelFiles;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.scenario.Scenario;
import dev.flowcast.simulator.statistics.Measure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Prints the tables of docs/accuracy.md: each method's what-if answers, learned from one log, beside the true ones.
 *
 * <pre>experiments/scripts/run WhatIfStudy METHOD,METHOD FOLDER...</pre>
 *
 * A folder holds either a generating process (process.bpmn, parameters.json, scenarios/) or a log with its truth
 * (log.csv.gz, truth.json, scenario files). -Dseed=N generates another log.
 */
public final class WhatIfStudy {
    private static final int TRUE_RUNS = 60;

    /** Mean cycle times in hours: the baseline's, then each scenario's. */
    record Study(EventLog log, List<Scenario> scenarios, double[] truth) {}

    public static void main(String[] arguments) throws IOException {
        List<String> methods = List.of(arguments[0].split(","));
        for (String folder : List.of(arguments).subList(1, arguments.length)) {
            Path path = Path.of(folder);
            Study study = Files.exists(path.resolve("truth.json")) ? recorded(path) : generated(path);
            List<double[]> answers = new ArrayList<>();
            for (String method : methods) {
                TrainingOptions options = TrainingOptions.defaults().withMethod(LearningMethod.named(method));
                Simulation learned = Trainer.train(study.log(), options, TrainingProgress.SILENT)
                        .simulation();
                answers.add(hours(learned, study.scenarios(), WhatIf.DEFAULT_REPLICATIONS));
            }
            System.out.printf(
                    "%n| %s | Truth | %s |%n|---|--:|%s%n",
                    path.getFileName(), String.join(" | ", methods), "--:|".repeat(methods.size()));
            for (int row = 0; row < study.truth().length; row++) {
                String name = row == 0
                        ? WhatIf.BASELINE
                        : study.scenarios().get(row - 1).name();
                StringBuilder line = new StringBuilder("| " + name + " | " + cell(study.truth(), study.truth(), row));
                for (double[] answer : answers) {
                    line.append(" | ").append(cell(answer, study.truth(), row));
                }
                System.out.println(line + " |");
            }
        }
    }

    private static String cell(double[] answer, double[] truth, int row) {
        double value = row == 0 ? answer[0] : answer[row] - answer[0];
        double wanted = row == 0 ? truth[0] : truth[row] - truth[0];
        double allowed = row == 0 ? 0.1 * wanted : Math.max(0.3 * Math.abs(wanted), 0.03 * truth[0]);
        return String.format(Locale.ROOT, row == 0 ? "%.2f" : "%+.2f", value)
                + (Math.abs(value - wanted) > allowed ? " ✗" : "");
    }

    private static Study generated(Path folder) throws IOException {
        Simulation real = Simulation.of(
                ModelFiles.DEFAULT.read(folder.resolve("process.bpmn"), folder.resolve("parameters.json")));
        List<Scenario> scenarios = scenariosIn(folder.resolve("scenarios"));
        EventLog log = real.withOptions(real.options().withSeed(Long.getLong("seed", 101)))
                .log(0);
        return new Study(log, scenarios, hours(real, scenarios, TRUE_RUNS));
    }

    private static Study recorded(Path folder) throws IOException {
        JsonNode truth = new ObjectMapper()
                .readTree(folder.resolve("truth.json").toFile())
                .get("scenarios");
        List<Scenario> scenarios = scenariosIn(folder);
        double[] hours = Stream.concat(
                        Stream.of(WhatIf.BASELINE), scenarios.stream().map(Scenario::name))
                .mapToDouble(name -> truth.get(name).get("meanCycleHours").asDouble())
                .toArray();
        return new Study(EventLogs.read(folder.resolve("log.csv.gz")), scenarios, hours);
    }

    private static List<Scenario> scenariosIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".json") && !file.endsWith("truth.json"))
                    .sorted()
                    .map(Scenario::read)
                    .toList();
        }
    }

    private static double[] hours(Simulation simulation, List<Scenario> scenarios, int replications) {
        WhatIf compared =
                WhatIf.compare(simulation.withOptions(simulation.options().withReplications(replications)), scenarios);
        return Stream.concat(
                        Stream.of(compared.baseline()),
                        compared.alternatives().stream().map(WhatIf.Alternative::results))
                .mapToDouble(results -> results.process(Measure.CYCLE_TIME).mean() / 3600)
                .toArray();
    }
}
