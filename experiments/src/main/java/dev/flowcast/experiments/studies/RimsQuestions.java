package dev.flowcast.experiments.studies;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.EventLogs;
import dev.flowcast.eventlog.LogSplit;
import dev.flowcast.experiments.compare.ComparisonTables;
import dev.flowcast.experiments.distance.Measure;
import dev.flowcast.experiments.holdout.HoldOut;
import dev.flowcast.experiments.holdout.Protocol;
import dev.flowcast.experiments.holdout.Scores;
import dev.flowcast.learning.Trainer;
import dev.flowcast.learning.TrainingOptions;
import dev.flowcast.learning.TrainingProgress;
import dev.flowcast.models.LearningMethod;
import dev.flowcast.models.TrainedModel;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.graph.Flow;
import dev.flowcast.simulator.graph.Node;
import dev.flowcast.simulator.graph.NodeKind;
import dev.flowcast.simulator.graph.ProcessGraph;
import dev.flowcast.simulator.parameters.Activity;
import dev.flowcast.simulator.parameters.Arrivals;
import dev.flowcast.simulator.parameters.Parameters;
import dev.flowcast.simulator.random.Distribution;
import dev.flowcast.simulator.time.WeeklyPeriod;
import dev.flowcast.simulator.time.WorkCalendar;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Prints the tables of docs/papers.md on the RIMS paper's three questions, under the published protocol.
 *
 * <pre>
 * experiments/scripts/run RimsQuestions integration MODELS NAME-train.csv.gz...
 * experiments/scripts/run RimsQuestions queues
 * </pre>
 *
 * Each training log needs its NAME-test.csv.gz beside it. Models are kept in MODELS/METHOD/NAME and used again.
 */
public final class RimsQuestions {
    private static final int REPLICATIONS = 10;
    private static final long HOUR = 3_600_000;
    private static final int CASES = 4000;
    private static final int CASES_A_WEEK = 200;

    public static void main(String[] arguments) {
        if (arguments.length == 1 && arguments[0].equals("queues")) {
            queues();
        } else if (arguments.length > 2 && arguments[0].equals("integration")) {
            integration(Path.of(arguments[1]), List.of(arguments).subList(2, arguments.length));
        } else {
            System.err.println("Give 'queues', or 'integration MODELS NAME-train.csv.gz...'.");
            System.exit(2);
        }
    }

    /** Questions 1 and 2: runtime integration against either technique alone, and against integration afterwards. */
    private static void integration(Path models, List<String> trainingLogs) {
        System.out.println("| Log | Measure | des | generative | post-hoc | rims |\n|---|---|--:|--:|--:|--:|");
        for (String file : trainingLogs) {
            String name = Path.of(file).getFileName().toString().replace("-train.csv.gz", "");
            EventLog test = EventLogs.read(Path.of(file).resolveSibling(name + "-test.csv.gz"));
            Function<LearningMethod, TrainedModel> model =
                    method -> kept(models.resolve(method.toString()).resolve(name), Path.of(file), method);
            TrainedModel rims = model.apply(LearningMethod.RIMS);
            List<Scores> scores = Stream.of(
                            model.apply(LearningMethod.DES),
                            model.apply(LearningMethod.GENERATIVE),
                            rims.as(LearningMethod.POST_HOC),
                            rims)
                    .map(trained -> score(trained, test))
                    .toList();
            for (Measure measure : List.of(Measure.MAE, Measure.EMD)) {
                System.out.printf("| %s | %s | %s |%n", name, measure.label(), cells(scores, measure));
            }
        }
    }

    /** Question 3: the same week's demand arrives in ever fewer hours, so the queues grow. */
    private static void queues() {
        System.out.println(
                "| Hours of arrivals a week | Mean queue | MAE, rims | MAE, rims-plus | EMD, rims | EMD, rims-plus |\n|--:|--:|--:|--:|--:|--:|");
        for (int hours : new int[] {168, 96, 48, 12}) {
            EventLog log = generated(hours);
            LogSplit split = LogSplit.byTime(log, HoldOut.TRAINING_SHARE);
            List<Scores> scores = Stream.of(LearningMethod.RIMS, LearningMethod.RIMS_PLUS)
                    .map(method -> score(train(split.train(), method), split.test()))
                    .toList();
            double queue = log.events()
                            .mapToDouble(event -> event.start() - event.enabled())
                            .sum()
                    / (log.lastEnd() - log.firstStart());
            System.out.printf(
                    Locale.ROOT,
                    "| %d | %.1f | %s | %s |%n",
                    hours,
                    queue,
                    cells(scores, Measure.MAE),
                    cells(scores, Measure.EMD));
        }
    }

    /** Three steps in a row. The two assessors are busy for 83 % of the week. */
    private static EventLog generated(int hours) {
        List<String> steps = List.of("start", "Register", "Assess", "Notify", "end");
        List<Node> nodes = steps.stream()
                .map(id -> Node.of(
                        id, id, id.equals("start") ? NodeKind.START : id.equals("end") ? NodeKind.END : NodeKind.TASK))
                .toList();
        List<Flow> flows = IntStream.range(1, steps.size())
                .mapToObj(i -> Flow.of("flow" + i, steps.get(i - 1), steps.get(i)))
                .toList();
        List<WeeklyPeriod> periods = IntStream.range(0, hours)
                .mapToObj(
                        hour -> new WeeklyPeriod(DayOfWeek.of(1 + hour / 24), hour % 24 * HOUR, (hour % 24 + 1) * HOUR))
                .toList();
        Parameters parameters = Parameters.DEFAULT
                .plusRole("Clerk", 4)
                .plusRole("Assessor", 2)
                .withActivity("Register", task("Clerk", 10))
                .withActivity("Assess", task("Assessor", 84))
                .withActivity("Notify", task("Clerk", 15))
                .withArrivals(Arrivals.DEFAULT
                        .withCalendar(WorkCalendar.of(ZoneOffset.UTC, periods))
                        .withInterval(new Distribution.Exponential((double) hours * HOUR / CASES_A_WEEK)))
                .withCases(CASES);
        return Simulation.of(new ProcessGraph(nodes, flows), parameters).log(0);
    }

    private static Activity task(String role, double minutes) {
        return Activity.DEFAULT
                .withRoles(List.of(role))
                .withDuration(new Distribution.Gamma(60_000 * minutes, 20_000 * minutes));
    }

    private static TrainedModel kept(Path folder, Path log, LearningMethod method) {
        if (!Files.exists(folder)) {
            train(EventLogs.read(log), method).save(folder);
        }
        return TrainedModel.load(folder).as(method);
    }

    private static TrainedModel train(EventLog log, LearningMethod method) {
        return Trainer.train(log, TrainingOptions.defaults().withMethod(method), TrainingProgress.SILENT);
    }

    private static Scores score(TrainedModel model, EventLog test) {
        return Scores.of(model.simulation(), test, Protocol.PUBLISHED, REPLICATIONS);
    }

    private static String cells(List<Scores> scores, Measure measure) {
        return scores.stream()
                .map(score -> ComparisonTables.interval(score.get(measure)))
                .collect(Collectors.joining(" | "));
    }
}
