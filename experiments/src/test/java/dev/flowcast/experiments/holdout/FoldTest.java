package dev.flowcast.experiments.holdout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.mining.open.Export;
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
            Export.UNKNOWN,
            0.5,
            0.2);

    private static Trace lasting(String id, long start, int hours) {
        long end = start + hours * HOUR;
        return new Trace(id, List.of(new Event("A", "", start, start), new Event("B", "", end, end)));
    }

    private double distance(int hours, int hoursInOddReplications) {
        return FoldScore.of(
                        fold,
                        fold.comparable(IntStream.range(0, 4)
                                .mapToObj(replication -> new EventLog(IntStream.range(
                                                0, fold.test().traces().size())
                                        .mapToObj(c -> lasting(
                                                Integer.toString(c),
                                                fold.test().traces().get(c).start(),
                                                replication % 2 == 0 ? hours : hoursInOddReplications))
                                        .toList()))
                                .toList()))
                .cycle();
    }

    @Test
    void trainingKeepsTheCasesThatWereOpenOnTheDay() {
        assertThat(fold.train().lastEnd()).isEqualTo(49 * HOUR);
        assertThat(fold.train().traces())
                .hasSize(50)
                .filteredOn(trace -> trace.events().size() == 1)
                .hasSize(2);
        assertThat(fold.test().traces()).hasSize(19);
        assertThat(fold.test().firstStart()).isEqualTo(50 * HOUR);
    }

    @Test
    void aModelThatIsTooFastDoesNoBetterThanOneAsMuchTooSlow() {
        assertThat(distance(1, 1)).isEqualTo(distance(3, 3)).isEqualTo(HOUR);
    }

    @Test
    void onlyCasesThatTheLogCouldNotHoldAreExcused() {
        assertThat(distance(2, 500)).isZero();
        assertThat(distance(2, 5)).isPositive();
        assertThat(distance(500, 500)).isPositive();
    }
}
