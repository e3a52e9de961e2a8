package dev.flowcast.learning.causes;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.flowcast.learning.staff.DiscoveredStaff;
import dev.flowcast.learning.staff.StaffParameters;
import dev.flowcast.mining.causes.Cause;
import dev.flowcast.mining.causes.Explanation;
import dev.flowcast.mining.causes.Fit;
import dev.flowcast.mining.causes.Quantity;
import dev.flowcast.mining.causes.RoleCauses;
import dev.flowcast.mining.causes.Settings;
import dev.flowcast.models.findings.WaitFindings;
import dev.flowcast.models.findings.WaitFindings.Rival;
import dev.flowcast.simulator.ProcessModel;
import dev.flowcast.simulator.parameters.Activity;
import dev.flowcast.simulator.parameters.Parameters;
import dev.flowcast.simulator.parameters.Resource;
import dev.flowcast.simulator.parameters.Sittings;
import dev.flowcast.simulator.scenario.Scenario;
import dev.flowcast.simulator.time.WorkCalendar;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Writes causes as the ordinary settings of a parameter file, and their rivals as scenarios. */
public record CauseSettings(WaitCauses causes) {

    /** Less other work than this is not worth a rival's runs. */
    private static final double LEAST_UNSEEN_SHARE = 0.1;

    public Parameters addTo(ProcessModel staffed) {
        List<String> names = causes.log().tasks().activities();
        ObjectNode scenario = JsonNodeFactory.instance.objectNode();
        Parameters parameters = staffed.parameters();
        // The busiest role comes last, so that somebody in two roles keeps its habits.
        for (int role = causes.mechanisms().size() - 1; role >= 0; role--) {
            write(causes.mechanisms().get(role), parameters, scenario);
        }
        for (Map.Entry<Integer, WaitCauses.OfActivity> entry : causes.outside().entrySet()) {
            WaitCauses.OfActivity party = entry.getValue();
            String hours = party.team().hours().isAlwaysOpen() ? "" : "Outside hours of " + names.get(entry.getKey());
            if (!hours.isEmpty()) {
                Map<String, WorkCalendar> calendars = new LinkedHashMap<>(parameters.calendars());
                calendars.put(hours, party.team().hours().withName(hours));
                parameters = parameters.withCalendars(calendars);
            }
            Cause.OUTSIDE_QUEUE.write(
                    party.found().chosen().explanation(),
                    Cause.Subject.ofActivity(
                            names.get(entry.getKey()), hours, party.found().secondsPerCase()),
                    scenario);
        }
        parameters = Scenario.of(scenario, "the causes of waiting")
                .apply(new ProcessModel(staffed.graph(), parameters))
                .parameters();
        for (Map.Entry<Integer, ScheduledRun> run : causes.runs().entrySet()) {
            parameters = changed(
                    parameters,
                    run.getKey(),
                    activity -> activity.withRuns(run.getValue()
                            .slots()
                            .calendar(causes.zone())
                            .withName("Runs of " + names.get(run.getKey()))));
        }
        DiscoveredStaff staff = causes.log().staff();
        for (int index = 0; index < names.size(); index++) {
            Map<String, Sittings> bursts =
                    StaffParameters.byName(causes.bursts().sittings().getOrDefault(index, Map.of()), staff);
            Map<String, Double> shares =
                    StaffParameters.byName(staff.assignments().get(index).shares(), staff);

            // Dealing does not look at who is free, so it goes by plain shares.
            parameters = changed(
                    parameters,
                    index,
                    activity -> activity.dealt() > 0.5 || !bursts.isEmpty()
                            ? activity.withBursts(bursts).withWeights(shares)
                            : activity);
        }
        for (GivingUp leaving : causes.givingUp()) {
            parameters = changed(
                    parameters,
                    leaving.activity(),
                    activity -> activity.withPatience(leaving.setting(names.get(leaving.instead()))));
        }
        return parameters;
    }

