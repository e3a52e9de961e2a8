package dev.flowcast.learning.causes;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.flowcast.learning.staff.StaffParameters;
import dev.flowcast.mining.causes.Explanation;
import dev.flowcast.mining.causes.Explanation.Cause;
import dev.flowcast.mining.causes.Explanation.Quantity;
import dev.flowcast.mining.causes.Fit;
import dev.flowcast.mining.causes.RoleCauses;
import dev.flowcast.models.findings.WaitFindings;
import dev.flowcast.models.findings.WaitFindings.Rival;
import dev.flowcast.simulator.parameters.Activity;
import dev.flowcast.simulator.parameters.OtherWork;
import dev.flowcast.simulator.parameters.OutsideQueue;
import dev.flowcast.simulator.parameters.Parameters;
import dev.flowcast.simulator.parameters.Patience;
import dev.flowcast.simulator.parameters.Resource;
import dev.flowcast.simulator.parameters.Spells;
import dev.flowcast.simulator.random.Distribution;
import dev.flowcast.simulator.time.WorkCalendar;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Writes causes as the ordinary settings of a parameter file, and their rivals as scenarios. */
public record CauseSettings(WaitCauses causes) {
    /** Above any case's priority: the person who has just finished takes it before looking at the queue. */
    private static final int STRAIGHT_ON = 10;

    private static final double LEAST_UNSEEN_SHARE = 0.1;

