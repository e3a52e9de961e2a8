package dev.flowcast.learning.routing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.learning.Ingredient;
import dev.flowcast.learning.Samples;
import dev.flowcast.learning.TrainingOptions;
import dev.flowcast.models.features.CaseHistory;
import dev.flowcast.models.features.WeekTime;
import dev.flowcast.models.routing.GatewayRouting;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.lang3.math.NumberUtils;
import org.junit.jupiter.api.Test;

class RoutingLearnerTest {
    /** How a case ends is settled by how it began, further back than any suffix reaches. */
    private static final List<String> VARIANTS = List.of("AMNOPQX", "BMNOPQY");

    private static double shareOfKnownVariants(TrainingOptions options) {
        EventLog log = Samples.cases(200, c -> VARIANTS.get(c % 2));
        return Samples.log(Samples.train(log, options).simulation(), 400).traces().stream()
                        .map(trace ->
                                trace.events().stream().map(Event::activity).collect(Collectors.joining()))
                        .filter(VARIANTS::contains)
                        .count()
                / 400.0;
    }

    @Test
    void aCaseFarLongerThanAnyInTheLogCanAlwaysLeaveALoop() {
        // Only a second A has ever been followed by B, so no tree knows what follows a hundredth.
        EventLog log = Samples.cases(200, c -> c % 2 == 0 ? "AAB" : "AAAAC");
        GatewayRouting afterA =
                Samples.train(log, Samples.TABLES_ONLY).parts().routing().get(0);
        CaseHistory history = new CaseHistory(0, 3);
        history.add(0, 0, 0, 0, new WeekTime(ZoneOffset.UTC));
        assertThat(NumberUtils.min(afterA.tree().chancesFor(history))).isLessThan(0.001f);
        for (int task = 1; task < 100; task++) {
            history.add(0, 0, 0, 0, new WeekTime(ZoneOffset.UTC));
        }
        assertThat(NumberUtils.min(afterA.tree().chancesFor(history))).isGreaterThan(0.1f);
    }

    @Test
    void aBranchFollowsTheCasesHistory() {
        assertThat(shareOfKnownVariants(Samples.TABLES_ONLY)).isGreaterThan(0.98);
        assertThat(shareOfKnownVariants(Samples.TABLES_ONLY.without(Ingredient.HISTORY_ROUTING)))
                .isBetween(0.4, 0.6);
    }
}
