package dev.flowcast.simulator.peers;

import static dev.flowcast.simulator.peers.ProsimosDistributions.SECONDS;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.flowcast.simulator.expression.Expression;
import dev.flowcast.simulator.graph.Node;
import dev.flowcast.simulator.graph.NodeKind;
import dev.flowcast.simulator.graph.ProcessGraph;
import dev.flowcast.simulator.graph.Repetition;
import dev.flowcast.simulator.graph.Trigger;
import dev.flowcast.simulator.parameters.Activity;
import dev.flowcast.simulator.parameters.Allocation;
import dev.flowcast.simulator.parameters.Arrivals;
import dev.flowcast.simulator.parameters.Batching;
import dev.flowcast.simulator.parameters.Binding;
import dev.flowcast.simulator.parameters.Defaults;
import dev.flowcast.simulator.parameters.Parameters;
import dev.flowcast.simulator.parameters.PriorityRule;
import dev.flowcast.simulator.parameters.Resource;
import dev.flowcast.simulator.parameters.Scheduling;
import dev.flowcast.simulator.random.Distribution;
import dev.flowcast.simulator.time.WeeklyPeriod;
import dev.flowcast.simulator.time.WorkCalendar;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** Writes parameters as a Prosimos file for the same diagram. */
public final class ProsimosWriter {
    /** Prosimos needs a resource for every task, so automated ones get a pool too large to queue for. */
    private static final String SYSTEM = "automated-system";

    private static final int SYSTEM_SIZE = 200;
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm:ss.SSS");

    private final Binding binding;
    private final ProcessGraph graph;
    private final Parameters parameters;
    private final ObjectNode root = JsonNodeFactory.instance.objectNode();
    private final Set<String> losses = new LinkedHashSet<>();
    private final ProsimosRuleWriter rules = new ProsimosRuleWriter(losses);
    private final List<WorkCalendar> calendars = new ArrayList<>();
    private final boolean fuzzy;
    private boolean needsSystem;

    private ProsimosWriter(Binding binding) {
        this.binding = binding;
        graph = binding.graph();
        parameters = binding.parameters();
        fuzzy = parameters.resources().stream()
                .anyMatch(resource -> resource.calendar().isProbabilistic());
    }

    /** Whatever Prosimos cannot express is left out, and goes to the notes. */
    public static String toText(ProcessGraph graph, Parameters parameters, Consumer<String> notes) {
        ProsimosWriter writer = new ProsimosWriter(new Binding(graph, parameters));
        writer.write();
        writer.losses.addAll(parameters.queueingFeatures());
        writer.loseIf(parameters.timedFromFirstEnd(), "timing a case from its first task's end");
        writer.losses.forEach(loss -> notes.accept("Prosimos cannot express " + loss + "."));
        return writer.root.toPrettyString().replace("\r\n", "\n") + "\n";
    }

    private void write() {
        for (String section : List.of(
                "resource_profiles",
                "resource_calendars",
                "task_resource_distribution",
                "gateway_branching_probabilities",
                "event_distribution",
                "branch_rules",
                "batch_processing",
                "event_attributes",
                "prioritisation_rules")) {
            root.putArray(section);
        }
        writeArrivals(parameters.arrivals());
        for (int index = 0; index < graph.nodes().size(); index++) {
            Node node = graph.node(index);
            switch (node.kind()) {
                case TASK -> writeTask(node);
                case EXCLUSIVE_GATEWAY, INCLUSIVE_GATEWAY -> writeGateway(index);
                case CATCH_EVENT -> writeEvent(node);
                case SUB_PROCESS, BOUNDARY_EVENT, THROW_EVENT ->
                    losses.add("sub-processes, boundary events or throw events");
                default -> {}
            }
            loseIf(node.repetition().kind() != Repetition.Kind.ONCE, "loop and multi-instance markers");
        }
        loseIf(
                graph.nodes().stream()
                                .filter(node -> node.kind() == NodeKind.END)
                                .count()
                        > 1,
                "more than one end event: merge them in the diagram");
        parameters.resources().forEach(resource -> writeResource(resource, resource.capacity()));
        if (needsSystem) {
            writeResource(Resource.named(SYSTEM), SYSTEM_SIZE);
        }
        writeCalendars();
        root.set("case_attributes", rules.attributes(parameters.caseAttributes()));
        root.set("global_attributes", rules.attributes(parameters.globalAttributes()));
        int level = 1;
        for (PriorityRule rule : parameters.priorities()) {
            int own = level
                    + (int) parameters.priorities().stream()
                            .filter(other -> other.priority() > rule.priority())
                            .count();
            rules.rules(rule.when())
                    .ifPresent(terms -> add("prioritisation_rules")
                            .put("priority_level", own)
                            .set("rules", terms));
            loseIf(rule.priority() <= 0, "priorities at or below the usual one");
        }
        loseIf(!parameters.transfers().isEmpty(), "transfer times");
        loseIf(parameters.scheduling() == Scheduling.LOOK_AHEAD, "look-ahead scheduling");
        loseIf(
                parameters.allocation() != Allocation.LONGEST_IDLE_ANY_SHIFT,
                "the allocation rule: it takes whoever has been idle longest");
    }

