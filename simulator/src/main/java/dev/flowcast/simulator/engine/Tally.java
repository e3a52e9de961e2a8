package dev.flowcast.simulator.engine;

import dev.flowcast.simulator.statistics.Figures;
import dev.flowcast.simulator.statistics.Measure;
import dev.flowcast.simulator.statistics.Sample;
import java.util.function.Supplier;

/** Sums over the tasks of an activity or a resource. */
final class Tally {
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

    private final Sample cost;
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
        busy += other.busy;
        offered += other.offered;
        payroll += other.payroll;
        cost.merge(other.cost);
        cycle.merge(other.cycle);
        withTarget += other.withTarget;
        onTime += other.onTime;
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
