package dev.flowcast.simulator.engine;

import static java.util.Objects.requireNonNull;

import dev.flowcast.simulator.parameters.Chunks;
import dev.flowcast.simulator.parameters.LateCost;
import dev.flowcast.simulator.statistics.Figures;
import dev.flowcast.simulator.statistics.Measure;
import dev.flowcast.simulator.statistics.Queueing;
import dev.flowcast.simulator.statistics.ReplicationResult;
import dev.flowcast.simulator.statistics.Sample;
import dev.flowcast.simulator.time.WeeklyPeriod;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Keeps one replication's statistics in constant memory. Times and costs count recorded cases only. Utilisation and
 * queue lengths describe the whole process from the start of recording for as long as it is kept loaded, whichever
 * cases cause them.
 */
final class Recorder {
    private final Plan plan;
    private final Workforce staff;
    private final long start;
    private final int newCases;
    private final Map<String, Tally> activities = new LinkedHashMap<>();
    private final Tally[] byTask;
    private final Tally[] byResource;

    private boolean counting;
    private final Sample cycleTimes = new Sample();
    private final Sample waitingTimes = new Sample();
    private final Sample processingTimes = new Sample();
    private final Sample costs = new Sample();
    private final QueueGauge allQueues;
    private final Map<Tally, QueueTrend> outsideQueues = new HashMap<>();
    private final CaseGroups groups;
    private final CostPeriod paid;
    private final Map<String, Long> counted = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final boolean hasCauses;
    private final Set<String> impatient = new HashSet<>();
    private long loadedUntil = Long.MAX_VALUE;
    private int recordedQueueing;
    private long arrived;
    private long cases;
    private long onTime;
    private long deadlocked;
    private double flowTime;
    private double transferTime;
    private double fixedCosts;
    private double lateCosts;

    Recorder(Plan plan, Workforce staff, long start, int newCases) {
        this.plan = plan;
        this.staff = staff;
        this.start = start;
        this.newCases = newCases;
        allQueues = new QueueGauge(start);
        groups = new CaseGroups(plan.parameters);
        paid = new CostPeriod(start, plan.parameters.arrivals().calendar());
        hasCauses = !plan.parameters.queueingFeatures().isEmpty();
        byTask = new Tally[plan.tasks.size()];
        byResource = new Tally[staff.workers.length];
    }

