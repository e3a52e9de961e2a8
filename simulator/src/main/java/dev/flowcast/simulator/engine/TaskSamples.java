package dev.flowcast.simulator.engine;

import dev.flowcast.simulator.statistics.Sample;
import java.util.function.Supplier;

/**
 * The distributions of some tasks' times and costs. Values are sorted in a batch at a time, since the histograms of
 * hundreds of resources do not stay in the processor's cache from one task to the next.
 */
final class TaskSamples {
    private static final int BATCH = 128;

    private final Supplier<Sample> empty;
    private final Sample costs;

    /** A task that did not wait has one time to note, and not three. */
    private final Sample prompt;

    private final Sample lateCycles;
    private final Sample lateWaits;
    private final Sample lateProcessing;

    /** Each task's wait, processing time and cost. */
    private final double[] pending = new double[3 * BATCH];

    private int filled;

    TaskSamples(Supplier<Sample> empty) {
        this.empty = empty;
        costs = empty.get();
        prompt = empty.get();
        lateCycles = empty.get();
        lateWaits = empty.get();
        lateProcessing = empty.get();
    }

    void add(long waiting, long processing, double cost) {
        double[] values = pending;
        int at = filled;
        values[at] = waiting;
        values[at + 1] = processing;
        values[at + 2] = cost;
        filled = at + 3;
        if (at + 3 == values.length) {
            sortIn();
        }
    }

    void merge(TaskSamples other) {
        sortIn();
        other.sortIn();
        costs.merge(other.costs);
        prompt.merge(other.prompt);
        lateCycles.merge(other.lateCycles);
        lateWaits.merge(other.lateWaits);
        lateProcessing.merge(other.lateProcessing);
    }

    Sample costs() {
        sortIn();
        return costs;
    }

    Sample cycles() {
        return joined(lateCycles, prompt);
    }

    Sample processing() {
        return joined(lateProcessing, prompt);
    }

    Sample waits() {
        Sample all = joined(lateWaits, empty.get());
        all.addZeros(prompt.count());
        return all;
    }

    private Sample joined(Sample one, Sample other) {
        sortIn();
        Sample all = empty.get();
        all.merge(one);
        all.merge(other);
        return all;
    }

    private void sortIn() {
        double[] values = pending;
        costs.addAll(values, 2, filled, 3);
        int promptTimes = 0;
        for (int at = 0; at < filled; at += 3) {
            if (values[at] == 0) {
                values[promptTimes++] = values[at + 1];
            } else {
                lateCycles.add(values[at] + values[at + 1]);
                lateWaits.add(values[at]);
                lateProcessing.add(values[at + 1]);
            }
        }
        prompt.addAll(values, 0, promptTimes, 1);
        filled = 0;
    }
}
