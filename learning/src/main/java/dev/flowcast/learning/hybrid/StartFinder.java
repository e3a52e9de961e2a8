package dev.flowcast.learning.hybrid;

import dev.flowcast.learning.staff.DiscoveredStaff;
import dev.flowcast.learning.staff.Person;
import dev.flowcast.mining.estimate.GapMixture;
import dev.flowcast.mining.evidence.Evidence;
import dev.flowcast.mining.load.Order;
import dev.flowcast.mining.load.TaskTable;
import dev.flowcast.mining.replay.ReplayedCase;
import dev.flowcast.models.features.WeekTime;
import dev.flowcast.simulator.random.SplitMix;
import dev.flowcast.simulator.time.Timetable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.LongPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.jspecify.annotations.Nullable;

/**
 * Works out when the tasks of a log with one timestamp began. A task cannot have begun before it was enabled, nor
 * before its person's last end. The gap since then is all work only where the log shows that nothing delays the task,
 * or that the person had a queue to turn to. Any other gap is split into work and pause.
 */
final class StartFinder {
    /** A mean gap is then known to about a quarter. */
    private static final int FEWEST_GAPS = 15;

    /** Not zero, so that a few tasks that were closed late do not hide a queue. */
    private static final double MOST_PASSED = 0.05;

    /** About 10 %. In a large log, even a trifling difference would be beyond chance. */
    private static final double MOST_LOG_RATIO = 0.1;

    /** Enough gaps for the five numbers of a mixture. */
    private static final int FEWEST_QUEUED = 100;

    /** Tasks that were really in a queue mostly follow their person's last one at once. */
    private static final double LEAST_STRAIGHT_ON = 0.7;

    /** Without evidence, no more than a day's work is read into one gap. */
    private static final double LONGEST_GUESS = 8 * WeekTime.HOUR;

    private final TaskTable tasks;
    private final DiscoveredStaff staff;
    private final List<Timetable> onDuty;

    /** When each task's person last ended something; its enablement if never. */
    private final long[] free;

    private final long[] starts;
    private final Set<Integer> neverDelayed = new TreeSet<>();

    /** @param neverDelayed the tasks that are of a kind which starts whenever somebody is free for them */
    record Found(TaskTable tasks, Set<Integer> neverDelayed) {}

    private StartFinder(TaskTable tasks, DiscoveredStaff staff) {
        this.tasks = tasks;
        this.staff = staff;
        onDuty = staff.people().stream().map(Person::onDuty).toList();

        starts = IntStream.range(0, tasks.size()).mapToLong(tasks::start).toArray();
        free = IntStream.range(0, tasks.size()).mapToLong(tasks::enabled).toArray();
        for (int[] own : tasks.tasksByResource()) {
            int[] order = Order.by(Arrays.stream(own).mapToLong(tasks::end).toArray());
            for (int i = 1; i < order.length; i++) {
                free[own[order[i]]] = tasks.end(own[order[i - 1]]);
            }
        }
    }

    static Found withStarts(TaskTable tasks, DiscoveredStaff staff, long seed) {
        StartFinder finder = new StartFinder(tasks, staff);
        int[] roles = IntStream.range(0, tasks.size())
                .map(task -> tasks.resource(task) == TaskTable.NOBODY || tasks.start(task) < tasks.end(task)
                        ? -1
                        : finder.staff.roleOfActivity()[tasks.activity(task)])
                .toArray();
        SplitMix random = new SplitMix(seed);
        for (int[] ofRole : TaskTable.group(roles, tasks.activities().size())) {
            finder.estimate(ofRole, random);
        }
        return new Found(tasks.withStarts(finder.starts), finder.neverDelayed);
    }

    private void estimate(int[] ofRole, RandomGenerator random) {
        long[] idle = Arrays.stream(ofRole)
                .filter(task -> !opens(task) && free[task] < tasks.enabled(task) && isOnDuty(task, tasks.enabled(task)))
                .mapToLong(tasks::enabled)
                .sorted()
                .toArray();
        Set<Integer> prompt = new HashSet<>();
        grouped(ofRole, task -> List.of(tasks.activity(task), opens(task) ? -1 : tasks.activity(tasks.cause(task))))
                .stream()
                .filter(kind -> !opens(kind[0]) && isPrompt(kind, idle))
                .forEach(kind -> Arrays.stream(kind).forEach(prompt::add));
        neverDelayed.addAll(prompt);
        LongPredicate hadQueue = queueOf(prompt);
        Queued clearest = null;
        // A case's first task comes last, since it leans on the others.
        for (int[] ofActivity : grouped(ofRole, task -> List.of(tasks.activity(task))).stream()
                .sorted(Comparator.comparing(own -> opens(own[0])))
                .toList()) {
            IntPredicate allWork =
                    task -> prompt.contains(task) || earliest(task) == free[task] && hadQueue.test(free[task]);
            double[] pure = gaps(ofActivity, allWork);
            Queued queued = queued(ofActivity, allWork, pure);
            GapMixture mixture = queued != null
                    ? queued.mixture()
                    : mixture(ofActivity, allWork, pure, opens(ofActivity[0]) ? clearest : null);
            clearest = queued != null && (clearest == null || queued.gaps() > clearest.gaps()) ? queued : clearest;
            for (int task : ofActivity) {
                double gap = gap(task);
                if (gap > 0 && mixture != null) {
                    double work = allWork.test(task) ? gap : Math.min(LONGEST_GUESS, mixture.workIn(gap, random));
                    // A moment more, so that a pause until closing time ends at the next opening.
                    long pause = work == gap && isOnDuty(task, earliest(task))
                            ? 0
                            : hours(task).addWorkingTime(earliest(task), Math.round(gap - work + 1)) - earliest(task);
                    starts[task] = Math.min(tasks.end(task), earliest(task) + pause);
                }
            }
        }
    }

