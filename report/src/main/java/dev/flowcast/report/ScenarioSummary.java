package dev.flowcast.report;

import dev.flowcast.report.page.Words;
import dev.flowcast.simulator.ProcessModel;
import dev.flowcast.simulator.graph.Node;
import dev.flowcast.simulator.graph.NodeKind;
import dev.flowcast.simulator.parameters.Activity;
import dev.flowcast.simulator.parameters.Binding;
import dev.flowcast.simulator.parameters.OtherWork;
import dev.flowcast.simulator.parameters.Parameters;
import dev.flowcast.simulator.parameters.Resource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says what a scenario does to demand, staff, hours and durations, for one that has no description. */
final class ScenarioSummary {
    private ScenarioSummary() {}

    /** Empty if it changes none of those. */
    static String of(ProcessModel baseline, ProcessModel scenario) {
        Parameters before = new Binding(baseline.graph(), baseline.parameters()).parameters();
        Parameters after = scenario.parameters();
        List<String> changes = new ArrayList<>();
        addFactor(
                changes,
                "demand",
                before.arrivals().rateFactor(),
                after.arrivals().rateFactor());

        Map<String, Resource> was = byName(before);
        Map<String, Resource> is = byName(after);
        List<String> now = after.resources().stream().map(Resource::name).toList();
        addNames(
                changes,
                "with",
                now.stream().filter(name -> !was.containsKey(name)).toList());
        addNames(
                changes,
                "without",
                before.resources().stream()
                        .map(Resource::name)
                        .filter(name -> !is.containsKey(name))
                        .toList());
        addNames(
                changes,
                "other hours for",
                after.resources().stream()
                        .filter(person -> !was.getOrDefault(person.name(), person)
                                .calendar()
                                .periods()
                                .equals(person.calendar().periods()))
                        .map(Resource::name)
                        .toList());

        Stream.concat(before.otherWork().keySet().stream(), after.otherWork().keySet().stream())
                .filter(role -> otherWork(before, role) != otherWork(after, role))
                .forEach(role -> changes.add(
                        "other work of %s at %s".formatted(Words.quoted(role), Words.percent(otherWork(after, role)))));
        for (Node node : scenario.graph().nodes()) {
            if (node.kind() == NodeKind.TASK) {
                Activity old = before.activity(node);
                Activity changed = after.activity(node);
                addFactor(
                        changes,
                        "processing of " + Words.quoted(node.name()),
                        old.durationFactor(),
                        changed.durationFactor());
                addFactor(
                        changes,
                        "other delay before " + Words.quoted(node.name()),
                        old.delayFactor(),
                        changed.delayFactor());
            }
        }
        return changes.isEmpty()
                ? ""
                : changes.stream().distinct().collect(Collectors.joining("; ", "In this scenario: ", "."));
    }

    private static double otherWork(Parameters parameters, String role) {
        OtherWork work = parameters.otherWork().get(role);
        return work == null ? 0 : work.share();
    }

    private static void addFactor(List<String> changes, String what, double before, double after) {
        if (before != after) {
            changes.add(what + " " + Words.relative(after, before));
        }
    }

    private static void addNames(List<String> changes, String what, List<String> names) {
        if (!names.isEmpty()) {
            changes.add(what + " " + Words.some(names));
        }
    }

    private static Map<String, Resource> byName(Parameters parameters) {
        return parameters.resources().stream().collect(Collectors.toMap(Resource::name, person -> person));
    }
}
