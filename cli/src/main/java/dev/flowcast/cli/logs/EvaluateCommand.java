package dev.flowcast.cli.logs;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.flowcast.cli.console.JsonOutput;
import dev.flowcast.cli.console.TextTable;
import dev.flowcast.eventlog.EventLogs;
import dev.flowcast.eventlog.ReadOptions;
import dev.flowcast.experiments.distance.Distances;
import dev.flowcast.experiments.distance.LogDistances;
import dev.flowcast.experiments.distance.Measure;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "evaluate", sortOptions = false, description = "Measures how far simulated logs are from a real one.")
public final class EvaluateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(index = "0", paramLabel = "REAL", description = "The real event log.")
    private Path real;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "SIMULATED",
            description = "Simulated logs. Column and format flags do not apply to those in Flowcast's own layout.")
    private List<Path> simulated;

    @Option(names = "--json", description = "Print the means as JSON.")
    private boolean json;

    @Mixin
    private LogOptions logOptions;

    @Override
    public Integer call() throws JsonProcessingException {
        ReadOptions options = logOptions.options();
        LogDistances distances = new LogDistances(logOptions.read(real));
        List<Distances> runs = simulated.stream()
                .map(file -> distances.to(logOptions.read(file, EventLogs.optionsForSimulated(file, options))))
                .toList();
        PrintWriter out = command.commandLine().getOut();
        if (json) {
            JsonOutput.print(Distances.mean(runs).byKey(), out);
        } else {
            out.printf(
                    "Distance from %s to %s. Lower is better; 0 is the same.%n%n",
                    real, runs.size() == 1 ? simulated.get(0) : runs.size() + " simulated logs");
            table(runs).print(out);
        }
        return 0;
    }

    /** Each measure's mean, with its range where there are several runs. */
    static TextTable table(List<Distances> runs) {
        boolean several = runs.size() > 1;
        TextTable table = several
                ? new TextTable("Measure", "Compares", "Mean", "Unit", "Range")
                : new TextTable("Measure", "Compares", "Value", "Unit");
        for (Measure measure : Measure.values()) {
            DoubleSummaryStatistics values =
                    runs.stream().mapToDouble(run -> run.get(measure)).summaryStatistics();
            String mean = TextTable.number(values.getAverage());
            if (several) {
                String range = TextTable.number(values.getMin()) + " to " + TextTable.number(values.getMax());
                table.row(measure.label(), measure.compares(), mean, measure.unit(), range);
            } else {
                table.row(measure.label(), measure.compares(), mean, measure.unit());
            }
        }
        return table.alignRight(2);
    }
}
