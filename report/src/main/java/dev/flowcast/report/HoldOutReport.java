package dev.flowcast.report;

import static dev.flowcast.report.page.Words.count;
import static dev.flowcast.report.page.Words.duration;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.experiments.distance.Measure;
import dev.flowcast.experiments.holdout.HoldOut;
import dev.flowcast.experiments.holdout.LogFigures;
import dev.flowcast.report.page.Block;
import dev.flowcast.report.page.Report;
import dev.flowcast.report.page.Section;
import dev.flowcast.report.page.Table;
import dev.flowcast.report.page.Tile;
import dev.flowcast.report.page.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.IntStream;

/** The report of {@code flowcast run}. */
public final class HoldOutReport {
    /** The runs that forecast their own arrivals keep no logs, so a few are repeated. */
    private static final int ARRIVAL_RUNS = 3;

    private HoldOutReport() {}

    /** Writes the report into a staged folder, and its verdict for later reports on the same model. */
    public static void writeInto(Path folder, String name, HoldOut run) throws IOException {
        of(name, run).writeInto(folder);
        TestedModel.writeInto(folder, name, run.model(), Trust.of(run).finding());
    }

    /** @param name what to call the log */
    public static Report of(String name, HoldOut run) {
        ModelFacts model = ModelFacts.of(name, run.model());
        ZoneId zone = run.model().zone();
        EventLog test = run.split().test();
        LogFigures real = run.real();
        LogFigures simulated = run.simulated();
        WaitSection waits = new WaitSection(run.results());
        return new Report(
                "Simulation of " + name,
                "Learned from the first %s, and tested on the last %s (%s to %s)."
                        .formatted(
                                count(run.model().manifest().provenance().cases(), "case"), Words.number(real.cases()),
                                Words.date(test.firstStart(), zone), Words.date(test.lastEnd(), zone)),
                model.opening(List.of(Trust.of(run).finding(), waits.finding())),
                List.of(
                        tile("Mean cycle time", simulated.meanCycle(), real.meanCycle()),
                        tile("Median cycle time", simulated.medianCycle(), real.medianCycle()),
                        tile("9 in 10 cases within", simulated.p90Cycle(), real.p90Cycle()),
                        tile("Processing per case", simulated.processing(), real.processing()),
                        new Tile(
                                "Tasks per case",
                                Words.number(simulated.tasksPerCase()),
                                remark(
                                        Words.number(real.tasksPerCase()),
                                        simulated.tasksPerCase(),
                                        real.tasksPerCase()))),
                List.of(
                        waits.section(
                                "Where the time goes",
                                model,
                                run.model().process().graph()),
                        reality(run, zone),
                        new StaffSection(run.model().process(), run.results())
                                .section(run.windowedLogs().get(0), zone),
                        model.section(run.results().warnings(), run.results().notes())));
    }

    private static Tile tile(String label, double simulatedMillis, double realMillis) {
        return new Tile(
                label,
                duration(simulatedMillis / 1000),
                remark(duration(realMillis / 1000), simulatedMillis, realMillis));
    }

    private static String remark(String realText, double simulated, double real) {
        return "real %s, off by %s".formatted(realText, Words.relative(simulated, real));
    }

    private static Section reality(HoldOut run, ZoneId zone) {
        EventLog test = run.split().test();
        LogCharts given = new LogCharts(test, run.windowedLogs(), zone);
        List<EventLog> forecast = IntStream.range(
                        0, Math.min(ARRIVAL_RUNS, run.windowedLogs().size()))
                .parallel()
                .mapToObj(run.simulation()::log)
                .filter(log -> !log.traces().isEmpty())
                .toList();
        return new Section(
                "Real against simulated",
                ("The model was given the real arrivals of the held-out period, and cut off where the log ends. Blue is the mean of %s, and its band their range."
                                + " A short period holds few long cases, so cycle times here and at the top can be shorter than the waits above suggest.")
                        .formatted(count(run.windowedLogs().size(), "run")),
                given.cycleTimes(),
                given.workInProgress(),
                forecast.isEmpty() ? Block.NONE : new LogCharts(test, forecast, zone).arrivals(),
                given.weeklyRhythm(),
                distances(run));
    }

    private static Table distances(HoldOut run) {
        Table table = new Table(
                        "Distance from reality",
                        2,
                        "What is compared",
                        "Measure",
                        "Model",
                        "Copying old cases",
                        "The model is",
                        "With forecast arrivals")
                .caption(
                        "Zero means the same as the real log. Copying old cases is hard to beat, but cannot answer a what-if. Level means within chance, or within 5\u00a0%.");
        for (Measure measure : DistanceWords.SHOWN) {
            table.row(
                    DistanceWords.subject(measure),
                    measure.label(),
                    DistanceWords.format(measure, run.windowed().get(measure).mean()),
                    DistanceWords.format(measure, run.copying().get(measure).mean()),
                    // Both were given the real arrivals.
                    measure == Measure.CAR
                            ? Words.NO_VALUE
                            : Standing.of(
                                            run.windowed().get(measure),
                                            run.copying().get(measure))
                                    .mark(),
                    DistanceWords.format(measure, run.published().get(measure).mean()));
        }
        return table;
    }
}
