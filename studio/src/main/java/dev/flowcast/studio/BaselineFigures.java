package dev.flowcast.studio;

import dev.flowcast.report.page.Words;
import dev.flowcast.simulator.statistics.Measure;
import dev.flowcast.simulator.statistics.Results;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The baseline's figures by name, as text, to stand beside the fields that would change them. */
record BaselineFigures(Map<String, String> utilisation, Map<String, String> processing, Map<String, String> delay) {
    static BaselineFigures of(Results baseline) {
        return new BaselineFigures(
                byName(
                        baseline.roles(),
                        role -> Words.percent(
                                baseline.role(role, Measure.UTILISATION).mean())),
                times(baseline, Measure.PROCESSING_TIME),
                times(baseline, Measure.OTHER_DELAY));
    }

    private static Map<String, String> times(Results baseline, Measure measure) {
        return byName(
                baseline.activities(),
                name -> Words.duration(
                        Math.rint(baseline.activity(name, measure).mean())));
    }

    private static Map<String, String> byName(Set<String> names, Function<String, String> figure) {
        return names.stream().collect(Collectors.toMap(name -> name, figure));
    }
}
