package dev.flowcast.cli.questions;

import dev.flowcast.analysis.ForecastAnswer;
import dev.flowcast.analysis.ForecastRequest;
import dev.flowcast.analysis.LoadedModel;
import dev.flowcast.analysis.RunSettings;
import dev.flowcast.cli.console.JsonFlag;
import dev.flowcast.cli.console.TextTable;
import dev.flowcast.cli.logs.LogOptions;
import dev.flowcast.experiments.forecast.Deadline;
import dev.flowcast.experiments.forecast.Forecast;
import dev.flowcast.experiments.forecast.ForecastFiles;
import dev.flowcast.experiments.forecast.Selection;
import dev.flowcast.experiments.forecast.Spread;
import dev.flowcast.experiments.forecast.Status;
import dev.flowcast.io.Durations;
import dev.flowcast.io.InputException;
import dev.flowcast.io.OutputKind;
import dev.flowcast.models.TrainedModel;
import dev.flowcast.report.ForecastReport;
import dev.flowcast.report.ModelFacts;
import dev.flowcast.report.page.Report;
import dev.flowcast.simulator.scenario.Scenario;
import dev.flowcast.simulator.time.TimeText;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "forecast", sortOptions = false, description = "Says when today's open cases will finish.")
public final class ForecastCommand implements Callable<Integer> {
    private static final int ROWS = 10;

    @Spec
    private CommandSpec command;

    @Parameters(index = "0", paramLabel = "MODEL", description = "A trained model's folder.")
    private Path modelFolder;

    @Parameters(
            index = "1",
            paramLabel = "OPEN_CASES",
            description =
                    "An export, or a log of only the open cases. A row with no end is running. It is read like the model's log.")
    private Path openCases;

    @Option(
            names = "--at",
            required = true,
            paramLabel = "INSTANT",
            description = "When the log was taken, such as 2025-03-03T12:00.")
    private String at;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the results.")
    private Path folder;

    @Option(names = "--scenario", paramLabel = "FILE", description = "Changes that hold from that instant on.")
    private @Nullable Path scenario;

    @Option(
            names = "--deadline",
            paramLabel = "WHEN",
            description =
                    "A time from each case's start, such as 10d, or one instant or day for all. Default: the model's cycle-time target, if it has one.")
    private @Nullable String deadline;

    @Option(names = "--deadline-column", paramLabel = "NAME", description = "The column with each case's own deadline.")
    private @Nullable String deadlineColumn;

    @Option(
            names = "--horizon",
            paramLabel = "WHEN",
            description =
                    "Look only this far ahead, such as 2w or 2025-06-30, and give the backlog then. Default: until every case has ended.")
    private @Nullable String horizon;

    @Option(
            names = "--replications",
            paramLabel = "R",
            description = "How many futures to simulate. Default: 100, or down to 30 where each takes long.")
    private @Nullable Integer replications;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The same seed gives the same result. Default: ${DEFAULT-VALUE}.")
    private long seed = 1;

    @Option(
            names = "--end-activity",
            paramLabel = "NAME",
            description = "An activity that ends a case; repeat it for each. Default: the model finds the open cases.")
    private List<String> endActivities = List.of();

    @Option(names = "--all-open", description = "Every case in the file is open.")
    private boolean allOpen;

    @Mixin
    private RosterFlag roster;

    @Mixin
    private LogOptions logOptions;

    @Mixin
    private JsonFlag form;

    @Override
    public Integer call() throws IOException {
        if (allOpen && !endActivities.isEmpty()) {
            throw new InputException("Give either --all-open or --end-activity, not both.");
        }
        TrainedModel model = TrainedModel.load(modelFolder);
        ZoneId zone = logOptions.zoneOr(model.zone());
        long instant = FlagValues.parse("--at", at, text -> TimeText.parseInstant(text, zone));
        ForecastRequest request = new ForecastRequest(
                LoadedModel.of(model),
                RunSettings.of(replications, seed, zone)
                        .withRoster(roster.read(zone, command.commandLine().getErr())),
                scenario == null ? null : Scenario.read(scenario),
                logOptions.readOpenCases(openCases, zone, model.logOrigin()),
                instant,
                new Selection(allOpen, Set.copyOf(endActivities)),
                deadline(zone),
                horizon == null
                        ? OptionalLong.empty()
                        : OptionalLong.of(FlagValues.parse(
                                "--horizon", horizon, text -> ForecastRequest.parseHorizon(text, instant, zone))));
        ForecastAnswer answer = Answers.written(
                request,
                folder,
                OutputKind.FORECAST,
                command.commandLine().getErr(),
                found -> ForecastReport.of(ModelFacts.read(modelFolder), found.forecast(), zone));
        Answers.print(answer, form, command.commandLine(), out -> print(answer.forecast(), zone, out));
        return 0;
    }

    private Deadline.Rule deadline(ZoneId zone) {
        if (deadline != null && deadlineColumn != null) {
            throw new InputException("Give either --deadline or --deadline-column, not both.");
        }
        if (deadlineColumn != null) {
            return Deadline.Rule.column(deadlineColumn, zone);
        }
        return deadline == null ? Deadline.Rule.MODELS_TARGET : Deadline.Rule.of(Deadline.parse(deadline, zone));
    }

    private void print(Forecast forecast, ZoneId zone, PrintWriter out) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern("EEE uuuu-MM-dd HH:mm", Locale.ENGLISH)
                .withZone(zone);
        LongFunction<String> when = instant ->
                instant == Spread.BEYOND ? "after the horizon" : format.format(Instant.ofEpochMilli(instant));
        out.printf(
                "%s open case(s). Half of them should be done %s.%n",
                TextTable.count(forecast.expectedOpen()),
                forecast.halfDone() == Spread.BEYOND
                        ? "only after the horizon"
                        : "by " + when.apply(forecast.halfDone()));
        if (forecast.horizon().isPresent()) {
            out.println(ForecastReport.backlogAtHorizon(forecast, zone));
        }
        if (forecast.hasDeadlines()) {
            out.printf(
                    "About %s of them will miss their deadline%s. %s at risk can still be saved.%n",
                    TextTable.count(Math.round(forecast.expectedLate())),
                    forecast.count(Status.DUE_LATER) > 0 ? " by then" : "",
                    TextTable.count(forecast.count(Status.AT_RISK)));
        }
        out.println();
        boolean due = forecast.hasDeadlines();
        TextTable table =
                new TextTable("Case", "Step", "Handler", "Age", "Likely end", due ? "Risk" : "", due ? "Status" : "");
        forecast.workList().stream()
                .limit(ROWS)
                .forEach(open -> table.row(
                        open.id(),
                        open.state().step(),
                        open.state().handler(),
                        Durations.format(forecast.at() - open.started()),
                        when.apply(open.completion().p50()),
                        open.deadline().isPresent() && !Double.isNaN(open.risk())
                                ? Math.round(100 * open.risk()) + " %"
                                : "",
                        due ? open.status().toString() : ""));
        table.alignRight(3, 5).print(out);
        out.printf(
                "%nThe whole work list is %s, with each case's dates in cases.csv and the backlog in backlog.csv.%n",
                folder.resolve(ForecastFiles.WORK_LIST));
        out.printf("The report is %s.%n", folder.resolve(Report.FILE));
    }
}
