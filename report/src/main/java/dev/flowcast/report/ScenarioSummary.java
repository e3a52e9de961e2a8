package dev.flowcast.report;

import dev.flowcast.report.page.Words;
import dev.flowcast.simulator.ProcessModel;
import dev.flowcast.simulator.RosterCover;
import dev.flowcast.simulator.graph.Node;
import dev.flowcast.simulator.graph.NodeKind;
import dev.flowcast.simulator.json.Json;
import dev.flowcast.simulator.parameters.Activity;
import dev.flowcast.simulator.parameters.Binding;
import dev.flowcast.simulator.parameters.OtherWork;
import dev.flowcast.simulator.parameters.Parameters;
import dev.flowcast.simulator.parameters.Resource;
import dev.flowcast.simulator.scenario.RosterRows;
import dev.flowcast.simulator.scenario.Scenario;
import dev.flowcast.simulator.scenario.Timers;
import dev.flowcast.simulator.time.Interval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says how a scenario differs from its baseline. */
final class ScenarioSummary {
    /** Parts of a scenario that have no wording here, and are named so that no change goes unmentioned. */
    private static final List<String> UNSPOKEN = List.of(
            "gateways", "transfers", "rerouting", "globalAttributes", "caseAttributes", "scheduling", "allocation");

    private ScenarioSummary() {}

