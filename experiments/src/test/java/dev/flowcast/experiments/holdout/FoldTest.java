package dev.flowcast.experiments.holdout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.experiments.distance.Measure;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FoldTest {
    private static final long HOUR = 3_600_000;

    /** A case every hour for a hundred hours, each of which takes two. */
    private final Fold fold = Fold.of(
            new EventLog(IntStream.range(0, 99)
                    .mapToObj(c -> lasting("case " + c, c * HOUR, 2))
                    .toList()),
            0.5,
            0.2);

    private static Trace lasting(String id, long start, int hours) {
        long end = start + hours * HOUR;
        return new Trace(id, List.of(new Event("A", "", start, start), new Event("B", "", end, end)));
    }

    private double distance(int hours, int hoursInOddReplications) {
        return fold.scores(
                        replication -> new EventLog(fold.test().traces().stream()
                                .map(real -> lasting(
                                        real.id(), real.start(), replication % 2 == 0 ? hours : hoursInOddReplications))
                                .toList()),
                        4)
                .get(Measure.CTD)
                .mean();
    }

    @Test
    void trainingEndsBeforeTheWindowAndTheTestIsCutAtItsEnd() {
        assertThat(fold.train().lastEnd()).isEqualTo(49 * HOUR);
        assertThat(fold.test().firstStart()).isEqualTo(50 * HOUR);
        assertThat(fold.test().lastEnd()).isEqualTo(70 * HOUR);
    }

    @Test
    void onlyCasesThatTheLogCouldNotHoldAreExcused() {
        assertThat(distance(2, 500)).isZero();
        assertThat(distance(2, 5)).isPositive();
        assertThat(distance(500, 500)).isPositive();
    }
}
