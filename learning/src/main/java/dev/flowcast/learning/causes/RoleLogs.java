package dev.flowcast.learning.causes;

import dev.flowcast.learning.staff.IdleTimes;
import dev.flowcast.learning.staff.Person;
import dev.flowcast.learning.staff.WeekSlots;
import dev.flowcast.learning.times.MinedLog;
import dev.flowcast.mining.causes.LoggedTask;
import dev.flowcast.mining.causes.LoggedTask.Origin;
import dev.flowcast.mining.causes.RoleLog;
import dev.flowcast.mining.load.Order;
import dev.flowcast.mining.load.TaskTable;
import dev.flowcast.mining.replay.ReplayedCase;
import dev.flowcast.models.features.WeekTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Cuts one role out of a log, on the role's own clock. */
final class RoleLogs {

    private static final double CHANGEOVER = 0.02;
    private static final double LONGEST_CHANGEOVER_SECONDS = 60;

    private final MinedLog log;
    private final TaskTable tasks;
    private final int[][] byActivity;
    private final int[][] byPerson;
    private final int[] priorityOfCase;
    private final Set<Integer> inRuns;
    private final boolean startsAreEstimates;
    private final IdleTimes.Around idle;

    /** @param tasks the log's number for each of the role log's tasks */
    record Cut(RoleLog log, int[] tasks) {}

    RoleLogs(MinedLog log, int[] priorityOfCase, Set<Integer> inRuns, boolean startsAreEstimates, WeekTime week) {
        this.startsAreEstimates = startsAreEstimates;
        this.log = log;
        this.priorityOfCase = priorityOfCase;
        this.inRuns = inRuns;
        tasks = log.tasks();
        byActivity = tasks.tasksByActivity();
        byPerson = tasks.tasksByResource();
        idle = IdleTimes.aroundStarts(tasks, log.staff(), week);
    }

    Cut of(Team team, @Nullable GivingUp givingUp) {
        int[] own = inOrder(IntStream.concat(
                team.activities().stream().flatMapToInt(activity -> Arrays.stream(byActivity[activity])),
                givingUp == null ? IntStream.empty() : Arrays.stream(givingUp.leavers())));
        Map<Integer, Integer> positions = new HashMap<>();
        Map<List<Integer>, Integer> kinds = new HashMap<>();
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
                    activity,
                    kinds.computeIfAbsent(
                            List.of(activity, cause < 0 ? cause : tasks.activity(cause)), kind -> kinds.size()),
                    priorityOfCase[tasks.caseOf(task)],
                    hour(task, team),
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
                        seats(team, own),
                        givingUp == null ? null : new RoleLog.Impatience(givingUp.activity(), givingUp.patience()),
                        Math.max(1, Math.min(LONGEST_CHANGEOVER_SECONDS, CHANGEOVER * work)),
                        startsAreEstimates),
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
                    enabled, ready, ready, -1, -1, activity, 0, 0, hour(task, team), ready, Origin.FOLLOWS));
        }
        return new RoleLog(logged, List.of(), null, 1, false);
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

    private int hour(int task, Team team) {
        return (int) (team.week().intoWeek(tasks.enabled(task)) % WeekTime.DAY / WeekTime.HOUR);
    }

    private List<RoleLog.Seat> seats(Team team, int[] own) {
        long from = tasks.enabled(own[0]) - WeekTime.WEEK;
        long until = Arrays.stream(own).mapToLong(tasks::end).max().orElseThrow();
        List<RoleLog.Seat> seats = new ArrayList<>();
        for (int position = 0; position < team.people().size(); position++) {
            int index = team.people().get(position);
            Person person = log.staff().people().get(index);

            double[] elsewhere = Arrays.stream(byPerson[index])
                    .filter(task -> !team.activities().contains(tasks.activity(task)))
                    .boxed()
                    .flatMapToDouble(task -> DoubleStream.of(
                            team.at(tasks.start(task)), Math.max(team.at(tasks.start(task)), team.at(tasks.end(task)))))
                    .toArray();
            double[] offDuty = offDuty(team, person, from, until);
            for (int seat = 0; seat < person.capacity(); seat++) {
                seats.add(new RoleLog.Seat(position, offDuty, seat == 0 ? elsewhere : new double[0]));
            }
        }
        return seats;
    }

    private static double[] offDuty(Team team, Person person, long from, long until) {
        DoubleStream.Builder spans = DoubleStream.builder();
        boolean off = false;
        boolean alwaysThere = person.hours().equals(team.hours()) && person.joined() < from && person.left() > until;
        for (long slot = from - Math.floorMod(from, WeekSlots.MILLIS);
                slot < until && !alwaysThere;
                slot += WeekSlots.MILLIS) {
            int inWeek = (int) (team.week().intoWeek(slot) / WeekSlots.MILLIS);
            boolean there =
                    person.hours().isOpen(inWeek) && slot + WeekSlots.MILLIS > person.joined() && slot <= person.left();
            if (team.hours().isOpen(inWeek) && there == off) {
                off = !there;
                spans.add(team.at(slot));
            }
        }
        return (off ? spans.add(team.at(until + WeekTime.DAY)) : spans).build().toArray();
    }
}