    public Parameters addTo(Parameters staffed) {
        List<String> names = causes.log().tasks().activities();
        Parameters parameters = staffed;
        for (WaitCauses.OfRole role : causes.mechanisms()) {
            parameters = withMechanism(parameters, role);
        }
        for (Map.Entry<Integer, WaitCauses.OfActivity> entry : causes.outside().entrySet()) {
            Team team = entry.getValue().team();
            RoleCauses found = entry.getValue().found();
            Explanation party = found.chosen().explanation();
            WorkCalendar hours = team.hours().alwaysOpen()
                    ? WorkCalendar.ALWAYS
                    : StaffParameters.calendar(team.hours(), causes.zone())
                            .withName("Outside hours of " + names.get(entry.getKey()));
            parameters = changed(
                    parameters,
                    entry.getKey(),
                    activity -> activity.withOutsideQueue(new OutsideQueue(
                            party.servers(),
                            lognormal(found.outsideWork(), party.get(Quantity.OUTSIDE_SPREAD)),
                            hours,
                            disorder(party))));
        }
        for (Map.Entry<Integer, Run> run : causes.runs().entrySet()) {
            parameters = changed(
                    parameters,
                    run.getKey(),
                    activity -> activity.withRuns(
                            StaffParameters.calendar(run.getValue().slots(), causes.zone())
                                    .withName("Runs of " + names.get(run.getKey()))));
        }
        for (GivingUp leaving : causes.givingUp()) {
            parameters = changed(
                    parameters,
                    leaving.activity(),
                    activity -> activity.withPatience(new Patience(leaving.patience(), names.get(leaving.instead()))));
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
                scenario.putObject("otherWork")
                        .putObject(team.name())
                        .put("share", work.share() * focus(team, causes.unseen().keySet()))
                        .set("duration", json(work.jobSeconds(), Explanation.JOB_SPREAD));
                rivals.add(new Rival(
                        Rival.Kind.UNSEEN_WORK,
                        team.name(),
                        WaitFindings.settingsOf(team.name(), parameters),
                        scenario));
            }
        });
        return rivals;
    }

    private Parameters withMechanism(Parameters before, WaitCauses.OfRole role) {
        Explanation explanation = role.explanation();
        List<String> members = before.roles().getOrDefault(role.team().name(), List.of());
        Parameters parameters = before;
        if (explanation.has(Cause.OTHER_WORK)) {
            Map<String, OtherWork> all = new LinkedHashMap<>(before.otherWork());
            double share = explanation.get(Quantity.OTHER_WORK_SHARE)
                    * focus(
                            role.team(),
                            causes.mechanisms().stream()
                                    .filter(other -> other.explanation().has(Cause.OTHER_WORK))
                                    .map(WaitCauses.OfRole::team)
                                    .toList());
            all.put(
                    role.team().name(),
                    new OtherWork(
                            rounded(share),
                            before.resources().stream()
                                    .filter(person -> members.contains(person.name()))
                                    .mapToInt(Resource::capacity)
                                    .sum(),
                            lognormal(explanation.get(Quantity.JOB_LENGTH), Explanation.JOB_SPREAD),
                            disorder(explanation)));
            parameters = parameters.withOtherWork(all);
        }
        if (explanation.has(Cause.PART_TIME)) {
            Spells spells = new Spells(
                    rounded(explanation.get(Quantity.SPELL_SHARE)), millis(explanation.get(Quantity.SPELL_LENGTH)));
            // Somebody in two roles keeps the spells of the busier one.
            parameters = parameters.withResources(parameters.resources().stream()
                    .map(person -> members.contains(person.name()) && person.spells() == null
                            ? person.withSpells(spells)
                            : person)
                    .toList());
        }
        for (int index : role.team().activities()) {
            parameters = changed(
                    parameters,
                    index,
                    activity -> role.found().kept().contains(index)
                            ? activity.withPriority(STRAIGHT_ON)
                            : activity.withDisorder(disorder(explanation)));
        }
        return parameters;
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
        String name = role.team().name();
        scenario.putObject("otherWork").putNull(name);
        scenario.putObject("roles").putObject(name).putNull("spells");
        if (rival.has(Cause.OTHER_WORK)) {
            scenario.putObject("otherWork")
                    .putObject(name)
                    .put(
                            "share",
                            rival.get(Quantity.OTHER_WORK_SHARE)
                                    * focus(
                                            role.team(),
                                            causes.roles().stream()
                                                    .map(WaitCauses.OfRole::team)
                                                    .toList()))
                    .put("disorder", disorder(rival) / 1000)
                    .set("duration", json(rival.get(Quantity.JOB_LENGTH), Explanation.JOB_SPREAD));
        }
        if (rival.has(Cause.PART_TIME)) {
            scenario.putObject("roles")
                    .putObject(name)
                    .putObject("spells")
                    .put("share", rival.get(Quantity.SPELL_SHARE))
                    .put("length", millis(rival.get(Quantity.SPELL_LENGTH)) / 1000);
        }
        ObjectNode activities = scenario.putObject("activities");
        for (int probed : role.found().probed()) {
            ObjectNode activity =
                    activities.putObject(causes.log().tasks().activities().get(probed));
            activity.put(
                    "delayFactor",
                    rival.get(Quantity.DELAY_SHARE)
                            / Math.max(
                                    0.01,
                                    role.explanation().hasMechanism()
                                            ? role.explanation().get(Quantity.DELAY_SHARE)
                                            : 1));
            if (role.explanation().has(Cause.OUTSIDE_QUEUE)) {
                activity.putNull("outsideQueue");
            }
        }
        return scenario;
    }

    private Parameters changed(Parameters parameters, int activity, UnaryOperator<Activity> change) {
        String name = causes.log().tasks().activities().get(activity);
        return parameters.withActivity(
                name, change.apply(parameters.activities().getOrDefault(name, Activity.DEFAULT)));
    }

    private static long disorder(Explanation explanation) {
        return millis(explanation.get(Quantity.DISORDER));
    }

    private static Distribution lognormal(double seconds, double spread) {
        return new Distribution.LogNormal(millis(seconds), millis(seconds * spread));
    }

    private static ObjectNode json(double seconds, double spread) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("type", "lognormal")
                .put("mean", millis(seconds) / 1000)
                .put("sd", millis(seconds * spread) / 1000);
    }

    private static long millis(double seconds) {
        return 1000 * Math.max(1, Math.round(seconds));
    }

    private static double rounded(double share) {
        return Math.round(1000 * share) / 1000.0;
    }
}
