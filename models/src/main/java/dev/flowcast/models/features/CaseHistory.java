package dev.flowcast.models.features;

import java.util.ArrayList;
import java.util.List;

/** The tasks that a case has finished, in the order in which they ended. */
public final class CaseHistory {
    /** The activity before a case's first. */
    public static final int NONE = -1;

    record Finished(int activity, float[] features) {}

    private final long opened;
    private final int[] counts;
    private long age;
    private long traits;
    private final List<Finished> finished = new ArrayList<>();

    public CaseHistory(long opened, int activities) {
        this.opened = opened;

        counts = new int[activities];
    }

    public void add(int activity, long enabled, long start, long end, WeekTime week) {
        finished.add(
                new Finished(activity, StepInput.describe(this, activity, end, start - enabled, end - start, week)));
        counts[activity]++;
        age = Math.max(age, end - opened);
    }

    public CaseHistory copy() {
        CaseHistory copy = new CaseHistory(opened, counts.length);
        System.arraycopy(counts, 0, copy.counts, 0, counts.length);
        copy.finished.addAll(finished);

        copy.age = age;
        copy.traits = traits;
        return copy;
    }

    /** See {@link Traits}. */
    public CaseHistory withTraits(long answers) {
        CaseHistory copy = copy();
        copy.traits = answers;
        return copy;
    }

    public boolean has(int trait) {
        return (traits >>> trait & 1) != 0;
    }

    public long opened() {
        return opened;
    }

    /** From the case's opening to the latest end. */
    public long age() {
        return age;
    }

    public int length() {
        return finished.size();
    }

    public int count(int activity) {
        return counts[activity];
    }

    /** The activity that ended {@code back} places from the end (1 is the latest), or {@link #NONE}. */
    public int activity(int back) {
        return back > finished.size() ? NONE : step(back).activity();
    }

    Finished step(int back) {
        return finished.get(finished.size() - back);
    }
}
