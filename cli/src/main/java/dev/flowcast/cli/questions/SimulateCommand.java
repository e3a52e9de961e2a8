package dev.flowcast.cli.questions;

import dev.flowcast.cli.console.KpiTables;
import dev.flowcast.io.AtomicOutput;
import dev.flowcast.io.InputException;
import dev.flowcast.io.Printable;
import dev.flowcast.report.SimulationReport;
import dev.flowcast.simulator.ModelFiles;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.Today;
import dev.flowcast.simulator.engine.RunOptions;
import dev.flowcast.simulator.output.LogFormat;
import dev.flowcast.simulator.scenario.Scenario;
import dev.flowcast.simulator.statistics.Results;
import dev.flowcast.simulator.time.TimeText;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "simulate", sortOptions = false, description = "Runs a model, and writes its logs and a summary.")
public final class SimulateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private SimulationSource source;

    @Option(names = "--scenario", paramLabel = "FILE", description = "Changes to make to the model first.")
    private @Nullable Path scenario;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "The folder for log-001.csv, ... and summary.json.")
    private Path out;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "The format of the logs: ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
    private LogFormat format = LogFormat.CSV;

    @Option(names = "--report", description = "Also write report.html.")
    private boolean report;

    @Mixin
    private RunFlags flags;

    @Mixin
    private DeadlineFlag deadline;

    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            description =
                    "The time zone of the logs, and of times that name none, such as Europe/Berlin. Default: the model's, or UTC.")
    private @Nullable String zoneName;

    @Override
    public Integer call() {
        PrintWriter err = command.commandLine().getErr();
        Simulation simulation = simulation(err);
        Answers.openWithAnyFailure(simulation, command.commandLine().getOut());
        Results results;
        try (AtomicOutput output = AtomicOutput.folder(out, Simulation.EARLIER_RESULTS)) {
            results = run(simulation, output);
            output.commit();
        }
        Answers.printNotes(simulation, results, err);
        results.warnings().forEach(warning -> err.println("warning: " + Printable.of(warning)));
        KpiTables.print(
                results,
                simulation.model().parameters().cycleTimeTarget(),
                command.commandLine().getOut());
        return 0;
    }

    private Simulation simulation(PrintWriter err) {
        ZoneId zone = zoneName == null ? ZoneOffset.UTC : zoneNamed(zoneName);
        ZoneId peerZone = zoneName == null ? flags.offsetOfStart(zone) : zone;
        Simulation simulation =
                source.load(new ModelFiles(zone, peerZone, note -> err.println("note: " + Printable.of(note))));
        RunOptions options = flags.applyTo(simulation.options(), zone, err);
        simulation = simulation.withOptions(zoneName == null ? options : options.withZone(zone));
        if (scenario != null) {
            simulation = simulation.withModel(
                    Scenario.read(scenario).apply(Today.measuredBy(simulation).model()));
        }
        OptionalLong limit = deadline.millis();
        return limit.isPresent() ? simulation.withDeadline(limit.getAsLong()) : simulation;
    }

    private static ZoneId zoneNamed(String name) {
        try {
            return TimeText.parseZone(name);
        } catch (IllegalArgumentException unknown) {
            throw new InputException("--zone: " + unknown.getMessage(), unknown);
        }
    }

    private Results run(Simulation simulation, AtomicOutput output) {
        try {
            Results results = simulation.writeInto(output.path(), format);
            if (report) {
                SimulationReport.of(source.facts(), simulation, results).writeInto(output.path());
            }
            return results;
        } catch (IOException failure) {
            throw output.failure(failure);
        } catch (InputException invalid) {
            throw new InputException(source.path() + ": " + invalid.getMessage(), invalid);
        }
    }
}