    /** @param parameters as they are stored */
    public List<Rival> rivals(Parameters parameters) {
        List<Rival> rivals = new ArrayList<>();
        for (WaitCauses.OfRole role : causes.roles()) {
            String name = role.team().name();
            Fit rival = role.found().rival();
            if (rival != null) {
                rivals.add(new Rival(
                        Rival.Kind.OTHER_CAUSE,
                        name,
                        WaitFindings.settingsOf(name, parameters),
                        towards(rival.explanation(), role)));
            }
        }
        causes.unseen().forEach((team, work) -> {
            if (work.share() >= LEAST_UNSEEN_SHARE) {
                ObjectNode scenario = JsonNodeFactory.instance.objectNode();
                Cause.OTHER_WORK.write(
                        work.explanation(),
                        Cause.Subject.ofRole(
                                team.name(),
                                List.of(),
                                0,
                                focus(team, causes.unseen().keySet())),
                        scenario);
                rivals.add(new Rival(
                        Rival.Kind.UNSEEN_WORK,
                        team.name(),
                        WaitFindings.settingsOf(team.name(), parameters),
                        scenario));
            }
        });
        return rivals;
    }

    private void write(WaitCauses.OfRole role, Parameters staffed, ObjectNode scenario) {
        List<String> members = staffed.roles().getOrDefault(role.team().name(), List.of());
        int seats = staffed.resources().stream()
                .filter(person -> members.contains(person.name()))
                .mapToInt(Resource::capacity)
                .sum();
        for (Cause cause : role.explanation().causes()) {
            if (cause.needsPeople()) {
                List<Team> alike = causes.mechanisms().stream()
                        .filter(other -> other.explanation().has(cause))
                        .map(WaitCauses.OfRole::team)
                        .toList();
                cause.write(
                        role.explanation(),
                        Cause.Subject.ofRole(
                                role.team().name(),
                                role.team().activities().stream()
                                        .map(causes.log().tasks().activities()::get)
                                        .toList(),
                                seats,
                                focus(role.team(), alike)),
                        scenario);
            }
        }
        for (int index : role.team().activities()) {
            String name = causes.log().tasks().activities().get(index);
            if (role.found().kept().contains(index)) {
                Settings.at(scenario, "activities", name).put("priority", RoleCauses.STRAIGHT_ON);
            } else {
                role.explanation().writeDisorder(List.of(name), scenario);
            }
        }
    }

    /** Somebody in several of these roles has their other work only once. */
    private static double focus(Team team, Collection<Team> among) {
        return team.people().stream()
                .mapToDouble(person -> 1.0
                        / among.stream()
                                .filter(other -> other.people().contains(person))
                                .count())
                .average()
                .orElse(1);
    }

    private ObjectNode towards(Explanation rival, WaitCauses.OfRole role) {
        ObjectNode scenario = JsonNodeFactory.instance.objectNode();
        double focus = focus(
                role.team(),
                causes.roles().stream().map(WaitCauses.OfRole::team).toList());
        double delayShare =
                role.explanation().hasMechanism() ? role.explanation().get(Quantity.DELAY_SHARE) : 1;
        for (int probed : role.found().probed()) {
            String name = causes.log().tasks().activities().get(probed);
            Cause.Subject subject = Cause.Subject.ofRole(role.team().name(), List.of(name), 0, focus);
            role.explanation().causes().forEach(cause -> cause.erase(subject, scenario));
            rival.causes().forEach(cause -> cause.write(rival, subject, scenario));
            Settings.at(scenario, "activities", name)
                    .put("delayFactor", rival.get(Quantity.DELAY_SHARE) / Math.max(0.01, delayShare));
        }
        return scenario;
    }

    private Parameters changed(Parameters parameters, int activity, UnaryOperator<Activity> change) {
        String name = causes.log().tasks().activities().get(activity);
        return parameters.withActivity(
                name, change.apply(parameters.activities().getOrDefault(name, Activity.DEFAULT)));
    }
}
