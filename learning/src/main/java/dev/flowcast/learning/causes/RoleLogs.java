package dev.flowcast.learning.causes;

import dev.flowcast.learning.staff.Assignment;
import dev.flowcast.learning.staff.IdleTimes;
import dev.flowcast.learning.staff.Person;
import dev.flowcast.learning.times.MinedLog;
import dev.flowcast.mining.causes.LoggedTask;
import dev.flowcast.mining.causes.LoggedTask.Origin;
import dev.flowcast.mining.causes.RoleLog;
import dev.flowcast.mining.load.Order;
import dev.flowcast.mining.load.TaskTable;
import dev.flowcast.mining.replay.ReplayedCase;
import dev.flowcast.models.features.WeekTime;
import dev.flowcast.simulator.parameters.Activity;
import dev.flowcast.simulator.time.Interval;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Cuts one role out of a log, on the role's own clock. */
final class RoleLogs {

    /** A pause this small beside the work, and a minute at most, is a change of task and not idleness. */
    private static final double CHANGEOVER = 0.02;

    /** Allows for a log that is kept in whole minutes. */
    private static final double LONGEST_CHANGEOVER_SECONDS = 60;

    private final MinedLog log;
    private final TaskTable tasks;
    private final int[][] byActivity;
    private final int[][] byPerson;
    private final int[] priorityOfCase;
    private final Set<Integer> inRuns;
    private final boolean startsAreEstimates;
    private final WeekTime week;
    private final IdleTimes.Around idle;

    /** @param tasks the log's number for each of the role log's tasks */
    record Cut(RoleLog log, int[] tasks) {}

    RoleLogs(MinedLog log, int[] priorityOfCase, Set<Integer> inRuns, boolean startsAreEstimates, ZoneId zone) {
        week = new WeekTime(zone);
        this.startsAreEstimates = startsAreEstimates;
        this.log = log;
        this.priorityOfCase = priorityOfCase;
        this.inRuns = inRuns;
        tasks = log.tasks();
        byActivity = tasks.tasksByActivity();
        byPerson = tasks.tasksByResource();
        idle = IdleTimes.aroundStarts(tasks, log.staff());
    }

    Cut of(Team team, @Nullable GivingUp givingUp) {
        int[] own = inOrder(IntStream.concat(
                team.activities().stream().flatMapToInt(activity -> Arrays.stream(byActivity[activity])),
                givingUp == null ? IntStream.empty() : Arrays.stream(givingUp.leavers())));
        Map<Integer, Integer> positions = new HashMap<>();
        Map<List<Integer>, Integer> kinds = new HashMap<>();
        Map<QueueKey, Integer> queues = new LinkedHashMap<>();
        List<LoggedTask> logged = new ArrayList<>();
        for (int task : own) {
            boolean gaveUp = givingUp != null && tasks.activity(task) == givingUp.instead();
            int activity = givingUp != null && gaveUp ? givingUp.activity() : tasks.activity(task);
            int cause = tasks.cause(task);
            Origin origin = cause == ReplayedCase.ARRIVAL
                    ? Origin.OPENS_CASE
                    : gaveUp ? Origin.GAVE_UP : inRuns.contains(activity) ? Origin.IN_A_RUN : Origin.FOLLOWS;
            double start = team.at(tasks.start(task));
            double enabled = origin == Origin.OPENS_CASE ? start : Math.min(start, team.at(tasks.enabled(task)));
            logged.add(new LoggedTask(
                    enabled,
                    start,
                    gaveUp ? start : Math.max(start, team.at(tasks.end(task))),
                    gaveUp ? -1 : team.people().indexOf(tasks.resource(task)),
                    positions.getOrDefault(cause, -1),
                    tasks.caseOf(task),
                    activity,
                    queues.computeIfAbsent(
                            new QueueKey(
                                    activity,
                                    priorityOfCase[tasks.caseOf(task)],
                                    log.staff()
                                            .skilled(
                                                    activity,
                                                    tasks.cases()
                                                            .get(tasks.caseOf(task))
                                                            .trace())),
                            queue -> queues.size()),
                    kinds.computeIfAbsent(
                            List.of(activity, cause < 0 ? cause : tasks.activity(cause)), kind -> kinds.size()),
                    priorityOfCase[tasks.caseOf(task)],
                    hour(task),
                    gaveUp ? enabled : team.at(Math.max(tasks.enabled(task), idle.last()[task])),
                    origin));
            positions.put(task, positions.size());
        }
        double work = logged.stream()
                .mapToDouble(task -> task.end() - task.start())
                .average()
                .orElseThrow();
        return new Cut(
                new RoleLog(
                        logged,
                        members(team, own),
                        queues.keySet().stream()
                                .map(key -> queue(key, givingUp))
                                .toList(),
                        Math.max(1, Math.min(LONGEST_CHANGEOVER_SECONDS, CHANGEOVER * work)),
                        startsAreEstimates,
                        team.activities().stream().anyMatch(log.staff()::worksInRuns)),
                own);
    }

