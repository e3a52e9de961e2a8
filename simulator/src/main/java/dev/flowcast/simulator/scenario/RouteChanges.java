package dev.flowcast.simulator.scenario;

import dev.flowcast.io.InputException;
import dev.flowcast.io.NearestName;
import dev.flowcast.simulator.RouteSurvey;
import dev.flowcast.simulator.graph.Choice;
import dev.flowcast.simulator.graph.Node;
import dev.flowcast.simulator.graph.ProcessGraph;
import dev.flowcast.simulator.json.Json;
import dev.flowcast.simulator.parameters.Binding;
import dev.flowcast.simulator.parameters.Parameters;
import dev.flowcast.simulator.parameters.Rerouting;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** A scenario's "after": the share of cases that go from one step to another. */
final class RouteChanges {
    /** A change sends other cases round a loop, which choose otherwise. So many trial runs correct the aim for that. */
    private static final int TRIALS = 4;

    private static final double CLOSE_ENOUGH = 0.005;
    private static final double WORTH_A_NOTE = 0.02;

    /** One choice, with the shares that are wanted of its stops and those that are aimed at to get them. */
    private record Change(
            Choice choice, Json place, double[] today, Map<Integer, Double> wanted, Map<Integer, Double> aimed) {}

    private final Binding binding;
    private final ProcessGraph graph;
    private final ChoiceNames names;
    private final RouteSurvey survey;
    private final Map<Choice, Change> changes = new LinkedHashMap<>();

    /** @param binding the model before the scenario */
    RouteChanges(Binding binding, RouteSurvey survey) {
        this.binding = binding;
        this.survey = survey;
        graph = binding.graph();
        names = new ChoiceNames(graph);
    }

    Parameters applied(Parameters changed, Json after, Consumer<String> notes) {
        after.fields().forEach((from, shares) -> {
            if (names.nodesCalled(from).isEmpty()) {
                throw shares.error("the diagram has no step '%s'.%s Name a task, or \"start\"."
                        .formatted(from, NearestName.hint(from, names.origins())));
            }
            shares.fields().forEach((to, share) -> {
                if (share.exists()) {
                    ways(from, to, share).forEach(way -> want(way, share.share(), shares));
                }
            });
        });
        changes.values().forEach(change -> check(change, changed));
        changes.values().removeIf(RouteChanges::restatesToday);
        changes.values().forEach(change -> change.aimed.putAll(change.wanted));
        List<String> misses = List.of();
        for (int trial = 1; trial <= TRIALS && !changes.isEmpty(); trial++) {
            misses = new ArrayList<>();
            if (hits(trial < TRIALS, misses, after)) {
                break;
            }
        }
        misses.forEach(notes);
        Map<String, Rerouting> all = new LinkedHashMap<>(changed.reroutings());
        all.putAll(reroutings());
        return changed.withReroutings(all);
    }

    private List<ChoiceNames.Way> ways(String from, String to, Json place) {
        List<ChoiceNames.Way> ways = names.ways(from, to);
        List<String> known = names.destinations(from);
        if (known.isEmpty() && ways.isEmpty()) {
            throw place.error(
                    "no either-or choice follows '%s'. Draw one in an edited diagram, or change another kind of split under \"gateways\"."
                            .formatted(from));
        }
        if (ways.isEmpty()) {
            throw place.error(
                    "no choice after '%s' leads straight to '%s'.%s Its choices lead to: %s. Draw any other way in an edited diagram."
                            .formatted(from, to, NearestName.hint(to, known), String.join(", ", known)));
        }
        return ways;
    }

    /** Stops of one name divide its share as they do today. */
    private void want(ChoiceNames.Way way, double share, Json place) {
        Change change = changes.computeIfAbsent(
                way.choice(),
                choice -> new Change(
                        choice,
                        place,
                        survey.shares(binding, choice, Map.of()).values(),
                        new TreeMap<>(),
                        new TreeMap<>()));
        double today =
                way.stops().stream().mapToDouble(stop -> change.today[stop]).sum();
        for (int stop : way.stops()) {
            double own = Shares.restates(share, today)
                    ? change.today[stop]
                    : share * (today == 0 ? 1.0 / way.stops().size() : change.today[stop] / today);
            Double earlier = change.wanted.put(stop, own);
            if (earlier != null && earlier != own) {
                throw place.error("the way to %s is given two shares, since parallel tasks go on together. Keep one."
                        .formatted(steps(change, stop)));
            }
        }
    }

    private void check(Change change, Parameters changed) {
        Shares.check(change.wanted, change.today.length, change.place);
        for (int gateway : change.choice.gateways()) {
            Node node = graph.node(gateway);
            if (changed.gateway(node) != binding.parameters().gateway(node)) {
                throw change.place.error(
                        "\"gateways\" changes this choice too, at %s. Keep one of the two.".formatted(node.describe()));
            }
        }
    }

    private static boolean restatesToday(Change change) {
        return change.wanted.entrySet().stream().allMatch(stop -> stop.getValue() == change.today[stop.getKey()]);
    }

    /** Whether the present aims give the wanted shares, to within what a trial run can tell. */
    private boolean hits(boolean correct, List<String> misses, Json place) {
        Map<String, Rerouting> tried = reroutings();
        boolean hits = true;
        for (Change change : changes.values()) {
            RouteSurvey.Shares reached;
            try {
                reached = survey.shares(binding, change.choice, tried);
            } catch (InputException endless) {
                throw place.error(String.valueOf(endless.getMessage()));
            }
            for (Map.Entry<Integer, Double> stop : change.wanted.entrySet()) {
                double wanted = stop.getValue();
                double got = reached.values()[stop.getKey()];
                double noise = 2 * Math.sqrt(wanted * (1 - wanted) / Math.max(1, reached.counted()));
                if (reached.counted() == 0 || Math.abs(wanted - got) <= Math.max(CLOSE_ENOUGH, noise)) {
                    continue;
                }
                hits = false;
                if (correct) {
                    change.aimed.merge(
                            stop.getKey(), wanted - got, (aim, miss) -> Math.max(0, Math.min(1, aim + miss)));
                } else if (Math.abs(wanted - got) > WORTH_A_NOTE) {
                    misses.add(String.format(
                            Locale.ROOT,
                            "%s: about %.0f %% go to %s rather than %.0f %%, because the change also alters which cases come to this choice.",
                            change.place.place(),
                            100 * got,
                            steps(change, stop.getKey()),
                            100 * wanted));
                }
            }
        }
        return hits;
    }

    private Map<String, Rerouting> reroutings() {
        Map<String, Rerouting> byFlow = new LinkedHashMap<>();
        for (Change change : changes.values()) {
            String flow = graph.flows().get(change.choice.flow()).id();
            List<String> stops = change.choice.stopIds(graph);
            Rerouting earlier = binding.parameters().reroutings().getOrDefault(flow, Rerouting.NONE);
            double[] aimed = Shares.completed(change.aimed, change.today);
            Map<String, Double> from = new LinkedHashMap<>();
            Map<String, Double> to = new LinkedHashMap<>();
            for (int stop = 0; stop < aimed.length; stop++) {
                from.put(stops.get(stop), earlier.from().getOrDefault(stops.get(stop), change.today[stop]));
                to.put(stops.get(stop), aimed[stop]);
            }
            byFlow.put(flow, new Rerouting(from, to));
        }
        return byFlow;
    }

    private String steps(Change change, int stop) {
        int node = change.choice.stops().get(stop).node();
        List<String> steps = names.stepsAt(node);
        return "'" + (steps.isEmpty() ? names.nameOf(node) : String.join("' and '", steps)) + "'";
    }
}
