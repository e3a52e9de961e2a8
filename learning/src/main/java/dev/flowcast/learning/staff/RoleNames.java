package dev.flowcast.learning.staff;

import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.LogOrigin;
import dev.flowcast.simulator.parameters.Activity;
import dev.flowcast.simulator.parameters.Parameters;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names discovered roles in the log's own words. The name that each had before stays valid in scenarios. */
public final class RoleNames {
    private RoleNames() {}

    public static Parameters given(Parameters numbered, EventLog log, LogOrigin origin) {
        Map<String, Map<String, Long>> work = work(numbered, log);
        Set<String> taken = new HashSet<>(numbered.roles().keySet());
        numbered.resources().forEach(resource -> taken.add(resource.name()));
        Map<String, Optional<String>> titleOfRole = new HashMap<>();
        Map<String, Optional<String>> stemOfRole = new HashMap<>();
        numbered.roles().forEach((role, people) -> {
            titleOfRole.put(role, commonTitle(people, origin.jobTitles()));
            stemOfRole.put(role, commonStem(people));
        });

        Map<String, String> renamed = new LinkedHashMap<>();
        for (String role : numbered.roles().keySet()) {
            Stream.of(
                            unique(role, titleOfRole),
                            unique(role, stemOfRole),
                            commonest(work.getOrDefault(role, Map.of())).map(activity -> activity + " team"))
                    .flatMap(Optional::stream)
                    .filter(name -> name.equals(role) || taken.add(name))
                    .findFirst()
                    .filter(name -> !name.equals(role))
                    .ifPresent(name -> renamed.put(role, name));
        }
        return renamed(numbered.withRenamedRoles(renamed));
    }

    /** "Clerk" for Clerk 1 and Clerk 2. A short one, such as "User" or "ID", says nothing. */
    static Optional<String> commonStem(Collection<String> people) {
        List<String> stems = people.stream()
                .map(name -> name.replaceFirst("[\\s_.#-]*[\\d.]+$", ""))
                .distinct()
                .toList();
        return stems.size() == 1 && stems.get(0).length() > 4 ? Optional.of(stems.get(0)) : Optional.empty();
    }

    private static Optional<String> commonTitle(List<String> people, Map<String, String> titles) {
        Map<String, Long> counts = people.stream()
                .filter(titles::containsKey)
                .collect(Collectors.groupingBy(titles::get, TreeMap::new, Collectors.counting()));
        return commonest(counts).filter(title -> 2 * counts.getOrDefault(title, 0L) > people.size());
    }

    /** A word that fits two roles tells neither apart. */
    private static Optional<String> unique(String role, Map<String, Optional<String>> words) {
        Optional<String> own = words.getOrDefault(role, Optional.empty());
        return words.values().stream().filter(own::equals).count() == 1 ? own : Optional.empty();
    }

    private static Optional<String> commonest(Map<String, Long> counts) {
        return counts.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }

    /** How many tasks of each activity each role did. */
    private static Map<String, Map<String, Long>> work(Parameters parameters, EventLog log) {
        Map<String, Map<String, Long>> work = new HashMap<>();
        log.events()
                .collect(Collectors.groupingBy(
                        Event::activity, Collectors.groupingBy(Event::resource, Collectors.counting())))
                .forEach((activity, byPerson) -> {
                    List<String> owners =
                            owners(parameters, parameters.activities().getOrDefault(activity, Activity.DEFAULT));
                    byPerson.forEach((person, tasks) -> (owners.isEmpty() ? parameters.rolesOf(person) : owners)
                            .forEach(role -> work.computeIfAbsent(role, key -> new TreeMap<>())
                                    .merge(activity, tasks, Long::sum)));
                });
        return work;
    }

    /** An activity that names its people belongs to the smallest role that has them all. */
    public static List<String> owners(Parameters parameters, Activity activity) {
        if (activity.resources().isEmpty()) {
            return activity.roles();
        }
        return parameters.roles().entrySet().stream()
                .filter(role -> role.getValue().containsAll(activity.resources()))
                .min(Comparator.comparingInt(role -> role.getValue().size()))
                .map(Map.Entry::getKey)
                .stream()
                .toList();
    }

    private static Parameters renamed(Parameters parameters) {
        Map<String, List<String>> roles = new LinkedHashMap<>();
        parameters.roles().forEach((role, people) -> roles.put(parameters.currentRole(role), people));
        Map<String, Activity> activities = new LinkedHashMap<>(parameters.activities());
        activities.replaceAll((name, activity) -> activity.withRoles(
                activity.roles().stream().map(parameters::currentRole).toList()));
        return parameters.withRoles(roles).withActivities(activities);
    }
}
