package dev.flowcast.report;

import static dev.flowcast.report.page.Words.duration;
import static dev.flowcast.report.page.Words.percent;
import static dev.flowcast.report.page.Words.quoted;

import com.fasterxml.jackson.databind.JsonNode;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.models.findings.WaitFindings;
import dev.flowcast.report.map.ProcessMap;
import dev.flowcast.report.page.Block;
import dev.flowcast.report.page.Chart;
import dev.flowcast.report.page.Chart.Axis;
import dev.flowcast.report.page.Figure;
import dev.flowcast.report.page.Finding;
import dev.flowcast.report.page.HeatMap;
import dev.flowcast.report.page.Section;
import dev.flowcast.report.page.Table;
import dev.flowcast.report.page.Tone;
import dev.flowcast.report.page.Words;
import dev.flowcast.simulator.ProcessModel;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.bpmn.BpmnDocument;
import dev.flowcast.simulator.graph.NodeKind;
import dev.flowcast.simulator.graph.ProcessGraph;
import dev.flowcast.simulator.statistics.Measure;
import dev.flowcast.simulator.statistics.Results;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Where cases wait, and why. */
final class WaitSection {
    private static final String QUESTION = "Where is the bottleneck?";
    private static final int MOST_BARS = 10;

    /** Below this share of all waiting, queues are not worth acting on. */
    private static final double MINOR_QUEUEING = 0.05;

    private final Results results;

    /** The activities that occur, those that cost a case the most waiting first. */
    private final List<String> activities;

    private final List<WaitPart> parts;

    WaitSection(Results results) {
        this.results = results;
        activities = results.activities().stream()
                .filter(name -> frequency(name) > 0)
                .sorted(Comparator.comparingDouble(name -> -perCase(name, Measure.WAITING_TIME)))
                .toList();
        parts = Arrays.stream(WaitPart.values())
                .filter(part -> part.isInEveryModel() || total(part) > 0)
                .toList();
    }

    Finding finding(ProcessModel model) {
        double all = total(Measure.WAITING_TIME);
        if (!(all > 0)) {
            return new Finding(QUESTION, Tone.GOOD, "There is none: no task waits.", List.of());
        }
        List<String> growing = results.growingQueues();
        if (!growing.isEmpty()) {
            String worst =
                    activities.stream().filter(growing::contains).findFirst().orElse(growing.get(0));
            return new Finding(
                    QUESTION,
                    Tone.BAD,
                    "The queue for %s keeps growing.".formatted(quoted(worst)),
                    List.of(
                            "Its people cannot keep up, so waits depend on how long the simulation runs.",
                            causes(all)));
        }
        String longest = activities.get(0);
        String size = "That is %s of all waiting: %s each time, mostly %s."
                .formatted(
                        percent(perCase(longest, Measure.WAITING_TIME) / all),
                        mean(longest, Measure.WAITING_TIME),
                        mainCause(longest));
        return new Finding(
                QUESTION,
                Tone.NEUTRAL,
                "Cases lose the most time before %s.".formatted(quoted(longest)),
                List.of(size + queues(longest, all, model), causes(all)));
    }

    private String mainCause(String activity) {
        return parts.stream()
                .max(Comparator.comparingDouble(part -> part.seconds(results, activity)))
                .orElseThrow()
                .reason;
    }

    private String queues(String longest, double all, ProcessModel model) {
        if (total(Measure.CONTENTION) < MINOR_QUEUEING * all) {
            return " Cases seldom queue for busy people.";
        }
        String busiest = activities.stream()
                .max(Comparator.comparingDouble(name -> perCase(name, Measure.CONTENTION)))
                .orElseThrow();
        return (busiest.equals(longest) ? "" : " Busy people hold up %s the most.".formatted(quoted(busiest)))
                + busiestRole(busiest, model);
    }

    /** A busier role that does other work is not what these cases wait for. */
    private String busiestRole(String activity, ProcessModel model) {
        return Role.allOf(model).stream()
                .filter(role -> role.activities().contains(activity))
                .filter(role -> utilisation(role.name()) > 0)
                .max(Comparator.comparingDouble(role -> utilisation(role.name())))
                .map(role -> " It is done by %s, who are busy %s of their time with this process%s."
                        .formatted(
                                quoted(role.name()),
                                percent(utilisation(role.name())),
                                worksOvertime(role, model) ? ", overtime included" : ""))
                .orElse("");
    }

    /** The self-check counts only hours on duty, so its figure for such a role is lower. */
    private static boolean worksOvertime(Role role, ProcessModel model) {
        return model.parameters().resources().stream()
                .anyMatch(person -> person.overtime() && role.members().contains(person.name()));
    }

    private double utilisation(String role) {
        return results.role(role, Measure.UTILISATION).mean();
    }

    private String causes(double all) {
        return "All waiting, by cause: "
                + parts.stream()
                        .sorted(Comparator.comparingDouble(part -> -total(part)))
                        .map(part -> part.label.toLowerCase(Locale.ROOT) + " " + percent(total(part) / all))
                        .collect(Collectors.joining(", "))
                + (total(WaitPart.DELAY) >= MINOR_QUEUEING * all
                        ? ". Other delay is what more staff would not shorten."
                        : ".");
    }

    Section section(String title, ModelFacts model, ProcessGraph graph) {
        return section(title, model, model.diagram(), graph);
    }

    Section section(String title, ModelFacts model, BpmnDocument file, ProcessGraph graph) {
        return section(title, model, heatMap(Drawing.of(file, graph), graph, null, null));
    }

