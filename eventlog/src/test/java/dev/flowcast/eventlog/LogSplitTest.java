package dev.flowcast.eventlog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flowcast.io.InputException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class LogSplitTest {
    private static Trace ending(String id, long... ends) {
        return new Trace(
                id,
                Arrays.stream(ends)
                        .mapToObj(end -> new Event("A", "", end - 1, end))
                        .toList());
    }

    @Test
    void casesThatSpanTheCutAreDropped() {
        LogSplit split = LogSplit.byTime(
                new EventLog(List.of(ending("early", 1, 2, 3, 4, 5, 6, 7), ending("both", 8, 10), ending("late", 9))),
                0.8);
        assertThat(split.train().traces()).extracting(Trace::id).containsExactly("early");
        assertThat(split.test().traces()).extracting(Trace::id).containsExactly("late");
        assertThat(split.droppedCases()).isEqualTo(1);
    }

    @Test
    void oneCaseCannotBeSplit() {
        assertThatThrownBy(() -> LogSplit.byTime(new EventLog(List.of(ending("only", 1, 2, 3))), 0.8))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("more cases");
    }
}
