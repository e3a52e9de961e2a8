package dev.flowcast.report;

import static dev.flowcast.report.page.Words.count;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.experiments.distance.Measure;
import dev.flowcast.experiments.holdout.HoldOut;
import dev.flowcast.experiments.holdout.LogFigures;
import dev.flowcast.io.OutputFolder;
import dev.flowcast.report.page.Block;
import dev.flowcast.report.page.Figure;
import dev.flowcast.report.page.Report;
import dev.flowcast.report.page.Section;
import dev.flowcast.report.page.Table;
import dev.flowcast.report.page.Tile;
import dev.flowcast.report.page.Words;
import dev.flowcast.simulator.Baseline;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.output.LogCollector;
import dev.flowcast.simulator.statistics.Results;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;

/** The report of {@code flowcast run}. */
public final class HoldOutReport {

    /** The share of a whole job's time that is over when its report begins, on the public logs. */
    public static final double BEFORE_REPORT = 0.9;

    private HoldOutReport() {}

    /** Writes the report into a folder, and its verdict for later reports on the same model. */
    public static void writeInto(Path folder, String name, HoldOut run) throws IOException {
        writeAndGiveBaseline(folder, name, run);
    }

    /** As {@link #writeInto}, for a caller that shows the baseline's figures too. */
    public static Results writeAndGiveBaseline(Path folder, String name, HoldOut run) throws IOException {
        Simulation.WithLogs baseline = baseline(run);
        OutputFolder.add(folder, staged -> {
            of(name, run, baseline).writeInto(staged);
            TestedModel.writeInto(staged, name, run.model(), Trust.of(run).finding());
        });
        return baseline.results();
    }

    /** @param name what to call the log */
    public static Report of(String name, HoldOut run) {
        return of(name, run, baseline(run));
    }

    /** The very runs that a what-if compares with by default, whatever seed and replications the test had. */
    private static Simulation.WithLogs baseline(HoldOut run) {
        Map<Integer, LogCollector> logs = new ConcurrentSkipListMap<>();
        Simulation simulation = run.model()
                .simulation()
                .withListener(
                        context -> logs.computeIfAbsent(context.replication(), first -> new LogCollector(context)));
        Results results =
                Baseline.of(simulation.model()).measuredUntilSharpBy(simulation).results();
        return new Simulation.WithLogs(
                results, logs.values().stream().map(LogCollector::log).toList());
    }

    private static Report of(String name, HoldOut run, Simulation.WithLogs baseline) {
        ModelFacts model = ModelFacts.of(name, run.model());
        ZoneId zone = run.model().zone();
        EventLog test = run.split().test();
        Results results = baseline.results();
        WaitSection waits = new WaitSection(results);
        EventLog logged =
                LoggedCases.withEnablement(run.log(), run.model().process().graph());
        return new Report(
                "Simulation of " + name,
                "Learned from the first %s, and tested on the last %s (%s to %s). The baseline is the model with nothing changed, in %s."
                        .formatted(
                                count(run.model().manifest().provenance().cases(), "case"),
                                Words.number(run.real().cases()),
                                Words.date(test.firstStart(), zone),
                                Words.date(test.lastEnd(), zone),
                                Kpis.effort(results)),
                model.opening(List.of(
                        Trust.of(run).finding(), waits.finding(run.model().process()))),
                Kpis.tiles(results).stream()
                        .map(tile -> new Tile(tile.label(), tile.value(), ("baseline " + tile.remark()).strip()))
                        .toList(),
                List.of(
                        waits.section(
                                "Where the time goes in the baseline",
                                model,
                                run.model().simulation(),
                                baseline.logs(),
                                logged),
                        new LoggedWaits(logged, results, zone).section(),
                        reality(run, results, zone),
                        new StaffSection(run.model().process(), results)
                                .section(baseline.logs().get(0), zone),
                        model.loadSection(),
                        model.section(results.warnings(), results.notes())));
    }

    private static Table figures(LogFigures real, LogFigures simulated) {
        Table table = new Table("Figures of the test period", 1, "Figure", "Real", "Model", "Off by");
        timeRow(table, "Mean cycle time", real.meanCycle(), simulated.meanCycle());
        timeRow(table, "Median cycle time", real.medianCycle(), simulated.medianCycle());
        timeRow(table, "9 in 10 cases within", real.p90Cycle(), simulated.p90Cycle());
        timeRow(table, "Processing per case", real.processing(), simulated.processing());
        return table.row(
                "Tasks per case",
                Figure.number(real.tasksPerCase()),
                Figure.number(simulated.tasksPerCase()),
                Figure.relative(simulated.tasksPerCase(), real.tasksPerCase()));
    }

    private static void timeRow(Table table, String label, double realMillis, double simulatedMillis) {
        table.row(
                label,
                Figure.duration(realMillis / 1000),
                Figure.duration(simulatedMillis / 1000),
                Figure.relative(simulatedMillis, realMillis));
    }

    private static Section reality(HoldOut run, Results baseline, ZoneId zone) {
        EventLog test = run.split().test();
        LogCharts given = new LogCharts(test, run.windowedLogs(), zone);
        List<EventLog> forecast = run.forecastLogs().stream()
                .filter(log -> !log.traces().isEmpty())
                .toList();
        return new Section(
                "Real against simulated, in the test period",
                "The model was given the real arrivals of the test period, and cut off where the log ends. Blue is the mean of %s, and its band their range."
                        .formatted(count(run.windowedLogs().size(), "run")),
                figures(run.real(), run.simulated()),
                CycleTimeBases.table(run, baseline),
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
                    DistanceWords.figure(measure, run.windowed().get(measure).mean()),
                    DistanceWords.figure(measure, run.copying().get(measure).mean()),
                    // Both were given the real arrivals.
                    measure == Measure.CAR
                            ? Words.NO_VALUE
                            : Standing.of(
                                            run.windowed().get(measure),
                                            run.copying().get(measure))
                                    .mark(),
                    DistanceWords.figure(measure, run.published().get(measure).mean()));
        }
        return table;
    }
}
