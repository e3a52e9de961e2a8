package dev.flowcast.simulator;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.simulator.bpmn.BpmnReader;
import dev.flowcast.simulator.engine.RunOptions;
import dev.flowcast.simulator.graph.ProcessGraph;
import dev.flowcast.simulator.json.ParametersJson;
import dev.flowcast.simulator.parameters.Parameters;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Small models in a few characters. In XML and JSON, single quotes stand for double ones. */
public final class Fixtures {
    public static final long MINUTE = 60_000;
    public static final long HOUR = 60 * MINUTE;

    /** Midnight before a Monday, where runs start by default. */
    public static final long MONDAY = Instant.parse("2025-01-06T00:00:00Z").toEpochMilli();

    private Fixtures() {}

    /**
     * Elements for chains such as "start>A>xor>end xor>A". An id's beginning gives its kind, and any other id is a
     * task; ids that the extra XML declares are left to it. The flow from A to B has the id "A-B".
     */
    public static String elements(String chains, String... extraXml) {
        StringBuilder xml = new StringBuilder(String.join("", extraXml));
        Set<String> ids = new LinkedHashSet<>();
        for (String chain : chains.strip().split("\\s+")) {
            String[] steps = chain.split(">");
            ids.addAll(List.of(steps));
            for (int i = 1; i < steps.length; i++) {
                xml.append("<sequenceFlow id='%1$s-%2$s' sourceRef='%1$s' targetRef='%2$s'/>"
                        .formatted(steps[i - 1], steps[i]));
            }
        }
        for (String id : ids) {
            if (!Pattern.compile(" id='" + id + "'").matcher(xml).find()) {
                xml.append("<%s id='%s'/>".formatted(tag(id), id));
            }
        }
        return xml.toString();
    }

    private static String tag(String id) {
        return switch (id.replaceAll("\\d", "")) {
            case "start" -> "startEvent";
            case "end" -> "endEvent";
            case "xor" -> "exclusiveGateway";
            case "and" -> "parallelGateway";
            case "or" -> "inclusiveGateway";
            case "race" -> "eventBasedGateway";
            default -> "task";
        };
    }

    public static String definitions(String content) {
        return "<definitions xmlns='http://www.omg.org/spec/BPMN/20100524/MODEL'>" + content + "</definitions>";
    }

    public static String process(String id, String chains, String... extraXml) {
        return "<process id='" + id + "'>" + elements(chains, extraXml) + "</process>";
    }

    public static ProcessGraph graph(String chains, String... extraXml) {
        return BpmnReader.parse(definitions(process("p", chains, extraXml)));
    }

    /** The members of a JSON object. */
    public static String json(String members) {
        return "{" + members.replace('\'', '"') + "}";
    }

    public static Parameters parameters(String members) {
        return ParametersJson.parse(json(members), "parameters.json");
    }

    /** Fixed durations in minutes, such as "A=5 B=10", as the member "activities". */
    public static String lasting(String minutes) {
        return "'activities': {"
                + minutes.replaceAll("(\\w+)=(\\d+)", "'$1': {'duration': '$2m'}")
                        .replace("} '", "}, '") + "}";
    }

    public static Simulation simulation(ProcessGraph graph, String members, int cases) {
        return Simulation.of(graph, parameters(members)).withOptions(RunOptions.DEFAULT.withCases(cases));
    }

    /** With cases at the given minutes after {@link #MONDAY}; one at 0 if none is given. */
    public static Simulation scripted(ProcessGraph graph, String members, long... minutes) {
        long[] arrivals = Arrays.stream(minutes.length == 0 ? new long[1] : minutes)
                .map(minute -> MONDAY + minute * MINUTE)
                .toArray();
        return Simulation.of(graph, parameters(members))
                .withOptions(RunOptions.DEFAULT.withStart(MONDAY).withArrivals(arrivals));
    }

    /** Tasks as "A 0-5", in minutes after {@link #MONDAY}, case by case. */
    public static List<String> timeline(Simulation simulation) {
        return timeline(simulation.log(0));
    }

    public static List<String> timeline(EventLog log) {
        return log.traces().stream()
                .sorted(Comparator.comparing(trace -> "%20s".formatted(trace.id())))
                .flatMap(trace -> trace.events().stream())
                .map(event -> "%s %d-%d"
                        .formatted(
                                event.activity(), (event.start() - MONDAY) / MINUTE, (event.end() - MONDAY) / MINUTE))
                .toList();
    }

    public static Path root() {
        return Path.of(System.getProperty("flowcast.root"));
    }

    public static Path resource(String name) {
        return root().resolve("simulator/src/test/resources").resolve(name);
    }

    /** Skips the test where the shared material is absent. */
    public static Path shared(String relative) {
        Path path = root().resolve("../shared").resolve(relative);
        assumeTrue(Files.exists(path), "no shared material");
        return path;
    }

    public static ProcessModel sample() {
        return ModelFiles.DEFAULT.read(root().resolve("data/permits.bpmn"), root().resolve("data/permits.json"));
    }
}