    /** Empty if it changes nothing that can be said in a few words. */
    static String of(ProcessModel baseline, ProcessModel scenario, Scenario source) {
        Json written = Json.of(source.tree(), source.name());
        Parameters before = new Binding(baseline.graph(), baseline.parameters()).parameters();
        Parameters after = scenario.parameters();
        List<String> changes = new ArrayList<>();
        addFactor(
                changes,
                "demand",
                before.arrivals().rateFactor(),
                after.arrivals().rateFactor());

        RosterRows.in(source, after.zone()).ifPresent(roster -> {
            Interval period = roster.period(after.zone());
            changes.add("a roster of %s, for %s"
                    .formatted(
                            Words.count(roster.shifts().size(), "shift"),
                            RosterCover.days(period.from(), period.to(), after.zone())));
        });
        Map<String, Resource> was = byName(before);
        Map<String, Resource> is = byName(after);
        after.resources().stream()
                .map(Resource::name)
                .filter(name -> !was.containsKey(name))
                .collect(Collectors.groupingBy(after::rolesOf, LinkedHashMap::new, Collectors.toList()))
                .forEach((roles, hired) -> changes.add(hires(hired, roles)));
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
                differing(was, after, person -> Arrays.asList(person.calendar().periods(), person.rota())));
        addNames(changes, "other breaks for", differing(was, after, person -> Optional.ofNullable(person.breaks())));
        addQueues(changes, written);
        addNames(changes, "time off for", differing(was, after, Resource::absences));
        addNames(changes, "another hourly cost for", differing(was, after, Resource::costPerHour));
        Stream.concat(before.otherWork().keySet().stream(), after.otherWork().keySet().stream())
                .filter(role -> otherWork(before, role) != otherWork(after, role))
                .forEach(role -> changes.add(
                        "other work of %s at %s".formatted(Words.quoted(role), Words.percent(otherWork(after, role)))));
        for (Node node : scenario.graph().nodes()) {
            if (node.kind() == NodeKind.TASK) {
                addTask(
                        changes,
                        node,
                        before.activity(node),
                        after.activity(node),
                        written.get("activities").get(node.name()));
            } else {
                Timers.lengthOf(node, after.event(node))
                        .filter(length -> !after.event(node).equals(before.event(node)))
                        .ifPresent(length -> changes.add("%s after %s"
                                .formatted(
                                        Words.quoted(node.name().isEmpty() ? node.id() : node.name()),
                                        Words.duration(length.mean() / 1000))));
            }
        }
        addShares(changes, written.get("after"), "after %1$s, %3$s go to %2$s");
        addShares(changes, written.get("caseMix"), "%3$s of cases have %1$s %2$s");
        after.priorities().stream()
                .filter(rule -> before.priorities().stream()
                        .noneMatch(old -> old.priority() == rule.priority()
                                && old.when().text().equals(rule.when().text())))
                .forEach(rule -> changes.add("cases with %s go %s"
                        .formatted(rule.when().text().replace(" == ", " "), rule.priority() < 0 ? "last" : "first")));
        if (!after.lateCost().equals(before.lateCost())) {
            changes.add("another price for lateness");
        }
        if (written.has("bpmn")) {
            changes.add("an edited diagram");
        }
        addNames(
                changes,
                "other settings for",
                UNSPOKEN.stream().filter(written::has).map(Words::quoted).toList());
        return changes.isEmpty()
                ? ""
                : changes.stream().distinct().collect(Collectors.joining("; ", "In this scenario: ", "."));
    }

    private static void addQueues(List<String> changes, Json written) {
        written.get("roles").fields().forEach((role, change) -> {
            if (change.get("pooled").flag(false)) {
                changes.add("one queue for " + Words.quoted(role));
            }
        });
        addNames(
                changes,
                "an even share of the tasks for",
                written.get("resources").get("shareOut").list(Json::text));
    }

    private static void addTask(List<String> changes, Node task, Activity old, Activity changed, Json written) {
        String name = Words.quoted(task.name());
        if (changed.skip() != old.skip()) {
            changes.add(name + " skipped"
                    + (changed.skip() == 1 ? "" : " " + Words.percent(changed.skip()) + " of the time"));
        }
        boolean automates = changed.automated() && !old.automated();
        if (automates) {
            changes.add(name + " automated" + (changed.delayFactor() == 0 ? ", with no wait before it" : ""));
        } else if (!changed.roles().isEmpty() && !changed.roles().equals(old.roles())) {
            changes.add(name + " done by " + Words.some(changed.roles()));
        }
        if (written.has("workingTime")) {
            changes.add("working time of %s %s"
                    .formatted(name, Words.duration(written.get("workingTime").duration() / 1000)));
        } else if (changed.duration() != null && !changed.duration().equals(old.duration())) {
            changes.add("working time of %s %s"
                    .formatted(name, Words.duration(changed.usualDuration().mean() / 1000)));
        } else {
            addFactor(changes, "processing of " + name, old.durationFactor(), changed.durationFactor());
        }
        if (written.has("otherDelay")) {
            changes.add("other delay before %s %s"
                    .formatted(name, Words.duration(written.get("otherDelay").duration() / 1000)));
        } else if (!(automates && changed.delayFactor() == 0)) {
            addFactor(changes, "other delay before " + name, old.delayFactor(), changed.delayFactor());
        }
        if (written.has("keepsHandler") || written.has("dealt")) {
            changes.add(name + (changed.hasOwnQueues() ? " in people's own queues" : " in one queue"));
        }
        if (changed.fixedCost() != old.fixedCost()) {
            changes.add(name + " costs " + Words.number(changed.fixedCost()));
        }
        if (changed.priority() != old.priority()) {
            changes.add(name + " has priority " + changed.priority());
        }
    }

    /** The format is given the outer key, the inner key and the share. */
    private static void addShares(List<String> changes, Json shares, String format) {
        shares.fields()
                .forEach((outer, parts) -> parts.fields().forEach((inner, share) -> {
                    if (share.exists()) {
                        changes.add(format.formatted(
                                Words.quoted(outer),
                                Words.quoted(inner),
                                Words.number(100 * share.share()) + "\u00a0%"));
                    }
                }));
    }

    private static List<String> differing(
            Map<String, Resource> was, Parameters after, Function<Resource, Object> trait) {
        return after.resources().stream()
                .filter(person ->
                        !trait.apply(was.getOrDefault(person.name(), person)).equals(trait.apply(person)))
                .map(Resource::name)
                .toList();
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

    private static String hires(List<String> names, List<String> roles) {
        String count = names.size() == 1 ? "1 more person" : names.size() + " more people";
        String where = roles.isEmpty()
                ? ""
                : " in " + Words.some(roles.stream().map(Words::quoted).toList());
        return "%s%s (%s)".formatted(count, where, Words.some(names));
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
