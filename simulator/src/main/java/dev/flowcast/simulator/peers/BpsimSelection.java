package dev.flowcast.simulator.peers;

import dev.flowcast.simulator.parameters.Helpers;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads whom a task needs from a BPSim Selection, such as {@code bpsim:getResource('nurse', 2)}. */
final class BpsimSelection {
    private static final Pattern REQUEST = Pattern.compile("getResource(ByRoles)?\\s*\\(([^()]*)\\)");
    private static final Pattern TOKEN = Pattern.compile("'([^']*)'|\"([^\"]*)\"|[^\\s,\\[\\]'\"]+");
    private static final Pattern EITHER = Pattern.compile("(?i)orResource|\\bor\\b|\\|");
    private static final Pattern BOTH = Pattern.compile("(?i)\\band\\b|&");

    private BpsimSelection() {}

    /**
     * The groups of which each must supply its number of people. Empty if the text is of another form.
     *
     * @param resources our roles, by the id or name of a BPSim resource
     * @param skills our roles, by a BPSim Role that they have
     */
    static List<Helpers> read(String text, Map<String, String> resources, Map<String, Set<String>> skills) {
        List<Helpers> requests = REQUEST.matcher(text)
                .results()
                .map(request -> request(request, resources, skills))
                .toList();
        String between = REQUEST.matcher(text).replaceAll(" ");
        if (requests.size() < 2 || !EITHER.matcher(between).find()) {
            return requests;
        }
        boolean plainChoice = !BOTH.matcher(between).find()
                && requests.stream().map(Helpers::count).distinct().count() == 1;
        return plainChoice
                ? List.of(new Helpers(
                        requests.stream()
                                .flatMap(request -> request.from().stream())
                                .distinct()
                                .toList(),
                        requests.get(0).count()))
                : List.of();
    }

    private static Helpers request(
            MatchResult request, Map<String, String> resources, Map<String, Set<String>> skills) {
        List<String> names = new ArrayList<>(TOKEN.matcher(request.group(2))
                .results()
                .map(MatchResult::group)
                .toList());
        boolean counted = names.size() > 1 && names.get(names.size() - 1).matches("\\d{1,9}");
        int count = counted ? Integer.parseInt(names.remove(names.size() - 1)) : 1;
        Set<String> roles = new LinkedHashSet<>(resources.values());
        for (String quoted : names) {
            String name = quoted.replaceAll("^['\"]|['\"]$", "");
            Set<String> named = request.group(1) != null
                    ? skills.get(name)
                    : resources.containsKey(name) ? Set.of(resources.get(name)) : null;
            if (named == null) {
                throw new IllegalArgumentException(
                        "its Selection asks for '%s', which is no resource or role. Define it.".formatted(name));
            }
            roles.retainAll(named);
        }
        return new Helpers(List.copyOf(roles), count);
    }
}
