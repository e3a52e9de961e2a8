package dev.flowcast.learning.causes;

import dev.flowcast.learning.times.MinedLog;
import dev.flowcast.learning.times.ObservedTimes;
import dev.flowcast.mining.causes.Explanation;
import dev.flowcast.mining.causes.RoleCauses;
import dev.flowcast.mining.causes.UnseenWork;
import dev.flowcast.mining.load.TaskTable;
import dev.flowcast.models.features.WeekTime;
import dev.flowcast.models.timing.WorkClock;
import dev.flowcast.simulator.parameters.Parameters;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/**
 * The causes found in a log.
 *
 * @param roles those whose logged queue does not explain their waits
 * @param outside by activity
 * @param runs by activity
 * @param unseen for the roles in which no other work was found
 */
public record WaitCauses(
        MinedLog log,
        ZoneId zone,
        List<Team> teams,
        List<OfRole> roles,
        Map<Integer, OfActivity> outside,
        Map<Integer, ScheduledRun> runs,
        List<GivingUp> givingUp,
        Map<Team, UnseenWork> unseen,
        PiledWork bursts) {
    /** Leaves room for the odd wait that outlasts a day. */
    private static final double NEARLY_ALL = 0.9;

    /** @param tasks the log's number for each task of {@code found} */
    record OfRole(Team team, RoleCauses found, int[] tasks, double visibleLoad) {
        Explanation explanation() {
            return found.chosen().explanation();
        }
    }

    /** @param plainShare of the delays that the role's own explanation leaves */
    record OfActivity(Team team, RoleCauses found, double plainShare) {}

    /** Nothing but the logged queues and plain delay. */
    public static WaitCauses none(MinedLog log, Parameters staffed, ZoneId zone) {
        return new WaitCauses(
                log,
                zone,
                Team.of(log, staffed, zone),
                List.of(),
                Map.of(),
                Map.of(),
                List.of(),
                Map.of(),
                PiledWork.NONE);
    }

    public WaitCauses withLog(MinedLog reweighted) {
        return new WaitCauses(reweighted, zone, teams, roles, outside, runs, givingUp, unseen, bursts);
    }

    /**
     * Roles were fitted one by one, on logged input. This corrects their loads for what the whole process makes of them.
     *
     * @param excess for some activities, the logarithm of their simulated mean wait over the logged one
     */
    public WaitCauses corrected(ToDoubleFunction<Set<Integer>> excess) {
        Map<Integer, OfActivity> parties = new TreeMap<>(outside);
        parties.replaceAll((activity, party) -> new OfActivity(
                party.team, party.found.corrected(excess.applyAsDouble(Set.of(activity))), party.plainShare));
        return new WaitCauses(
                log,
                zone,
                teams,
                roles.stream()
                        .map(role -> role.explanation().hasMechanism()
                                        && Collections.disjoint(role.found.probed(), outside.keySet())
                                ? new OfRole(
                                        role.team,
                                        role.found.corrected(excess.applyAsDouble(role.found.probed())),
                                        role.tasks,
                                        role.visibleLoad)
                                : role)
                        .toList(),
                parties,
                runs,
                givingUp,
                unseen,
                bursts);
    }

    /** Whether the activity has people, and its waits have not been put down to plain delay. */
    public boolean queues(int activity) {
        return !log.staff().performers().get(activity).isEmpty()
                && roles.stream()
                        .noneMatch(role -> role.team.activities().contains(activity)
                                && !role.explanation().hasMechanism());
    }

    /** By the role's number. */
    public List<String> roleNames() {
        return teams.stream()
                .map(team -> team.name().isEmpty() ? "nobody in particular" : team.name())
                .toList();
    }

    public boolean hasHiddenLoad() {
        return !mechanisms().isEmpty() || !outside.isEmpty();
    }

    List<OfRole> mechanisms() {
        return roles.stream().filter(role -> role.explanation().hasMechanism()).toList();
    }

    /** Whether a mechanism accounts for how the activity's waits answer to load. */
    public boolean explains(int activity) {
        return bursts.sittings().containsKey(activity)
                || outside.containsKey(activity)
                || runs.containsKey(activity)
                || givingUp.stream().anyMatch(leaving -> leaving.instead() == activity)
                || hasHiddenQueue(activity);
    }

    /** Whether other work or spells hold up its tasks. */
    public boolean hasHiddenQueue(int activity) {
        return !outside.containsKey(activity)
                && !runs.containsKey(activity)
                && mechanisms().stream().anyMatch(role -> role.team.activities().contains(activity));
    }

    /** What is left to plain delay. */
    public ObservedTimes remaining(ObservedTimes delays) {
        TaskTable tasks = log.tasks();
        List<WorkClock> clocks = new ArrayList<>(delays.clocks());
        int[][] byActivity = tasks.tasksByActivity();
        double[] low = delays.low().clone();
        double[] high = delays.high().clone();
        for (OfRole role : mechanisms()) {
            role.team.activities().forEach(activity -> clocks.set(activity, clockOf(role.team, byActivity[activity])));
            for (int i = 0; i < role.tasks.length; i++) {
                low[role.tasks[i]] = role.found.delays()[i];
                high[role.tasks[i]] = role.found.delays()[i];
            }
        }
        WeekTime week = new WeekTime(zone);
        runs.keySet().forEach(activity -> clocks.set(activity, WorkClock.WALL));
        BitSet leavers = new BitSet();
        givingUp.forEach(leaving -> Arrays.stream(leaving.leavers()).forEach(leavers::set));
        for (int task = 0; task < low.length; task++) {
            ScheduledRun run = runs.get(tasks.activity(task));
            if (run != null) {
                low[task] = Math.max(0, run.missed(tasks.start(task), week) - tasks.enabled(task)) / 1000.0;
                high[task] = (tasks.start(task) - tasks.enabled(task)) / 1000.0;
            } else if (leavers.get(task) || bursts.tasks().get(task) || outside.containsKey(tasks.activity(task))) {
                OfActivity party = outside.get(tasks.activity(task));
                low[task] = party == null ? 0 : party.plainShare() * low[task];
                high[task] = party == null ? 0 : party.plainShare() * high[task];
            }
        }
        return new ObservedTimes(clocks, low, high);
    }

    /** Delays were measured on the team's clock. Where no logged wait outlasts the day, no simulated one should. */
    private WorkClock clockOf(Team team, int[] ofActivity) {
        TaskTable tasks = log.tasks();
        double onDuty = Arrays.stream(ofActivity)
                .mapToDouble(task -> team.at(tasks.start(task)) - team.at(tasks.enabled(task)))
                .sum();
        double elapsed = Arrays.stream(ofActivity)
                .mapToDouble(task -> (tasks.start(task) - tasks.enabled(task)) / 1000.0)
                .sum();
        return onDuty > NEARLY_ALL * elapsed ? WorkClock.WALL : WorkClock.of(team.hours());
    }

    /** The tasks, in cases that chose the queue which they later left. */
    public TaskTable asIntended() {
        TaskTable tasks = log.tasks();
        for (GivingUp leaving : givingUp) {
            tasks = tasks.withCases(leaving.asIntended(tasks));
        }
        return tasks;
    }
}