    /**
     * Opens with the process map, and keeps the diagram a click away.
     *
     * @param logs of the simulation's first replications
     * @param real from {@link LoggedCases#withEnablement}
     */
    Section section(
            String title, ModelFacts model, Simulation simulation, List<EventLog> logs, @Nullable EventLog real) {
        ProcessGraph graph = simulation.model().graph();
        JsonNode map = ProcessMap.of(simulation, logs).map(ProcessMap::json).orElse(null);
        JsonNode logged = real == null
                ? null
                : ProcessMap.ofLog(real, graph, Kpis.zone(simulation)).json();
        return section(title, model, heatMap(Drawing.of(model.diagram(), graph), graph, map, logged));
    }

    private Section section(String title, ModelFacts model, Block process) {
        return new Section(
                title,
                "A task waits from when it could start until somebody starts it. What would shorten a wait depends on its cause.",
                process,
                bars(),
                Block.list(
                        "The causes of waiting",
                        parts.stream()
                                .map(part -> part.label + ": " + part.meaning)
                                .toList()),
                table(),
                evidence(model.causes()));
    }

    private static Block evidence(List<WaitFindings.Cause> causes) {
        Table table = new Table("What the log shows", 2, "Finding", "Evidence")
                .caption(
                        "As trained. Where a role is not listed, its logged queue explains its waits, or the log has too few of its tasks to tell.");
        causes.forEach(cause -> table.row(cause.finding(), cause.evidence()));
        return causes.isEmpty() ? Block.NONE : table;
    }

    private Block heatMap(Drawing drawing, ProcessGraph graph, @Nullable JsonNode map, @Nullable JsonNode logged) {
        List<HeatMap.Task> tasks = graph.nodes().stream()
                .filter(node -> node.kind() == NodeKind.TASK && frequency(node.name()) > 0)
                .map(node -> new HeatMap.Task(
                        node.id(),
                        node.name(),
                        results.activity(node.name(), Measure.WAITING_TIME).mean(),
                        frequency(node.name())))
                .toList();
        String caption =
                "Below each task is its mean wait in the simulation, and above it how often it occurs per case.";
        if (tasks.stream().map(HeatMap.Task::name).distinct().count() < tasks.size()) {
            caption += " Tasks of one name share their figures.";
        }
        if (drawing.automatic()) {
            caption += " The layout is automatic: it leaves out pools and the inside of sub-processes.";
        }
        return new HeatMap(caption, drawing.bpmn(), tasks, map, logged);
    }

    private Block bars() {
        List<String> shown = activities.stream()
                .filter(name -> perCase(name, Measure.WAITING_TIME) >= 1)
                .limit(MOST_BARS)
                .toList();
        if (shown.isEmpty()) {
            return Block.NONE;
        }
        Chart chart = new Chart(
                        Chart.Kind.BARS,
                        "What each activity adds to a case's waiting",
                        new Axis("Waiting per case", Chart.Unit.SECONDS),
                        Axis.NAMES)
                .caption(
                        "The mean wait, multiplied by how often the activity occurs%s. Waits on parallel branches overlap, so the sum can exceed the cycle time."
                                .formatted(shown.size() < activities.size() ? ", for the largest " + shown.size() : ""))
                .wide()
                .names(shown);
        parts.forEach(part -> chart.series(
                part.label,
                part.ink,
                shown.stream()
                        .map(name -> new double[] {frequency(name) * part.seconds(results, name)})
                        .toList()));
        return chart;
    }

    private Block table() {
        List<String> headings = new ArrayList<>(List.of("Activity", "Per case", "Wait"));
        parts.forEach(part -> headings.add(part.label));
        headings.add("Processing");
        if (results.process(Measure.COST).mean() > 0) {
            headings.add("Cost");
        }
        Table table = new Table("Activities", 1, headings)
                .caption("Means for one task. Processing runs from its start to its end, pauses included.");
        for (String name : activities) {
            List<Object> cells = new ArrayList<>(List.of(
                    name,
                    Figure.number(frequency(name))
                            .spelt(
                                    frequency(name) < 0.01
                                            ? "<0.01"
                                            : String.format(Locale.ROOT, "%.2f", frequency(name))),
                    cell(results.activity(name, Measure.WAITING_TIME).mean())));
            parts.forEach(part -> cells.add(cell(part.seconds(results, name))));
            cells.add(cell(results.activity(name, Measure.PROCESSING_TIME).mean()));
            cells.add(Figure.number(results.activity(name, Measure.COST).mean()));
            table.row(cells.toArray());
        }
        return table;
    }

    private String mean(String activity, Measure measure) {
        return time(results.activity(activity, measure).mean());
    }

    private static Figure cell(double seconds) {
        return Figure.duration(seconds).spelt(time(seconds));
    }

    private static String time(double seconds) {
        return Math.rint(seconds) == 0 ? Words.NO_VALUE : duration(Math.rint(seconds));
    }

    private double frequency(String activity) {
        return results.activity(activity, Measure.TASKS).mean()
                / results.process(Measure.CASES).mean();
    }

    private double perCase(String activity, Measure measure) {
        return frequency(activity) * results.activity(activity, measure).mean();
    }

    private double total(WaitPart part) {
        return activities.stream()
                .mapToDouble(name -> frequency(name) * part.seconds(results, name))
                .sum();
    }

    private double total(Measure measure) {
        return activities.stream().mapToDouble(name -> perCase(name, measure)).sum();
    }
}