    private void writeArrivals(Arrivals arrivals) {
        Distribution interval = Objects.requireNonNullElse(arrivals.interval(), Defaults.ARRIVAL_INTERVAL);
        writeTime(interval, 1 / arrivals.rateFactor(), root.putObject("arrival_time_distribution"));
        writePeriods(arrivals.calendar(), false, root.putArray("arrival_time_calendar"));
        loseIf(
                !arrivals.wallClock() && !arrivals.calendar().isAlwaysOpen(),
                "arrival intervals that pause off-hours: it will bring slightly more cases");
        loseIf(arrivals.learned(), "what the networks learned: the fitted distributions are used");
    }

    private void writeTask(Node node) {
        Activity activity = parameters.activity(node);
        ArrayNode resources =
                add("task_resource_distribution").put("task_id", node.id()).putArray("resources");
        Map<Integer, Distribution> own = binding.byResource(activity.durationByResource(), node);
        BitSet eligible = binding.eligible(node);
        eligible.stream().forEach(index -> {
            Resource resource = parameters.resources().get(index);
            writeTime(
                    own.getOrDefault(index, activity.usualDuration()),
                    activity.durationFactor() / resource.speed(),
                    resources.addObject().put("resource_id", resource.name()));
        });
        if (eligible.isEmpty()) {
            needsSystem = true;
            writeTime(
                    activity.usualDuration(),
                    activity.durationFactor(),
                    resources.addObject().put("resource_id", SYSTEM));
        }
        Batching batching = activity.batching();
        if (batching != null) {
            root.withArrayProperty("batch_processing").add(rules.batching(node.id(), batching));
        }
        if (!activity.attributes().isEmpty()) {
            add("event_attributes")
                    .put("event_id", node.id())
                    .set("attributes", rules.attributes(activity.attributes()));
        }
        loseIf(activity.delay() != null, "delays before tasks: draw them as timer events");
        loseIf(!activity.helpers().isEmpty(), "several resources for one task");
        loseIf(activity.fixedCost() > 0, "fixed costs");
        loseIf(activity.priority() != 0, "the priorities of activities");
    }

    private void writeGateway(int index) {
        String id = graph.node(index).id();
        ArrayNode branches =
                add("gateway_branching_probabilities").put("gateway_id", id).putArray("probabilities");
        double[] probabilities = binding.probabilities(index);
        Map<Integer, Expression> conditions = binding.conditions(index);
        for (int position = 0; position < probabilities.length; position++) {
            String flow = graph.flows().get(graph.outgoing(index)[position]).id();
            ObjectNode branch = branches.addObject()
                    .put("path_id", flow)
                    .put("value", probabilities.length == 1 ? 1 : probabilities[position]);
            Expression condition = conditions.get(position);
            if (condition != null) {
                rules.rules(condition).filter(terms -> !terms.isEmpty()).ifPresent(terms -> {
                    branch.put("condition_id", flow);
                    add("branch_rules").put("id", flow).set("rules", terms);
                });
            }
        }
    }

