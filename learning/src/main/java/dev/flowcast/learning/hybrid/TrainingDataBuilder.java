package dev.flowcast.learning.hybrid;

import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.learning.Ingredient;
import dev.flowcast.learning.TrainingOptions;
import dev.flowcast.learning.causes.WaitCauses;
import dev.flowcast.learning.load.LoadEffects;
import dev.flowcast.learning.parts.ControlFlow;
import dev.flowcast.learning.routing.BranchCounts;
import dev.flowcast.learning.steps.TimeTargets;
import dev.flowcast.learning.steps.TrainingData;
import dev.flowcast.learning.times.ExtraWait;
import dev.flowcast.learning.times.MinedLog;
import dev.flowcast.learning.times.Moment;
import dev.flowcast.learning.times.ObservedTimes;
import dev.flowcast.learning.times.TableBuilder;
import dev.flowcast.learning.times.Timers;
import dev.flowcast.learning.weights.LogEnds;
import dev.flowcast.mining.load.Order;
import dev.flowcast.mining.load.TaskTable;
import dev.flowcast.mining.replay.ReplayedCase;
import dev.flowcast.models.features.WeekTime;
import dev.flowcast.models.steps.StepEncoding;
import dev.flowcast.models.timing.ActivityTimes;
import dev.flowcast.models.timing.LoadEffect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Prepares what the engine does not explain for learning: plain delay, and work at ordinary speed. */
record TrainingDataBuilder(ObservedLog observed, WaitCauses causes) {
    /** Bounds the network's width. The price is that the rarest activities share one slot. */
    private static final int MOST_SLOTS = 60;

    /** In a shorter log, a weekday is only a handful of days. */
    private static final int FEWEST_WEEKS = 6;

    TrainingData build() {
        MinedLog log = observed.mined();
        TaskTable tasks = log.tasks();
        TrainingOptions options = observed.options();
        ControlFlow flow = observed.flow();
        boolean heedsLoad = options.uses(Ingredient.LIVE_LOAD);
        LoadEffects load = new LoadEffects(log, causes.roleNames(), options.zone());
        // Where work is estimated, the estimate's own errors go with the load.
        boolean logged = !observed.staffed().timedFromFirstEnd();
        TableBuilder work = new TableBuilder(log, observed.plainWork(), Moment.START, log::weightsAmong);
        List<LoadEffect> onWork = load.ofTimes(work, Moment.START, activity -> heedsLoad && logged);

        WeekTime week = new WeekTime(options.zone());
        ObservedTimes delays = causes.remaining(observed.delays());
        List<ExtraWait> unseen = options.uses(Ingredient.LONGER_WAITS) ? unseenWaits(delays, week) : List.of();
        TableBuilder plain = new TableBuilder(log, delays, Moment.ENABLEMENT, observed::weightsOfWaits);
        List<ActivityTimes> asLogged = plain.build(unseen);
        Timers timers = new Timers(tasks, delays, plain, week);
        List<ActivityTimes> tables = new ArrayList<>(timers.addedTo(
                asLogged,
                activity -> options.uses(Ingredient.TIMERS) && !causes.explains(activity),
                observed::weightsOfWaits));
        TableBuilder timed = new TableBuilder(log, timers.observed(), Moment.ENABLEMENT, observed::weightsOfWaits);
        List<LoadEffect> onDelays = load.ofTimes(
                timed,
                Moment.ENABLEMENT,
                activity -> heedsLoad
                        && !causes.explains(activity)
                        && tables.get(activity).tables().stream()
                                .allMatch(table -> table.timer() == null && table.deadline() == null));
        IntStream.range(0, tables.size())
                .filter(activity -> onDelays.get(activity).exists())
                .forEach(activity -> tables.set(activity, timed.build(activity, unseen)));

        List<ReplayedCase> intended = causes.asIntended().cases();
        return new TrainingData(
                flow.graph(),
                log,
                intended,
                observed.seen().open(),
                observed.seen().tokens(),
                new BranchCounts(
                        flow.graph(),
                        tasks.activities(),
                        Stream.concat(flow.cases().stream(), intended.stream()).toList(),
                        c -> 1),
                new TimeTargets(timed.times(), tables, onDelays),
                new TimeTargets(work.times(), work.build(), onWork),
                load,
                heedsLoad ? load.ofRoutes(flow.graph(), intended) : Map.of(),
                plain.queueing(asLogged, week, options.seed()),
                observed.turns()::isAlone,
                encoding(tasks.tasksByActivity(), logged),
                options.zone());
    }

    /** Open cases that were carried on by a longer wait than the log has, which the tables must be able to give too. */
    private List<ExtraWait> unseenWaits(ObservedTimes delays, WeekTime week) {
        TaskTable tasks = observed.mined().tasks();
        Map<String, Integer> activities = TaskTable.positions(tasks.activities());
        Map<List<Integer>, Long> longest = new HashMap<>();
        IntStream.range(0, tasks.size())
                .filter(task -> tasks.cause(task) != ReplayedCase.ARRIVAL)
                .forEach(task -> longest.merge(
                        List.of(tasks.activity(tasks.cause(task)), tasks.activity(task)),
                        tasks.start(task) - tasks.enabled(task),
                        Math::max));
        Map<String, List<Event>> completed = observed.flow().log().traces().stream()
                .collect(Collectors.toMap(Trace::id, Trace::events, (one, other) -> one));
        List<ExtraWait> waits = new ArrayList<>();
        for (Trace seen : observed.seen().open().log().traces()) {
            List<Event> events = completed.getOrDefault(seen.id(), List.of());
            int size = seen.events().size();
            if (events.size() > size && observed.seen().open().any()) {
                int after = activities.getOrDefault(events.get(size - 1).activity(), -1);
                int activity = activities.getOrDefault(events.get(size).activity(), -1);
                long start = events.get(size).start();
                if (start - seen.end()
                        > longest.getOrDefault(List.of(after, activity), Long.MAX_VALUE) + WeekTime.WEEK / 2) {
                    waits.add(new ExtraWait(
                            activity, after, delays.clocks().get(activity).between(seen.end(), start, week) / 1000));
                }
            }
        }
        return waits;
    }

    private StepEncoding encoding(int[][] byActivity, boolean startsAreLogged) {
        int[] commonestFirst =
                Order.by(Arrays.stream(byActivity).mapToLong(own -> -own.length).toArray());
        int[] slots = new int[byActivity.length];
        for (int rank = 0; rank < slots.length; rank++) {
            slots[commonestFirst[rank]] = Math.min(rank, MOST_SLOTS - 1);
        }
        return new StepEncoding(
                slots,
                Math.min(slots.length, MOST_SLOTS),
                startsAreLogged,
                Math.max(1, LogEnds.longCycleTime(observed.flow().log())),
                observed.attributes().inputs(),
                observed.mined().tasks().span() < FEWEST_WEEKS * WeekTime.WEEK);
    }
}
