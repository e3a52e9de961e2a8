package dev.flowcast.experiments.studies;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.flowcast.experiments.whatif.Difference;
import dev.flowcast.experiments.whatif.LikelyRange;
import dev.flowcast.experiments.whatif.LikelyRanges;
import dev.flowcast.experiments.whatif.WhatIf;
import dev.flowcast.models.TrainedModel;
import dev.flowcast.models.findings.SelfCheck;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.engine.RunOptions;
import dev.flowcast.simulator.parameters.Parameters;
import dev.flowcast.simulator.scenario.Scenario;
import dev.flowcast.simulator.statistics.Measure;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Prints the table of docs/accuracy.md: each model's self-check, and what it says of losing half of every role.
 *
 * <pre>experiments/scripts/run RealLogStudy MODEL...</pre>
 */
public final class RealLogStudy {
    private static final int CASES = 2000;
    private static final int REPLICATIONS = 4;

    private RealLogStudy() {}

    public static void main(String[] folders) {
        System.out.println(
                "| Log | Self-check | Its cycle time | Half the staff | Likely range |\n|---|---|--:|--:|--:|");
        for (String folder : folders) {
            TrainedModel model = TrainedModel.load(Path.of(folder));
            SelfCheck check = model.selfCheck().orElseThrow();
            Simulation today = model.simulation();
            // Without arrivals after the last recorded case, so that an overloaded run ends.
            RunOptions options = today.options()
                    .withCases(CASES)
                    .withReplications(REPLICATIONS)
                    .withKeepArriving(false);
            LikelyRanges ranges = LikelyRanges.of(WhatIf.compare(
                    today.withOptions(options), List.of(halved(model.process().parameters()))));
            WhatIf.Alternative half = ranges.study().alternatives().get(0);
            Difference cycle = ranges.study().process(half, Measure.CYCLE_TIME);
            LikelyRange likely = ranges.process(half, Measure.CYCLE_TIME);
            System.out.printf(
                    "| %s | %s | %s | %s | %s to %s |%n",
                    Path.of(folder).getFileName(),
                    check.passed() ? "passed" : "failed",
                    percent(check.cycleSeconds().simulated()
                                    / check.cycleSeconds().logged()
                            - 1),
                    percent(cycle.relative()) + (cycle.withinNoise() ? ", within noise" : ""),
                    percent(likely.low() / cycle.baseline().mean()),
                    percent(likely.high() / cycle.baseline().mean()));
        }
    }

    /** People leave from the end of the list, while each of their roles is above half and each activity keeps somebody. */
    private static Scenario halved(Parameters parameters) {
        List<String> leaving = new ArrayList<>();
        for (int index = parameters.resources().size() - 1; index >= 0; index--) {
            String name = parameters.resources().get(index).name();
            Predicate<String> stays = other -> !other.equals(name) && !leaving.contains(other);
            boolean spare = parameters.roles().values().stream()
                            .allMatch(members -> !members.contains(name)
                                    || 2 * members.stream().filter(stays).count() >= members.size())
                    && parameters.activities().values().stream()
                            .allMatch(activity -> activity.resources().isEmpty()
                                    || activity.resources().stream().anyMatch(stays));
            if (spare) {
                leaving.add(name);
            }
        }
        return Scenario.of(new ObjectMapper().valueToTree(Map.of("resources", Map.of("remove", leaving))), "half");
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%+,d %%", Math.round(100 * share));
    }
}
