package dev.flowcast.cli.questions;

import dev.flowcast.cli.console.KpiTables;
import dev.flowcast.cli.console.TextTable;
import dev.flowcast.cli.training.MethodFlag;
import dev.flowcast.experiments.sweep.Candidate;
import dev.flowcast.experiments.sweep.Kpi;
import dev.flowcast.experiments.sweep.PackedModel;
import dev.flowcast.experiments.sweep.Runner;
import dev.flowcast.experiments.sweep.Search;
import dev.flowcast.experiments.sweep.Sweep;
import dev.flowcast.experiments.sweep.SweepFiles;
import dev.flowcast.experiments.sweep.SweepFolder;
import dev.flowcast.experiments.sweep.SweepResult;
import dev.flowcast.io.InputException;
import dev.flowcast.io.Printable;
import dev.flowcast.models.LearningMethod;
import dev.flowcast.report.ModelFacts;
import dev.flowcast.report.SweepReport;
import dev.flowcast.report.page.Report;
import dev.flowcast.simulator.ModelFiles;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.statistics.Measure;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "sweep",
        sortOptions = false,
        description = "Searches ranges of scenario settings for the best that meets some constraints.",
        footer = "%nRun the same command again to resume an interrupted sweep. --replications sets how many the winner"
                + " and its close contenders get.")
public final class SweepCommand implements Callable<Integer> {
    private static final int ROWS = 8;

    @Spec
    private CommandSpec command;

    @Mixin
    private SimulationSource source;

    @Parameters(index = "1", paramLabel = "SWEEP", description = "A JSON file with the ranges, goal and constraints.")
    private Path file;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the results.")
    private Path folder;

    @Option(names = "--restart", description = "Discard the runs that the folder holds, rather than resume.")
    private boolean restart;

    @Mixin
    private RunFlags flags;

    @Override
    public Integer call() {
        PrintWriter err = command.commandLine().getErr();
        Consumer<String> notes = note -> err.println("note: " + Printable.of(note));
        Sweep written = Sweep.read(file);
        Simulation loaded = source.load(new ModelFiles(ZoneOffset.UTC, ZoneOffset.UTC, notes));
        Simulation simulation = loaded.withOptions(flags.applyTo(
                loaded.options().withReplications(written.mostReplications()),
                loaded.model().parameters().zone(),
                err));
        Answers.openWithAnyFailure(simulation, command.commandLine().getOut());
        Sweep sweep = written.withMostReplications(simulation.options().replications());
        PackedModel packed = new PackedModel(source.path(), chosenMethod(), simulation);
        ModelFacts facts = source.facts();
        Optional<Runner.Cluster> cluster = cluster();
        Search search = new Search(sweep, simulation);
        SweepResult result;
        try (SweepFolder output = SweepFolder.open(folder, sweep, packed, restart);
                Runner runner = cluster.map(remote -> remote.connect(packed, notes))
                        .orElseGet(() -> Runner.local(simulation))) {
            if (output.savedRuns() > 0) {
                notes.accept("Resuming with the %s runs saved in %s."
                        .formatted(TextTable.count(output.savedRuns()), folder));
            }
            result = search.run(output.remembering(runner), new ProgressLines(err));
            Map<String, String> files = SweepFiles.of(result);
            files.put(Report.FILE, SweepReport.of(facts, result).html());
            output.publish(files);
        }
        Answers.printNotes(simulation, result.detail(), err);
        result.warnings().forEach(warning -> err.println("warning: " + Printable.of(warning)));
        print(result, command.commandLine().getOut());
        return 0;
    }

    private @Nullable LearningMethod chosenMethod() {
        String method = command.findOption("--method").getValue();
        return method == null || method.equals(MethodFlag.AUTO) ? null : LearningMethod.named(method);
    }

    private Optional<Runner.Cluster> cluster() {
        Optional<Runner.Cluster> cluster =
                ServiceLoader.load(Runner.Cluster.class).findFirst();
        if (cluster.isPresent() && command.findOption("--inference").getValue() == SimulationSource.Evaluator.DL4J) {
            throw new InputException("A cluster has no DL4J. Leave out --inference.");
        }
        return cluster;
    }

    private void print(SweepResult result, PrintWriter out) {
        List<String> headings = new ArrayList<>(result.sweep().factorNames());
        result.headlines().forEach(kpi -> headings.add(kpi.heading()));
        headings.addAll(List.of("Runs", "Meets the constraints"));
        TextTable table = new TextTable(headings.toArray(String[]::new));
        for (Candidate candidate : result.candidates().stream().limit(ROWS).toList()) {
            List<String> cells = new ArrayList<>(candidate.labels());
            result.headlines().forEach(kpi -> cells.add(format(kpi, candidate.mean(kpi))));
            cells.addAll(List.of(TextTable.count(candidate.replications()), result.verdict(candidate)));
            table.row(cells.toArray(String[]::new));
        }
        out.printf(
                "Tried %s of %s candidates in %s runs. The best:%n%n",
                TextTable.count(result.candidates().size()),
                TextTable.number(result.sweep().size()),
                TextTable.count(result.runs()));
        table.print(out);
        out.printf(
                result.winner().isPresent()
                        ? "%nThe winner is %s.%n"
                        : "%nNo candidate that was tried meets the constraints, so there is no winner. The closest is %s.%n",
                Printable.of(result.leader().description()));
        SweepReport.confirmation(result).forEach(sentence -> out.println(Printable.of(sentence)));
        SweepReport.doubts(result).forEach(doubt -> out.println(Printable.of(doubt)));
        result.winner().ifPresent(winner -> out.printf("Its scenario is %s.%n", folder.resolve(SweepFiles.WINNER)));
        out.printf("The report is %s.%n", folder.resolve(Report.FILE));
    }

    private static String format(Kpi kpi, double value) {
        Measure measure = kpi.measure();
        return measure == null ? TextTable.number(value) : KpiTables.format(measure, value);
    }

    /** A search does not know its length, so it gets a line now and then instead of a bar. */
    private static final class ProgressLines implements Search.Progress {
        private static final long PAUSE_NANOS = 5_000_000_000L;

        private final PrintWriter err;
        private long shown = System.nanoTime() - PAUSE_NANOS;

        ProgressLines(PrintWriter err) {
            this.err = err;
        }

        @Override
        public void report(String stage, int candidates, int runs) {
            if (System.nanoTime() - shown >= PAUSE_NANOS) {
                shown = System.nanoTime();
                err.printf("%s: run %s, %s candidates%n", stage, TextTable.count(runs), TextTable.count(candidates));
            }
        }
    }
}