    /** The delays before one activity, as if they were waits for a role without people. */
    RoleLog delaysOf(Team team, int activity, IntToDoubleFunction seconds) {
        List<LoggedTask> logged = new ArrayList<>();
        for (int task : inOrder(
                Arrays.stream(byActivity[activity]).filter(task -> tasks.cause(task) != ReplayedCase.ARRIVAL))) {
            double enabled = team.at(tasks.enabled(task));
            double ready = enabled + seconds.applyAsDouble(task);
            logged.add(new LoggedTask(
                    enabled,
                    ready,
                    ready,
                    -1,
                    -1,
                    logged.size(),
                    activity,
                    0,
                    0,
                    0,
                    hour(task),
                    ready,
                    Origin.FOLLOWS));
        }
        return new RoleLog(
                logged,
                List.of(),
                List.of(new RoleLog.Queue(tasks.activities().get(activity), Activity.DEFAULT)),
                1,
                false,
                false);
    }

    /** Where only the logged queue counts: half way from the last moment at which somebody was free. */
    double visibleDelay(Team team, int task) {
        double enabled = team.at(tasks.enabled(task));
        long free = idle.last()[task];
        return free <= tasks.enabled(task)
                ? 0
                : Math.max(0, (team.at(free) + team.at(tasks.start(task))) / 2 - enabled);
    }

    private int[] inOrder(IntStream some) {
        int[] all = some.sorted().toArray();
        return Arrays.stream(Order.by(Arrays.stream(all)
                        .mapToLong(task -> tasks.cause(task) < 0 ? tasks.start(task) : tasks.enabled(task))
                        .toArray()))
                .map(i -> all[i])
                .toArray();
    }

    private int hour(int task) {
        return (int) (week.intoWeek(tasks.enabled(task)) % WeekTime.DAY / WeekTime.HOUR);
    }

    private List<RoleLog.Member> members(Team team, int[] own) {
        long from = tasks.enabled(own[0]) - WeekTime.WEEK;
        long until = Arrays.stream(own).mapToLong(tasks::end).max().orElseThrow();
        List<RoleLog.Member> members = new ArrayList<>();
        for (int index : team.people()) {
            Person person = log.staff().people().get(index);
            List<Interval> onDuty = new ArrayList<>(person.onDuty().shiftsBetween(from, until));
            // A replay that is slower than the log must still be able to finish.
            onDuty.add(new Interval(until, until + (until - from)));
            List<Interval> elsewhere = Arrays.stream(byPerson[index])
                    .filter(task -> tasks.end(task) > tasks.start(task)
                            && !team.activities().contains(tasks.activity(task)))
                    .mapToObj(task -> new Interval(tasks.start(task), tasks.end(task)))
                    .toList();
            members.add(new RoleLog.Member(
                    person.name(), person.capacity(), team.onItsClock(onDuty), team.onItsClock(elsewhere)));
        }
        return members;
    }

    private record QueueKey(int activity, int priority, Set<Integer> people) {}

    private RoleLog.Queue queue(QueueKey key, @Nullable GivingUp givingUp) {
        Assignment assignment = log.staff().assignments().get(key.activity());
        Map<String, Double> weights = new TreeMap<>();
        assignment
                .shares()
                .forEach((person, share) -> weights.put(tasks.resources().get(person), share));
        Activity settings = Activity.DEFAULT
                .withPriority(key.priority())
                .withKeepsHandler(assignment.keepsHandler())
                .withWeights(weights)
                .withResources(key.people().stream().map(tasks.resources()::get).toList());
        return new RoleLog.Queue(
                tasks.activities().get(key.activity()),
                givingUp != null && givingUp.activity() == key.activity()
                        ? settings.withPatience(givingUp.setting(""))
                        : settings);
    }
}
