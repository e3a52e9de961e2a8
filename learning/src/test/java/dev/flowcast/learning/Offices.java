package dev.flowcast.learning;

import dev.flowcast.models.TrainedModel;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.graph.Flow;
import dev.flowcast.simulator.graph.Node;
import dev.flowcast.simulator.graph.NodeKind;
import dev.flowcast.simulator.graph.ProcessGraph;
import dev.flowcast.simulator.json.ParametersJson;
import dev.flowcast.simulator.scenario.Scenario;
import dev.flowcast.simulator.statistics.Measure;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Small generated processes whose true answers are known. In JSON, single quotes stand for double ones. */
public final class Offices {
    private static final String OPEN =
            "'calendars': {'day': [{'days': 'Mon-Fri', 'from': '09:00', 'to': '17:00'}]}, 'arrivals': {'interval': {'type': 'exponential', 'mean': '1h'}, 'calendar': 'day'}";

    private Offices() {}

    /** Clerks register, analysts assess for 30 % of their time, and a manager decides. The patch is a scenario. */
    public static Simulation office(String patch) {
        Simulation plain = of("start>Register>Assess>Decide>end", OPEN + """
                , 'roles': {'Clerk': {'size': 2, 'calendar': 'day'}, 'Analyst': {'size': 2, 'calendar': 'day'}, 'Manager': {'size': 1, 'calendar': 'day'}},
                'activities': {'Register': {'roles': 'Clerk', 'duration': {'type': 'gamma', 'mean': '20m', 'sd': '10m'}},
                  'Assess': {'roles': 'Analyst', 'duration': {'type': 'gamma', 'mean': '36m', 'sd': '24m'}},
                  'Decide': {'roles': 'Manager', 'duration': {'type': 'gamma', 'mean': '10m', 'sd': '4m'}}}""");
        return changed(plain, patch);
    }

    /** @param chains such as "start>A>xor>end xor>A" */
    public static Simulation of(String chains, String parameters) {
        Map<String, Node> nodes = new LinkedHashMap<>();
        List<Flow> flows = new ArrayList<>();
        for (String chain : chains.split(" ")) {
            String[] steps = chain.split(">");
            for (int i = 0; i < steps.length; i++) {
                nodes.put(
                        steps[i],
                        Node.of(
                                steps[i],
                                steps[i],
                                Map.of(
                                                "start",
                                                NodeKind.START,
                                                "end",
                                                NodeKind.END,
                                                "xor",
                                                NodeKind.EXCLUSIVE_GATEWAY,
                                                "fork",
                                                NodeKind.PARALLEL_GATEWAY,
                                                "join",
                                                NodeKind.PARALLEL_GATEWAY)
                                        .getOrDefault(steps[i], NodeKind.TASK)));
                if (i > 0) {
                    flows.add(Flow.of("flow" + flows.size(), steps[i - 1], steps[i]));
                }
            }
        }
        return Simulation.of(
                new ProcessGraph(List.copyOf(nodes.values()), flows), ParametersJson.parse(json(parameters), "office"));
    }

    public static String json(String members) {
        return "{" + members.replace('\'', '"').replace('`', '\'') + "}";
    }

    public static Simulation changed(Simulation simulation, String scenario) {
        return simulation.withModel(Scenario.parse(json(scenario), "scenario").apply(simulation.model()));
    }

    public static TrainedModel learn(Simulation truth) {
        return Samples.train(Samples.log(truth, 3000), Samples.TABLES_ONLY);
    }

    public static double mean(Simulation simulation, Measure measure) {
        return simulation
                .withOptions(simulation.options().withCases(6000).withReplications(4))
                .run()
                .process(measure)
                .mean();
    }

    /** The change in mean cycle time, in hours. */
    public static double effect(Simulation simulation, String scenario) {
        return (mean(changed(simulation, scenario), Measure.CYCLE_TIME) - mean(simulation, Measure.CYCLE_TIME)) / 3600;
    }
}
