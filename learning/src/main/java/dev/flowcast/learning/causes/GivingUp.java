package dev.flowcast.learning.causes;

import static java.util.Objects.requireNonNull;

import dev.flowcast.learning.staff.DiscoveredStaff;
import dev.flowcast.mining.evidence.Evidence;
import dev.flowcast.mining.load.TaskTable;
import dev.flowcast.mining.replay.ReplayedCase;
import dev.flowcast.simulator.parameters.Patience;
import dev.flowcast.simulator.time.Timetable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Cases that leave one activity's queue for another activity: more of them do, the longer the queue is.
 *
 * @param leavers the tasks of {@code instead} that had waited, or were turned away as nobody was on duty
 * @param patience in milliseconds
 * @param whenClosed the chance of giving up at once while nobody is on duty
 * @param whenShort the share that gave up among those who found the shorter half of the queues
 */
record GivingUp(
        int activity,
        int instead,
        int[] leavers,
        PatienceCurve patience,
        double whenClosed,
        double whenShort,
        double whenLong) {
    /** A mean patience is then known to about a sixth. */
    private static final int FEWEST = 40;

    /** Of the tasks that waited, those that had no other task beside them. */
    private static final double LEAST_ALONE = 0.8;

    static List<GivingUp> find(TaskTable tasks, DiscoveredStaff staff) {
        int[][] byActivity = tasks.tasksByActivity();
        BitSet alone = new BitSet();
        IntStream.range(0, tasks.size()).filter(task -> isAlone(tasks, task)).forEach(alone::set);
        List<GivingUp> found = new ArrayList<>();
        for (int instead = 0; instead < byActivity.length; instead++) {
            int[] leavers = Arrays.stream(byActivity[instead])
                    .filter(task -> tasks.start(task) > tasks.enabled(task) && alone.get(task))
                    .toArray();
            Set<Integer> before = Arrays.stream(leavers)
                    .mapToObj(task -> tasks.activity(tasks.cause(task)))
                    .collect(Collectors.toSet());
            // The queue that they were in is that of the commonest other task at their place.
            int[] served = Arrays.stream(byActivity)
                    .filter(other -> other.length > 0)
                    .map(other -> Arrays.stream(other)
                            .filter(task -> leavers.length >= FEWEST
                                    && alone.get(task)
                                    && before.contains(tasks.activity(tasks.cause(task))))
                            .toArray())
                    .max(Comparator.comparingInt(other -> other.length))
                    .orElse(new int[0]);
            if (served.length > 0
                    && leavers.length
                            >= LEAST_ALONE
                                    * Arrays.stream(byActivity[instead])
                                            .filter(task -> tasks.start(task) > tasks.enabled(task))
                                            .count()) {
                int activity = tasks.activity(served[0]);
                if (!staff.performers().get(activity).isEmpty()
                        && staff.roleOfActivity()[activity] != staff.roleOfActivity()[instead]
                        && found.stream()
                                .noneMatch(other ->
                                        staff.roleOfActivity()[other.activity] == staff.roleOfActivity()[activity])) {
                    judged(
                                    tasks,
                                    staff,
                                    served,
                                    leavers,
                                    Arrays.stream(byActivity[instead])
                                            .filter(task -> isAlone(tasks, task))
                                            .toArray())
                            .ifPresent(found::add);
                }
            }
        }
        return found;
    }

    /** The log's cases, with each leaver's choice as that of somebody who meant to be served. */
    List<ReplayedCase> asIntended(TaskTable tasks) {
        Map<Integer, List<ReplayedCase.Decision>> wayAfter = new HashMap<>();
        for (int task : tasks.tasksByActivity()[activity]) {
            if (isAlone(tasks, task)) {
                wayAfter.computeIfAbsent(tasks.activity(tasks.cause(task)), before -> decisionsBefore(tasks, task));
            }
        }
        List<ReplayedCase> cases = new ArrayList<>(tasks.cases());
        for (int task : leavers) {
            List<ReplayedCase.Decision> way = wayAfter.get(tasks.activity(tasks.cause(task)));
            ReplayedCase left = cases.get(tasks.caseOf(task));
            int cause = tasks.cause(task) - tasks.firstOf(tasks.caseOf(task));
            if (way != null) {
                cases.set(
                        tasks.caseOf(task),
                        new ReplayedCase(
                                left.trace(),
                                left.steps(),
                                Stream.concat(
                                                left.decisions().stream().filter(decision -> decision.cause() != cause),
                                                way.stream()
                                                        .map(decision -> new ReplayedCase.Decision(
                                                                decision.gateway(), decision.branch(), cause)))
                                        .toList(),
                                left.fits()));
            }
        }
        return cases;
    }

    private static List<ReplayedCase.Decision> decisionsBefore(TaskTable tasks, int task) {
        int cause = tasks.cause(task) - tasks.firstOf(tasks.caseOf(task));
        return tasks.cases().get(tasks.caseOf(task)).decisions().stream()
                .filter(decision -> decision.cause() == cause)
                .toList();
    }

    /** Whether it is the only task that the one before it enabled. */
    private static boolean isAlone(TaskTable tasks, int task) {
        int c = tasks.caseOf(task);
        return tasks.cause(task) != ReplayedCase.ARRIVAL
                && IntStream.range(tasks.firstOf(c), tasks.firstOf(c + 1))
                        .noneMatch(other -> other != task && tasks.cause(other) == tasks.cause(task));
    }

    /** @param others all tasks of the leavers' activity: taking only those that waited would favour busy times */
    private static Optional<GivingUp> judged(
            TaskTable tasks, DiscoveredStaff staff, int[] served, int[] leavers, int[] others) {
        int instead = tasks.activity(leavers[0]);
        int[] all = IntStream.concat(Arrays.stream(served), Arrays.stream(others))
                .boxed()
                .sorted(Comparator.comparingLong(tasks::enabled))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] ahead = new double[all.length];
        PriorityQueue<Long> starts = new PriorityQueue<>();
        for (int i = 0; i < all.length; i++) {
            while (!starts.isEmpty() && starts.peek() <= tasks.enabled(all[i])) {
                starts.poll();
            }
            ahead[i] = Math.log1p(starts.size());
            if (tasks.activity(all[i]) != instead) {
                starts.add(tasks.start(all[i]));
            }
        }
        double[] left = Arrays.stream(all)
                .mapToDouble(task -> tasks.activity(task) == instead ? 1 : 0)
                .toArray();
        if (!Evidence.OfEffect.GIVING_UP_IN_A_QUEUE.shows(Evidence.correlations(ahead, left))) {
            return Optional.empty();
        }
        double usual = Arrays.stream(ahead).average().orElseThrow();
        Function<Boolean, Double> share = longQueue -> IntStream.range(0, all.length)
                .filter(i -> ahead[i] > usual == longQueue)
                .mapToDouble(i -> left[i])
                .average()
                .orElse(0);
        int activity = tasks.activity(served[0]);
        List<Timetable> duty = staff.performers().get(activity).keySet().stream()
                .map(person -> staff.people().get(person).onDuty())
                .toList();
        IntPredicate atOnce = task -> tasks.activity(task) == instead && tasks.start(task) <= tasks.enabled(task);
        Map<Boolean, List<Integer>> byOpen = Arrays.stream(all)
                .boxed()
                .collect(Collectors.partitioningBy(
                        task -> duty.stream().anyMatch(person -> person.isOpen(tasks.enabled(task)))));
        int[] turnedAway = requireNonNull(byOpen.get(false)).stream()
                .mapToInt(Integer::intValue)
                .filter(atOnce)
                .toArray();
        // Some would have left at once at any hour, and that stays a matter of routing.
        double anyway = requireNonNull(byOpen.get(true)).stream()
                .mapToInt(task -> atOnce.test(task) ? 1 : 0)
                .average()
                .orElse(0);
        int closed = requireNonNull(byOpen.get(false)).size();
        int extra = (int) Math.max(0, turnedAway.length - anyway * closed);
        int[] meantToQueue = IntStream.concat(
                        Arrays.stream(leavers),
                        IntStream.range(0, extra).map(i -> turnedAway[(int) ((long) i * turnedAway.length / extra)]))
                .toArray();
        double[] waits = Arrays.stream(all)
                .mapToDouble(task -> tasks.start(task) - tasks.enabled(task))
                .toArray();
        return Optional.of(new GivingUp(
                activity,
                instead,
                meantToQueue,
                PatienceCurve.of(waits, i -> left[i] > 0),
                extra == 0 ? 0 : Math.min(1, extra / ((1 - anyway) * closed)),
                share.apply(false),
                share.apply(true)));
    }

    Patience setting(String goesOnWith) {
        return new Patience(patience.millis(), goesOnWith, Math.round(100 * whenClosed) / 100.0);
    }
}
