package dev.flowcast.experiments.forecast;

import dev.flowcast.simulator.spi.CaseView;
import dev.flowcast.simulator.spi.RunListener;
import dev.flowcast.simulator.spi.TaskView;
import java.util.Arrays;
import java.util.stream.LongStream;

/** When cases came and went in one replication of a forecast. */
final class Outcome implements RunListener {
    private final long[] completions;
    private final LongStream.Builder arriving = LongStream.builder();
    private final LongStream.Builder leaving = LongStream.builder();
    private long[] newArrivals = {};
    private long[] newEnds = {};

    private long loadedUntil = Spread.BEYOND;
    private long tasks;

    Outcome(int openCases) {
        completions = new long[openCases];
        Arrays.fill(completions, Spread.BEYOND);
    }

    @Override
    public void caseArrived(CaseView current, long now) {
        if (!current.recorded()) {
            arriving.add(now);
        }
    }

    @Override
    public void caseEnded(CaseView current, long now) {
        if (current.recorded()) {
            completions[(int) current.id()] = now;
        } else {
            leaving.add(now);
        }
    }

    @Override
    public void taskEnded(TaskView task, long now) {
        tasks++;
    }

    @Override
    public void loadStopped(long now) {
        loadedUntil = now;
    }

    long tasks() {
        return tasks;
    }

    Outcome closed() {
        newArrivals = arriving.build().toArray();
        newEnds = leaving.build().toArray();
        return this;
    }

    long completion(int openCase) {
        return completions[openCase];
    }

    /** In a run with no horizon, nothing is known of later arrivals. */
    long lastArrival() {
        return Math.min(loadedUntil, lastCompletion());
    }

    long lastCompletion() {
        return Arrays.stream(completions).max().orElseThrow();
    }

    long stillOpen(long instant) {
        return Arrays.stream(completions).filter(end -> end > instant).count();
    }

    long newAndOpen(long instant) {
        return countUpTo(newArrivals, instant) - countUpTo(newEnds, instant);
    }

    private static int countUpTo(long[] ascending, long instant) {
        int count = Arrays.binarySearch(ascending, instant);
        while (count >= 0 && count < ascending.length && ascending[count] == instant) {
            count++;
        }
        return count < 0 ? -count - 1 : count;
    }
}