    /** @param share of the activity's tasks */
    private record Queued(GapMixture mixture, int gaps, double share) {}

    /** The tasks that were waiting as their person ended another show the work best, if they were really in a queue. */
    private @Nullable Queued queued(int[] ofActivity, IntPredicate allWork, double[] pure) {
        double[] gaps =
                gaps(ofActivity, task -> !allWork.test(task) && !opens(task) && free[task] > tasks.enabled(task));
        // Without a delay, the quickest of the tasks that found their person free are no slower than a usual queued
        // one.
        boolean delayed = StatUtils.percentile(gaps(ofActivity, task -> free[task] <= tasks.enabled(task)), 5)
                > StatUtils.percentile(gaps, 50);
        GapMixture mixture = gaps.length < FEWEST_QUEUED || delayed ? null : GapMixture.fitQueued(gaps, pure);
        return mixture == null || mixture.shareWithoutPause() < LEAST_STRAIGHT_ON
                ? null
                : new Queued(mixture, gaps.length, (double) gaps.length / ofActivity.length);
    }

    /** Both the time since the person's last end and that since the task could start hold the work. The shorter is nearer. */
    private @Nullable GapMixture mixture(int[] ofActivity, IntPredicate allWork, double[] pure, @Nullable Queued like) {
        return Stream.of(
                        gaps(ofActivity, allWork.negate()),
                        Arrays.stream(ofActivity)
                                .filter(allWork.negate())
                                .mapToDouble(this::sinceOwnEnd)
                                .filter(gap -> gap > 0)
                                .toArray())
                .filter(mixed -> pure.length + mixed.length > 0)
                .map(mixed -> like == null
                        ? GapMixture.fit(mixed, pure)
                        : like.mixture().fitAlike(mixed, pure, like.share()))
                .min(Comparator.comparingDouble(GapMixture::meanWork))
                .orElse(null);
    }

    /** Such tasks never wait while a colleague is idle, and take no longer when their person was free for them. */
    private boolean isPrompt(int[] kind, long[] idle) {
        IntPredicate queued = task -> free[task] > tasks.enabled(task);
        DescriptiveStatistics afterQueueing = new DescriptiveStatistics(
                Arrays.stream(gaps(kind, queued)).map(Math::log).toArray());
        DescriptiveStatistics atOnce = new DescriptiveStatistics(
                Arrays.stream(gaps(kind, queued.negate())).map(Math::log).toArray());
        long passed = Arrays.stream(kind)
                .filter(queued)
                .filter(task -> {
                    int found = Arrays.binarySearch(idle, tasks.enabled(task) + 1);
                    int next = found < 0 ? -found - 1 : found;
                    return next < idle.length && idle[next] < free[task];
                })
                .count();
        double error =
                Math.sqrt(afterQueueing.getVariance() / afterQueueing.getN() + atOnce.getVariance() / atOnce.getN());
        return Math.min(afterQueueing.getN(), atOnce.getN()) >= FEWEST_GAPS
                && passed <= MOST_PASSED * afterQueueing.getN()
                && !Evidence.OfEffect.DELAY_BEFORE_A_TASK.shows(
                        Math.abs(atOnce.getMean() - afterQueueing.getMean()) - MOST_LOG_RATIO, error);
    }

    /** Whether one of these tasks was left waiting at an instant, so that whoever came free then found work. */
    private LongPredicate queueOf(Set<Integer> prompt) {
        long[] joined = prompt.stream()
                .mapToLong(task -> 2 * tasks.enabled(task))
                .sorted()
                .toArray();
        long[] left =
                prompt.stream().mapToLong(task -> 2 * earliest(task)).sorted().toArray();
        // Doubled, so that an odd key lies between instants and a search gives a count.
        return instant -> -Arrays.binarySearch(joined, 2 * instant - 1) > -Arrays.binarySearch(left, 2 * instant + 1);
    }

    private double[] gaps(int[] some, IntPredicate wanted) {
        return Arrays.stream(some)
                .filter(wanted)
                .mapToDouble(this::gap)
                .filter(gap -> gap > 0)
                .toArray();
    }

    private double gap(int task) {
        return hours(task).workingTime(earliest(task), tasks.end(task));
    }

    private double sinceOwnEnd(int task) {
        return hours(task).workingTime(free[task], tasks.end(task));
    }

    private long earliest(int task) {
        return opens(task) ? free[task] : Math.max(free[task], tasks.enabled(task));
    }

    private boolean opens(int task) {
        return tasks.cause(task) == ReplayedCase.ARRIVAL;
    }

    private Timetable hours(int task) {
        return onDuty.get(tasks.resource(task));
    }

    private boolean isOnDuty(int task, long instant) {
        return hours(task).isOpen(instant);
    }

    private static List<int[]> grouped(int[] some, Function<Integer, List<Integer>> key) {
        return Arrays.stream(some)
                .boxed()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(group -> group.stream().mapToInt(Integer::intValue).toArray())
                .toList();
    }
}
