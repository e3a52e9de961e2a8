package dev.flowcast.experiments.availability;

import dev.flowcast.simulator.ProcessModel;
import dev.flowcast.simulator.graph.Flow;
import dev.flowcast.simulator.graph.Node;
import dev.flowcast.simulator.graph.NodeKind;
import dev.flowcast.simulator.graph.ProcessGraph;
import dev.flowcast.simulator.parameters.Activity;
import dev.flowcast.simulator.parameters.Arrivals;
import dev.flowcast.simulator.parameters.Chunks;
import dev.flowcast.simulator.parameters.Parameters;
import dev.flowcast.simulator.parameters.Resource;
import dev.flowcast.simulator.random.Distribution;
import java.util.ArrayList;
import java.util.List;

/** The paper's two models. Times are minutes. */
final class AvailabilityModels {
    private static final long MINUTE = 60_000;

    /** The mean time between arrivals, and everybody's availability a, chunk size c and horizon h. */
    record Setting(double interval, double a, long c, long h) {}

    /** @param share of the cases that pass it */
    private record Station(String name, int people, double minutes, double share) {
        /** Time in an M/M/c queue whose servers are always there, but slowed to their availability. */
        double steadyFlowTime(Setting setting) {
            double service = minutes / setting.a;
            double load = service * share / setting.interval;
            double blocking = 1;
            for (int server = 1; server <= people; server++) {
                blocking = load * blocking / (server + load * blocking);
            }
            double waiting = blocking / (1 - load / people * (1 - blocking));
            return service + waiting * service / (people - load);
        }
    }

    private static final Station SERVE = new Station("serve", 1, 15, 1);
    private static final Station PHONE_GARAGE = new Station("phone garage", 3, 100, 0.5);
    private static final List<Station> CLAIMS = List.of(
            new Station("register", 1, 18, 1),
            new Station("classify", 2, 36, 1),
            PHONE_GARAGE,
            new Station("check insurance", 2, 70, 0.5),
            new Station("decide", 2, 70, 0.5),
            new Station("pay", 1, 70, 0.25),
            new Station("send letter", 2, 36, 1));

    private AvailabilityModels() {}

    /** Figure 5: one queue and one person. */
    static ProcessModel singleQueue(Setting setting) {
        return new ProcessModel(
                new ProcessGraph(List.of(Node.of(SERVE.name, SERVE.name, NodeKind.TASK)), List.of()),
                parameters(setting, List.of(SERVE)));
    }

    /** Figure 13 and appendix B: the insurance claims. Both choices are even. */
    static ProcessModel claims(Setting setting) {
        List<Node> nodes = new ArrayList<>(List.of(
                Node.of("relevant", "", NodeKind.EXCLUSIVE_GATEWAY),
                Node.of("fork", "", NodeKind.PARALLEL_GATEWAY),
                Node.of("join", "", NodeKind.PARALLEL_GATEWAY),
                Node.of("ok", "", NodeKind.EXCLUSIVE_GATEWAY)));
        CLAIMS.forEach(station -> nodes.add(Node.of(station.name, station.name, NodeKind.TASK)));
        List<Flow> flows = new ArrayList<>();
        connect(
                flows,
                "register",
                "classify",
                "relevant",
                "fork",
                "phone garage",
                "join",
                "decide",
                "ok",
                "pay",
                "send letter");
        connect(flows, "fork", "check insurance", "join");
        connect(flows, "relevant", "send letter");
        connect(flows, "ok", "send letter");
        return new ProcessModel(new ProcessGraph(nodes, flows), parameters(setting, CLAIMS));
    }

    /**
     * The claims' flow time by queueing theory as the horizon shrinks to nothing. It errs low, since it counts only the
     * slower of the two parallel tasks.
     */
    static double claimsWithNoHorizon(Setting setting) {
        return CLAIMS.stream()
                .filter(station -> station != PHONE_GARAGE)
                .mapToDouble(station -> station.share * station.steadyFlowTime(setting))
                .sum();
    }

    private static void connect(List<Flow> flows, String... path) {
        for (int step = 1; step < path.length; step++) {
            flows.add(Flow.of("flow " + flows.size(), path[step - 1], path[step]));
        }
    }

    private static Parameters parameters(Setting setting, List<Station> stations) {
        Resource person =
                Resource.named("person").withChunks(new Chunks(setting.a, setting.c * MINUTE, setting.h * MINUTE));
        Parameters parameters =
                Parameters.DEFAULT.withArrivals(Arrivals.DEFAULT.withInterval(exponential(setting.interval)));
        for (Station station : stations) {
            parameters = parameters
                    .plusRole(station.name, station.people, person)
                    .withActivity(
                            station.name,
                            Activity.DEFAULT
                                    .withRoles(List.of(station.name))
                                    .withDuration(exponential(station.minutes)));
        }
        return parameters;
    }

    private static Distribution exponential(double minutes) {
        return new Distribution.Exponential(minutes * MINUTE);
    }
}
