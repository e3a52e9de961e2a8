package dev.flowcast.learning.load;

import dev.flowcast.learning.staff.DiscoveredStaff;
import dev.flowcast.learning.times.MinedLog;
import dev.flowcast.learning.times.Moment;
import dev.flowcast.mining.load.DaysWorked;
import dev.flowcast.mining.load.LoadTracker;
import dev.flowcast.mining.load.TaskTable;
import dev.flowcast.mining.replay.ReplayedCase;
import dev.flowcast.models.features.LoadScale;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** The load at a log's moments, measured as a simulation measures it. For one thread. */
final class LoadSamples {
    /**
     * @param activity from which the load is seen
     * @param ownMillis for a choice, how long the task before it took
     */
    record Sample(long instant, int activity, int[] counts, long ownMillis) {}

    private final MinedLog log;
    private final List<String> roleNames;
    private final LoadTracker layout;
    private final Map<Integer, DaysWorked> daysWorked = new HashMap<>();
    private final ZoneId zone;

    LoadSamples(MinedLog log, List<String> roleNames, ZoneId zone) {
        this.log = log;
        this.roleNames = roleNames;
        this.zone = zone;
        layout = new LoadTracker(log.staff().roleOfActivity());
    }

    Sample atMoment(Moment moment, int task) {
        return new Sample(
                moment.instant(log.tasks(), task), log.tasks().activity(task), moment.load(log.load(), task), 0);
    }

    /** For a choice that follows a task, or the case's arrival. */
    Sample after(int inCase, int event) {
        TaskTable tasks = log.tasks();
        int task = tasks.firstOf(inCase) + event;
        return event == ReplayedCase.ARRIVAL
                ? new Sample(tasks.opened(inCase), 0, log.load().atOpening(inCase), 0)
                : new Sample(
                        tasks.end(task),
                        tasks.activity(task),
                        log.load().atEnd(task),
                        tasks.end(task) - tasks.start(task));
    }

    /** By position. A load that is nearly always the same says nothing. */
    Map<Integer, double[]> candidates(List<Sample> samples) {
        Map<Integer, double[]> loads = new TreeMap<>();
        IntStream.concat(
                        IntStream.range(0, LoadTracker.RUNNING_BY_ROLE),
                        IntStream.range(layout.width(), layout.fullWidth()))
                .forEach(position -> loads.put(
                        position,
                        samples.stream()
                                .mapToDouble(sample -> measure(position, sample))
                                .toArray()));
        loads.values().removeIf(load -> StatUtils.percentile(load, 5) == StatUtils.percentile(load, 95));
        return loads;
    }

    double measure(int position, Sample sample) {
        int role = log.staff().roleOfActivity()[sample.activity()];
        if (position == layout.staffPosition()) {
            sample.counts()[position] =
                    daysWorked.computeIfAbsent(role, this::staffOf).inWeekUpTo(sample.instant());
        }
        return LoadScale.measure(position, sample.counts(), role, log.roleCapacity());
    }

    boolean isCount(int position) {
        return LoadScale.isCount(position, log.roleCapacity().length);
    }

    /** What follows a number in a sentence. */
    String name(int position, int activity) {
        String own = roleNames.get(log.staff().roleOfActivity()[activity]);
        return switch (position) {
            case LoadTracker.CASES -> "open cases";
            case LoadTracker.ROLE_QUEUE -> "tasks waiting for '%s'".formatted(own);
            case LoadTracker.ACTIVITY_QUEUE ->
                "tasks of '%s' waiting".formatted(log.tasks().activities().get(activity));
            case LoadTracker.ROLE_RUNNING -> "% of '" + own + "' busy";
            default ->
                position == layout.staffPosition()
                        ? "days worked by '%s' in the past week".formatted(own)
                        : "tasks waiting for '%s'".formatted(roleNames.get(position - layout.width()));
        };
    }

    private DaysWorked staffOf(int role) {
        DiscoveredStaff staff = log.staff();
        return new DaysWorked(
                IntStream.range(0, staff.roleOfActivity().length)
                        .filter(activity -> staff.roleOfActivity()[activity] == role)
                        .boxed()
                        .flatMap(activity -> staff.performers().get(activity).keySet().stream())
                        .distinct()
                        .map(person -> staff.people().get(person).onDuty())
                        .toList(),
                zone);
    }
}