    private void writeEvent(Node node) {
        long timer = node.event().timerMillis();
        Trigger trigger = node.event().trigger();
        Distribution usual = trigger == Trigger.TIMER ? Defaults.TIMER : Defaults.OUTSIDE_EVENT;
        Distribution delay = Objects.requireNonNullElse(
                parameters.event(node).delay(), timer >= 0 ? new Distribution.Fixed(timer) : usual);
        writeTime(delay, 1, add("event_distribution").put("event_id", node.id()));
    }

    private void writeResource(Resource resource, int amount) {
        List<String> roles = parameters.rolesOf(resource.name());
        String role = roles.isEmpty() ? resource.name() : roles.get(0);
        ArrayNode members = null;
        for (var profile : root.withArrayProperty("resource_profiles")) {
            members = profile.path("name").asText().equals(role) ? profile.withArrayProperty("resource_list") : members;
        }
        if (members == null) {
            members = add("resource_profiles")
                    .put("id", role + " profile")
                    .put("name", role)
                    .putArray("resource_list");
        }
        if (!calendars.contains(resource.calendar())) {
            calendars.add(resource.calendar());
        }
        members.addObject()
                .put("id", resource.name())
                .put("name", resource.name())
                .put("amount", amount)
                .put("cost_per_hour", resource.costPerHour())
                .put("calendar", "calendar " + (calendars.indexOf(resource.calendar()) + 1));
        loseIf(!resource.absences().isEmpty() || !resource.calendar().holidays().isEmpty(), "holidays and absences");
        loseIf(resource.overtime(), "overtime");
        loseIf(resource.chunks() != null, "availability in chunks");
        loseIf(resource.workloadSpeed() != null, "speed that depends on workload");
    }

    private void writeCalendars() {
        for (WorkCalendar calendar : calendars) {
            String id = "calendar " + (calendars.indexOf(calendar) + 1);
            ObjectNode entry = add("resource_calendars")
                    .put("id", id)
                    .put("name", calendar.name().isEmpty() ? id : calendar.name());
            writePeriods(calendar, fuzzy, entry.putArray("time_periods"));
            if (fuzzy) {
                entry.putArray("workload_ratio");
            }
        }
        if (fuzzy) {
            long granule =
                    calendars.stream().mapToLong(WorkCalendar::granule).min().orElseThrow();
            root.put("model_type", "FUZZY")
                    .putObject("granule_size")
                    .put("value", granule / 60_000)
                    .put("time_unit", "MINUTES");
        }
    }

    /** An overnight shift becomes two periods. */
    private void writePeriods(WorkCalendar calendar, boolean withChances, ArrayNode target) {
        loseIf(
                !calendar.zone().getRules().isFixedOffset(),
                "time zones: it reads clock times at the offset of the start date");
        for (WeeklyPeriod period : calendar.periods()) {
            long end = period.from() + period.length();
            for (int day = 0; day * WeeklyPeriod.DAY < end && period.probability() > 0; day++) {
                DayOfWeek weekday = period.day().plus(day);
                long close = end - day * WeeklyPeriod.DAY;
                ObjectNode entry = target.addObject()
                        .put("from", weekday.name())
                        .put("to", weekday.name())
                        .put("beginTime", clock(day == 0 ? period.from() : 0))
                        .put(
                                "endTime",
                                clock(close < WeeklyPeriod.DAY ? close : withChances ? 0 : WeeklyPeriod.DAY - 1));
                if (withChances) {
                    entry.put("probability", period.probability());
                }
            }
        }
    }

    private void writeTime(Distribution millis, double factor, ObjectNode target) {
        loseIf(
                !ProsimosDistributions.write(millis, factor / SECONDS, target),
                "some distributions: gamma ones of the same mean and variance are used");
    }

    private static String clock(long millisOfDay) {
        return CLOCK.format(LocalTime.ofNanoOfDay(millisOfDay * 1_000_000));
    }

    private ObjectNode add(String section) {
        return root.withArrayProperty(section).addObject();
    }

    private void loseIf(boolean present, String feature) {
        if (present) {
            losses.add(feature);
        }
    }
}
