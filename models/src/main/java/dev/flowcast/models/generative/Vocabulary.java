package dev.flowcast.models.generative;

import dev.flowcast.models.features.CaseHistory;
import dev.flowcast.models.features.LoadInputs;
import dev.flowcast.models.features.LoadScale;
import dev.flowcast.models.features.NetworkInputs;
import dev.flowcast.models.features.WeekTime;
import dev.flowcast.models.features.WindowEncoder;
import dev.flowcast.models.lstm.Window;
import dev.flowcast.models.timing.Quantiles;
import java.util.Collections;
import java.util.List;

/**
 * What the trace-writing network's outputs stand for. Shown a case up to a task, it weighs the bins of that task's
 * wait, then the bins of its duration, then the end of the case and each activity as what comes next.
 *
 * @param firstCounts how many cases began with each activity
 * @param waits with {@code durations}: for each activity, the seconds whose ranks the bins divide equally
 */
public record Vocabulary(
        List<String> activities,
        double[] firstCounts,
        List<Quantiles> waits,
        List<Quantiles> durations,
        int longestCase) {
    public static final String FILE = "learned/vocabulary.json";
    public static final String NETWORK = "traces";
    public static final int BINS = 24;
    public static final int WAIT = 0;
    public static final int DURATION = BINS;
    public static final int NEXT = 2 * BINS;

    /** The network is shown no load: it sees one case only. */
    private static final int[] NO_LOAD = {};

    public int outputs() {
        return NEXT + 1 + activities.size();
    }

    public WindowEncoder encoder(NetworkInputs inputs, int steps, WeekTime week) {
        return new WindowEncoder(
                inputs,
                steps,
                new LoadInputs(
                        Collections.nCopies(activities.size(), LoadScale.ignoring(0)),
                        new int[activities.size()],
                        new double[1]),
                week);
    }

    /** Valid until the encoder's next use. */
    public static Window question(WindowEncoder encoder, CaseHistory history, int activity, long now) {
        return encoder.encode(history, activity, now, 0, NO_LOAD);
    }
}
