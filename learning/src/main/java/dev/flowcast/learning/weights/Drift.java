package dev.flowcast.learning.weights;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.mining.evidence.Evidence;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Decides how much more recent cases should count, by how well that would have foretold the log's own later cases. */
public final class Drift {
    private static final double[] HALVINGS = {0, 4, 8, 16};

    /** Each tenth of the cases from here on is predicted from those that had ended. The last tenth is too cut off. */
    private static final int FIRST_TENTH = 4;

    private static final int LAST_TENTH = 8;

    private Drift() {}

    /** How often a case's weight should halve over the length of the log; 0 unless the process has changed. */
    public static double recency(EventLog log) {
        List<Trace> traces = log.traces();
        CoarseOutcomes outcomes = new CoarseOutcomes(log);
        double[] scores = new double[HALVINGS.length];
        for (int tenth = FIRST_TENTH; tenth <= LAST_TENTH; tenth++) {
            int from = (int) ((long) traces.size() * tenth / 10);
            int until = (int) ((long) traces.size() * (tenth + 1) / 10);
            long origin = traces.get(from).start();
            int[] ended = IntStream.range(0, from)
                    .filter(c -> traces.get(c).end() < origin)
                    .toArray();
            if (ended.length > 0) {
                CutOff past = new CutOff(
                        new EventLog(Arrays.stream(ended).mapToObj(traces::get).toList()));
                for (int i = 0; i < scores.length; i++) {
                    scores[i] += outcomes.likelihood(ended, past.weights(HALVINGS[i]), IntStream.range(from, until));
                }
            }
        }

        int best = 0;
        for (int i = 1; i < scores.length; i++) {
            if (scores[i] > Math.max(scores[best], scores[0] + Evidence.OfGain.DRIFT.price())) {
                best = i;
            }
        }
        return HALVINGS[best];
    }
}
