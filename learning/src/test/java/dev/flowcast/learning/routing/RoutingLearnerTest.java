package dev.flowcast.learning.routing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.learning.Ingredient;
import dev.flowcast.learning.Samples;
import dev.flowcast.learning.TrainingOptions;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RoutingLearnerTest {
    /** How a case ends is settled by how it began, further back than any suffix reaches. */
    private static final List<String> VARIANTS = List.of("AMNOPQX", "BMNOPQY");

    private static double shareOfKnownVariants(TrainingOptions options) {
        EventLog log = new EventLog(IntStream.range(0, 200)
                .mapToObj(c -> new Trace(
                        "case " + c,
                        IntStream.range(0, 7)
                                .mapToObj(i -> new Event(
                                        VARIANTS.get(c % 2).substring(i, i + 1),
                                        "",
                                        3_600_000L * c + 60_000 * i,
                                        3_600_000L * c + 60_000 * i + 1000))
                                .toList()))
                .toList());
        return Samples.log(Samples.train(log, options).simulation(), 400).traces().stream()
                        .map(trace ->
                                trace.events().stream().map(Event::activity).collect(Collectors.joining()))
                        .filter(VARIANTS::contains)
                        .count()
                / 400.0;
    }

    @Test
    void aBranchFollowsTheCasesHistory() {
        assertThat(shareOfKnownVariants(Samples.TABLES_ONLY)).isGreaterThan(0.98);
        assertThat(shareOfKnownVariants(Samples.TABLES_ONLY.without(Ingredient.HISTORY_ROUTING)))
                .isBetween(0.4, 0.6);
    }
}
