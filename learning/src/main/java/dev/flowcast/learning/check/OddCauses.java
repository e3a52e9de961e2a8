package dev.flowcast.learning.check;

import dev.flowcast.io.Durations;
import dev.flowcast.simulator.parameters.Breaks;
import dev.flowcast.simulator.parameters.Parameters;
import dev.flowcast.simulator.parameters.Resource;
import dev.flowcast.simulator.parameters.Spells;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds a cause of waiting that no manager would recognise. Such a one only uses up hours that nobody worked. */
final class OddCauses {
    private static final long MINUTE = 60_000;

    /** With the next two: set by judgement, far outside what a team would report. */
    private static final long SHORTEST_SPELL = 10 * MINUTE;

    private static final long SHORTEST_JOB = MINUTE;
    private static final long LONGEST_USUAL_BREAK = 120 * MINUTE;

    private OddCauses() {}

    /** In words that can follow "it has". */
    static Optional<String> in(Parameters parameters) {
        List<String> odd = new ArrayList<>();
        for (Resource person : parameters.resources()) {
            Spells spells = person.spells();
            if (spells != null && spells.share() < 1 && spells.length() < SHORTEST_SPELL) {
                odd.add("'%s' attend in spells of %s"
                        .formatted(team(person, parameters), Durations.format(spells.length())));
            }
            Breaks breaks = person.breaks();
            if (breaks != null && breaks.chance() > 0.5 && breaks.duration().mean() > LONGEST_USUAL_BREAK) {
                odd.add("'%s' take a break of %s after most tasks"
                        .formatted(
                                team(person, parameters),
                                Durations.format(breaks.duration().mean())));
            }
        }
        parameters.otherWork().forEach((role, work) -> {
            if (work.share() > 0 && work.duration().mean() < SHORTEST_JOB) {
                odd.add("'%s' do other work in jobs of %s"
                        .formatted(role, Durations.format(work.duration().mean())));
            }
        });
        return odd.stream().findFirst();
    }

    private static String team(Resource person, Parameters parameters) {
        return parameters.rolesOf(person.name()).stream().findFirst().orElse(person.name());
    }
}
