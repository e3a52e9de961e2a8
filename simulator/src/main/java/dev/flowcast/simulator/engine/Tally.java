package dev.flowcast.simulator.engine;

import dev.flowcast.simulator.statistics.Figures;
import dev.flowcast.simulator.statistics.Measure;
import dev.flowcast.simulator.statistics.Sample;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** Sums over the tasks of an activity or a resource. */
final class Tally {
    private static final List<Measure> CAUSES =
            List.of(Measure.OTHER_WORK_WAIT, Measure.PART_TIME_WAIT, Measure.OUTSIDE_WAIT, Measure.RUN_WAIT);

    final Sample cycle;
    final Sample waiting;
    final Sample processing;
    final QueueGauge queue;

    double delay;
    double offHours;
    double contention;
    double work;
    double busy;
    double offered;
    double payroll;
    long gaveUp;

    private final Sample cost;
    private final double[] waitsByCause = new double[CAUSES.size()];
    private long withTarget;
    private long onTime;

    Tally(long start, Supplier<Sample> samples) {
        cycle = samples.get();
        waiting = samples.get();
        processing = samples.get();
        cost = samples.get();
        queue = new QueueGauge(start);
    }

    void add(Task task, long end, double taskCost) {
        long wait = task.started - task.enabled();
        cycle.add(end - task.enabled());
        waiting.add(wait);
        processing.add(end - task.started);
        delay += task.ready - task.enabled();
        offHours += task.offHours;
        contention += task.started - task.ready - task.offHours;
        work += task.work;
        waitsByCause[0] += task.behindOtherWork;
        waitsByCause[1] += task.betweenSpells;
        waitsByCause[2] += task.outside;
        waitsByCause[3] += task.untilRun;
        cost.add(taskCost);
        Long target = task.definition.activity.waitTarget();
        if (target != null) {
            withTarget++;
            onTime += wait <= target ? 1 : 0;
        }
    }

    void merge(Tally other) {
        waiting.merge(other.waiting);
        processing.merge(other.processing);
        delay += other.delay;
        offHours += other.offHours;
        contention += other.contention;
        work += other.work;
        gaveUp += other.gaveUp;
        Arrays.setAll(waitsByCause, cause -> waitsByCause[cause] + other.waitsByCause[cause]);
        busy += other.busy;
        offered += other.offered;
        payroll += other.payroll;
        cost.merge(other.cost);
        cycle.merge(other.cycle);
        withTarget += other.withTarget;
        onTime += other.onTime;
    }

    /** Adds the means of the finer causes of waiting, for a model that has any. */
    Figures.Builder withCauses(Figures.Builder figures, double count, boolean wanted) {
        for (int cause = 0; wanted && cause < waitsByCause.length; cause++) {
            figures.putMillis(CAUSES.get(cause), waitsByCause[cause] / count);
        }
        return figures;
    }

    Figures.Builder figures() {
        double tasks = waiting.count();
        return new Figures.Builder()
                .put(Measure.TASKS, tasks)
                .putMillis(Measure.CYCLE_TIME, cycle)
                .putMillis(Measure.WAITING_TIME, waiting)
                .putMillis(Measure.OTHER_DELAY, delay / tasks)
                .putMillis(Measure.OFF_HOURS, offHours / tasks)
                .putMillis(Measure.CONTENTION, contention / tasks)
                .putMillis(Measure.PROCESSING_TIME, processing)
                .putMillis(Measure.WORKING_TIME, work / tasks)
                .put(Measure.COST, cost)
                .put(Measure.TOTAL_COST, cost.sum())
                .put(Measure.SERVICE_LEVEL, onTime / (double) withTarget);
    }
}