    /** A run that leaves this out keeps no statistics. */
    void begin() {
        counting = true;
        if (plan.parameters.cycleTimeTarget() == null
                && !plan.parameters.lateCost().equals(LateCost.NONE)) {
            warn("There is a lateCost but no deadline, so no case counts as late. Give a deadline.");
        }
        for (int number = 0; number < byTask.length; number++) {
            String name = plan.tasks.get(number).node.name();
            if (plan.tasks.get(number).instead != null) {
                impatient.add(name);
            }
            activities.putIfAbsent(name, new Tally(start, Sample::new));
            byTask[number] = requireNonNull(activities.get(name));
        }
        for (int index = 0; index < byResource.length; index++) {
            byResource[index] = new Tally(start, Sample::coarse);
        }
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    /** A warning about a case, given once with the number of cases. */
    void count(String warning) {
        counted.merge(warning, 1L, Long::sum);
    }

    void caseDeadlocked() {
        deadlocked++;
    }

    void caseArrived(long now) {
        paid.caseArrived(now);
        if (arrived++ % Math.max(1, newCases / QueueGauge.CHECKS) == 0) {
            for (Tally tally : activities.values()) {
                tally.queue.check((arrived - 1.0) / newCases);
            }
        }
    }

    void queueChanged(Task task, int change, long now) {
        if (!counting) {
            return;
        }
        long watched = Math.min(now, loadedUntil);
        byTask[task.definition.number].queue.change(change, watched);
        allQueues.change(change, watched);
        recordedQueueing += task.owner.recorded() ? change : 0;
    }

    void joinedOutsideQueue(Task task, int ahead) {
        if (counting) {
            outsideQueues
                    .computeIfAbsent(byTask[task.definition.number], first -> new QueueTrend())
                    .join(ahead);
        }
    }

    /** Whether no recorded task is in a queue, and those so far have lost next to no time in one. */
    boolean queuesAreNegligible() {
        return recordedQueueing == 0 && Queueing.isNegligible(timeBehindOthers(), flowTime);
    }

    /** Of the recorded cases that are left: those in a queue, and the others by the share of time that queues take. */
    double exposedToQueues(long left) {
        return recordedQueueing
                + Math.max(0, left - recordedQueueing) * Math.min(1, timeBehindOthers() / Math.max(1, flowTime));
    }

    private double timeBehindOthers() {
        double queueing = 0;
        for (Tally activity : activities.values()) {
            queueing += activity.timeBehindOthers();
        }
        return queueing;
    }

    /** Arrivals stop here, and an emptying process says nothing of how busy the real one is. */
    void stopWatchingLoad(long now) {
        loadedUntil = now;
    }

    void gaveUp(Task task) {
        if (counting && task.owner.recorded()) {
            byTask[task.definition.number].gaveUp++;
        }
    }

    void taskEnded(Task task, long now) {
        if (!counting) {
            return;
        }
        Case current = task.owner;
        double cost = task.definition.activity.fixedCost();
        for (int index : task.team) {
            Worker worker = staff.workers[index];
            double wage = worker.costPerHour * task.work / WeeklyPeriod.HOUR;
            cost += wage;
            worker.worked += task.work;
            byResource[index].busy += task.started >= start && now <= loadedUntil ? task.work : watchedWork(task, now);
            if (current.recorded()) {
                byResource[index].add(task, now, wage);
            }
        }
        current.tasks++;
        if (current.recorded()) {
            byTask[task.definition.number].add(task, now, cost);
            current.cost += cost;
            fixedCosts += task.definition.activity.fixedCost();
            current.waiting += task.started - task.enabled();
            current.processing += now - task.started;
            current.firstStart = Math.min(current.firstStart, task.loggedAsInstant ? now : task.started);
            current.lastEnd = now;
        }
    }

    private long watchedWork(Task task, long end) {
        return Math.min(
                task.work,
                staff.workingHours(task, task.team)
                        .workingTime(Math.max(start, task.started), Math.min(end, loadedUntil)));
    }

    void caseEnded(Case current, long now) {
        if (!counting) {
            return;
        }
        long cycleTime = current.lastEnd < current.firstStart ? 0 : current.lastEnd - current.firstStart;
        boolean timed = current.tasks > 0 || !current.name.isEmpty();
        if (timed) {
            cycleTimes.add(cycleTime);
        } else {
            count("Cases took a path with no task, so they have no row in the log and no cycle time");
        }
        Long target = plan.parameters.cycleTimeTarget();
        boolean inTime = target != null && cycleTime <= target;
        onTime += inTime ? 1 : 0;
        lateCosts += target == null ? 0 : plan.parameters.lateCost().of(cycleTime - target);
        groups.add(current, cycleTime, timed, inTime);
        cases++;
        waitingTimes.add(current.waiting);
        processingTimes.add(current.processing);
        costs.add(current.cost);
        flowTime += now - current.arrival();
        transferTime += current.transferring;
    }

    ReplicationResult result(int replication, long end) {
        long watched = Math.min(end, loadedUntil);
        Map<String, Figures> byActivity = new LinkedHashMap<>();
        Tally all = new Tally(start, Sample::new);
        activities.forEach((name, tally) -> {
            all.merge(tally);
            double served = tally.tasks();
            Figures.Builder figures = tally.withCauses(tally.figures(), served, hasCauses)
                    .put(
                            Measure.GAVE_UP,
                            impatient.contains(name) ? tally.gaveUp / (tally.gaveUp + served) : Double.NaN);
            byActivity.put(name, tally.queue.report(figures, watched).build());
        });
        Map<Shift, Long> watchedDuty = new HashMap<>();
        Map<Shift, Long> paidDuty = new HashMap<>();
        Map<Shift, Long> weeksDuty = new HashMap<>();
        Map<String, Figures> resources = new LinkedHashMap<>();
        Tally everybody = new Tally(start, Sample::coarse);
        for (Worker worker : staff.workers) {
            Tally tally = byResource[worker.index];
            Chunks chunks = worker.resource.chunks();
            double availability = chunks == null ? 1 : chunks.availability();
            tally.offered = duty(worker, watched, watchedDuty) * worker.capacity * availability;
            double rate = availability * worker.costPerHour / WeeklyPeriod.HOUR;
            if (rate > 0) {
                tally.payroll = rate * duty(worker, paid.end(end), paidDuty);
                tally.monthlyPayroll = paid.perMonth(rate * duty(worker, paid.endOfWholeWeeks(), weeksDuty));
            }
            everybody.merge(tally);
            resources.put(worker.resource.name(), staffFigures(tally, List.of(worker), watched));
        }
        Map<String, Figures> roles = new LinkedHashMap<>();
        plan.parameters.roles().forEach((role, members) -> {
            Tally tally = new Tally(start, Sample::coarse);
            List<Worker> workers = new ArrayList<>();
            Set<String> names = new HashSet<>(members);
            for (Worker worker : staff.workers) {
                if (names.contains(worker.resource.name())) {
                    tally.merge(byResource[worker.index]);
                    workers.add(worker);
                }
            }
            roles.put(role, staffFigures(tally, workers, watched));
        });
        counted.forEach((warning, count) -> warn(warning + " (" + count + " of " + cases + " cases)."));
        return new ReplicationResult(
                replication,
                process(all, everybody, end),
                byActivity,
                resources,
                roles,
                groups.figures(),
                growingQueues(watched),
                deadlocked,
                warnings);
    }

    /** People who do many activities can be overloaded with no single queue showing it. The longest are then named. */
    private List<String> growingQueues(long watched) {
        List<String> growing = activitiesWhere(tally -> tally.queue.keepsGrowing()
                || outsideQueues.containsKey(tally) && outsideQueues.get(tally).keepsGrowing());
        if (!growing.isEmpty() || !allQueues.keepsGrowing()) {
            return growing;
        }
        double longest = activities.values().stream()
                .mapToDouble(tally -> tally.queue.mean(watched))
                .max()
                .orElseThrow();
        return activitiesWhere(tally -> tally.queue.mean(watched) > longest / 2);
    }

    private List<String> activitiesWhere(Predicate<Tally> test) {
        return activities.entrySet().stream()
                .filter(activity -> test.test(activity.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private double duty(Worker worker, long until, Map<Shift, Long> known) {
        return known.computeIfAbsent(worker.shift, shift -> shift.drawn(0).workingTime(start, until));
    }

    /** The queue length of some resources is that of the activities that they serve. */
    private Figures staffFigures(Tally tally, List<Worker> workers, long end) {
        Set<Tally> served = new LinkedHashSet<>();

        for (Worker worker : workers) {
            for (WorkQueue queue : worker.queues) {
                served.add(byTask[queue.definition.number]);
            }
        }
        double length = 0;
        for (Tally activity : served) {
            length += activity.queue.mean(end);
        }
        return tally.figures()
                .put(Measure.UTILISATION, tally.offered > 0 ? tally.busy / tally.offered : Double.NaN)
                .put(Measure.QUEUE_LENGTH, length)
                .put(Measure.STAFF_COST, tally.payroll)
                .put(Measure.STAFF_COST_PER_MONTH, tally.monthlyPayroll)
                .build();
    }

    private Figures process(Tally all, Tally everybody, long end) {
        double fixed = paid.perMonthAt(fixedCosts / cases);
        double late = paid.perMonthAt(lateCosts / cases);
        return allQueues
                .report(all.withCauses(new Figures.Builder(), cases, hasCauses), Math.min(end, loadedUntil))
                .put(Measure.GAVE_UP, impatient.isEmpty() ? Double.NaN : all.gaveUp / (double) cases)
                .put(Measure.CASES, cases)
                .put(Measure.TASKS, all.tasks())
                .put(Measure.TASKS_PER_CASE, all.tasks() / (double) cases)
                .putMillis(Measure.DURATION, end - start)
                .putMillis(Measure.CYCLE_TIME, cycleTimes)
                .putMillis(Measure.FLOW_TIME, flowTime / cases)
                .putMillis(Measure.WAITING_TIME, waitingTimes)
                .putMillis(Measure.OTHER_DELAY, all.delay / cases)
                .putMillis(Measure.OFF_HOURS, all.offHours / cases)
                .putMillis(Measure.CONTENTION, all.contention / cases)
                .putMillis(Measure.PROCESSING_TIME, processingTimes)
                .putMillis(Measure.WORKING_TIME, all.work / cases)
                .putMillis(Measure.TRANSFER_TIME, transferTime / cases)
                .put(Measure.COST, costs)
                .put(Measure.TOTAL_COST, costs.sum())
                .put(Measure.STAFF_COST, everybody.payroll)
                .put(Measure.COST_PER_MONTH, everybody.monthlyPayroll + fixed + late)
                .put(Measure.STAFF_COST_PER_MONTH, everybody.monthlyPayroll)
                .put(Measure.FIXED_COST_PER_MONTH, fixed)
                .put(Measure.LATE_COST_PER_MONTH, late)
                .put(Measure.UTILISATION, everybody.busy / everybody.offered)
                .put(
                        Measure.SERVICE_LEVEL,
                        plan.parameters.cycleTimeTarget() == null ? Double.NaN : onTime / (double) cases)
                .build();
    }
}
