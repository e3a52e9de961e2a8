package dev.flowcast.learning.causes;

import dev.flowcast.io.InputException;
import dev.flowcast.learning.Ingredient;
import dev.flowcast.learning.TrainingOptions;
import dev.flowcast.learning.causes.WaitCauses.OfActivity;
import dev.flowcast.learning.causes.WaitCauses.OfRole;
import dev.flowcast.learning.times.MinedLog;
import dev.flowcast.mining.causes.Cause;
import dev.flowcast.mining.causes.CauseFinder;
import dev.flowcast.mining.causes.KnownCauses;
import dev.flowcast.mining.causes.Quantity;
import dev.flowcast.mining.causes.RoleCauses;
import dev.flowcast.mining.causes.RoleLog;
import dev.flowcast.mining.causes.UnseenWork;
import dev.flowcast.mining.load.TaskTable;
import dev.flowcast.models.features.WeekTime;
import dev.flowcast.simulator.Replications;
import dev.flowcast.simulator.parameters.Parameters;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Looks for the causes of waiting in a log, role by role and side by side. */
public record CauseSearch(
        MinedLog log,
        TrainingOptions options,
        RoleLogs logs,
        List<GivingUp> givingUp,
        Set<Integer> inRuns,
        Set<Integer> neverDelayed) {
    /** Twenty tasks for each of the ten periods that give the signs their errors. */
    private static final int FEWEST_FOR_A_PARTY = 200;

    public static WaitCauses find(
            MinedLog log,
            Parameters staffed,
            int[] priorityOfCase,
            Set<Integer> neverDelayed,
            Function<int[], double[]> weightsOfWaits,
            TrainingOptions given) {
        TaskTable tasks = log.tasks();
        TrainingOptions options = given.withKnown(given.known().under(staffed));
        options.known().requireAmong(staffed.roles().keySet(), tasks.activities());
        Map<Integer, ScheduledRun> runs = new TreeMap<>();
        int[][] byActivity = tasks.tasksByActivity();
        WeekTime week = new WeekTime(options.zone());
        IntStream.range(0, byActivity.length)
                .forEach(activity ->
                        ScheduledRun.find(tasks, byActivity[activity], week).ifPresent(run -> runs.put(activity, run)));
        CauseSearch search = new CauseSearch(
                log,
                options,
                new RoleLogs(log, priorityOfCase, runs.keySet(), staffed.timedFromFirstEnd(), options.zone()),
                GivingUp.find(tasks, log.staff()),
                runs.keySet(),
                neverDelayed);
        List<Team> teams = Team.of(log, staffed, options.zone());
        WaitCauses all = new WaitCauses(
                log,
                options.zone(),
                teams,
                new ArrayList<>(),
                new TreeMap<>(),
                runs,
                new ArrayList<>(),
                new LinkedHashMap<>(),
                options.uses(Ingredient.OWN_QUEUES) ? PiledWork.find(log, weightsOfWaits) : PiledWork.NONE);
        for (WaitCauses part : Replications.run(
                teams.size(), Runtime.getRuntime().availableProcessors(), team -> search.in(teams.get(team)))) {
            all.roles().addAll(part.roles());
            all.outside().putAll(part.outside());
            all.unseen().putAll(part.unseen());
            all.givingUp().addAll(part.givingUp());
        }
        return all;
    }

    private WaitCauses in(Team team) {
        List<String> names = log.tasks().activities();
        GivingUp leaving = givingUp.stream()
                .filter(one -> team.activities().contains(one.activity()))
                .findFirst()
                .orElse(null);
        RoleLogs.Cut cut = logs.of(team, leaving);
        KnownCauses known = options.known()
                .ofRole(team.name(), team.activities().stream().map(names::get).toList());
        boolean ownQueue =
                known.given().values().isEmpty() && team.activities().stream().anyMatch(neverDelayed::contains);
        Optional<OfRole> role = ownQueue || cut.log().members().isEmpty()
                ? Optional.empty()
                : fit(cut.log(), team, known)
                        .map(found ->
                                new OfRole(team, found, cut.tasks(), cut.log().visibleLoad()));
        Optional<OfRole> explained = role.filter(found -> found.explanation().hasMechanism());
        requireFitted(known.given().values().isEmpty() || explained.isPresent(), team.name());
        Map<Integer, Double> delays = new HashMap<>();
        explained.ifPresent(found -> IntStream.range(0, found.tasks().length)
                .forEach(i -> delays.put(found.tasks()[i], found.found().delays()[i])));

        Map<Integer, OfActivity> outside = new TreeMap<>();
        for (int activity : team.activities()) {
            KnownCauses ofActivity = options.known().ofActivity(names.get(activity));
            boolean tried = ofActivity == KnownCauses.NOTHING
                    && role.filter(found -> found.found().triedOutside()
                                    && found.found().probed().contains(activity))
                            .isPresent();
            Optional<RoleCauses> party = role.map(OfRole::found);
            if (!tried) {
                RoleLog alone = logs.delaysOf(
                        team,
                        activity,
                        task -> explained.isPresent() ? delays.getOrDefault(task, 0.0) : logs.visibleDelay(team, task));
                // Without anybody's hours, every night looks like a queue.
                boolean enough = ofActivity.required().isEmpty()
                        ? alone.tasks().size() >= FEWEST_FOR_A_PARTY
                                && !log.staff().people().isEmpty()
                        : !alone.tasks().isEmpty();
                party = enough
                                && !inRuns.contains(activity)
                                && givingUp.stream().noneMatch(one -> one.instead() == activity)
                        ? fit(alone, team, ofActivity)
                        : Optional.empty();
            }
            party.filter(found -> found.chosen().explanation().has(Cause.OUTSIDE_QUEUE))
                    .ifPresent(found -> outside.put(
                            activity,
                            new OfActivity(
                                    team,
                                    found,
                                    tried ? 1 : found.chosen().explanation().get(Quantity.DELAY_SHARE))));
            requireFitted(ofActivity.required().isEmpty() || outside.containsKey(activity), names.get(activity));
        }
        boolean open = !ownQueue && explained.isEmpty() && !known.excluded().contains(Cause.OTHER_WORK);
        // Patience runs only in the queue, so it would never run out during a plain delay.
        boolean queues = !cut.log().members().isEmpty() && (role.isEmpty() || explained.isPresent());
        return new WaitCauses(
                log,
                options.zone(),
                List.of(team),
                role.stream().toList(),
                outside,
                Map.of(),
                queues ? Stream.ofNullable(leaving).toList() : List.of(),
                open ? Map.of(team, UnseenWork.of(cut.log())) : Map.of(),
                PiledWork.NONE);
    }

    private static void requireFitted(boolean fitted, String subject) {
        if (!fitted) {
            throw new InputException(
                    "The log has too few waits for '%s' to fit around what is known of it. Leave it out of --known, and set it in the model's parameters.json."
                            .formatted(subject));
        }
    }

    private Optional<RoleCauses> fit(RoleLog role, Team team, KnownCauses known) {
        return CauseFinder.find(role, team.at(log.steadyFrom()), team.at(log.steadyUntil()), known, options.seed());
    }
}
