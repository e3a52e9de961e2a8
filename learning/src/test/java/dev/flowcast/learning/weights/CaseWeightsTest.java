package dev.flowcast.learning.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.Trace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CaseWeightsTest {
    private static final long SPAN = 1_000_000_000;
    private static final double MEAN_CYCLE_TIME = 0.15 * SPAN;

    /** A steady process, of which only the cases that ended in time are logged. */
    private static EventLog finishedCases(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Trace> traces = new ArrayList<>();
        for (int c = 0; c < 20_000; c++) {
            long start = random.nextLong(SPAN);
            long end = start + (long) (2 * MEAN_CYCLE_TIME * random.nextDouble());
            if (end < SPAN) {
                traces.add(new Trace("case " + c, List.of(new Event("A", "", start, end))));
            }
        }
        return new EventLog(traces);
    }

    private static double meanCycleTime(EventLog log, double[] weights) {
        return IntStream.range(0, weights.length)
                        .mapToDouble(c -> weights[c] * log.traces().get(c).cycleTime())
                        .sum()
                / Arrays.stream(weights).sum();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 4, 8, 16})
    void favouringRecentCasesDoesNotFavourShortOnes(int halvings) {
        EventLog log = finishedCases(halvings);
        assertThat(meanCycleTime(
                        log, CaseWeights.correctingCutOff(log, halvings).recent()))
                .isCloseTo(MEAN_CYCLE_TIME, withinPercentage(4));
        assertThat(meanCycleTime(log, CaseWeights.plain(log, halvings).recent()))
                .isLessThan(0.96 * MEAN_CYCLE_TIME);
    }

    @Test
    void whatIsSeldomSeenLeansOnTheWholeLog() {
        EventLog log = finishedCases(1);
        int cases = log.traces().size();
        CaseWeights weights = CaseWeights.plain(log, 16);
        double[] seldom = weights.among(new int[] {0, cases - 1});
        double[] often = weights.among(IntStream.range(0, cases).toArray());
        assertThat(seldom[1] / seldom[0]).isBetween(1.0, 1.5);
        assertThat(often[cases - 1] / often[0]).isGreaterThan(100);
    }
}
