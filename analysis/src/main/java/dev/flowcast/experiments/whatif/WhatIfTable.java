package dev.flowcast.experiments.whatif;

import dev.flowcast.io.AtomicOutput;
import dev.flowcast.io.CsvCells;
import dev.flowcast.simulator.statistics.Measure;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** Writes a comparison as {@code whatif.csv}: one row for each scenario and figure. */
public final class WhatIfTable {
    public static final String FILE = "whatif.csv";
    public static final Predicate<Path> EARLIER_COMPARISON =
            AtomicOutput.holdingOnly("whatif\\.csv|report\\.html").and(folder -> Files.exists(folder.resolve(FILE)));

    private static final List<Measure> OF_ACTIVITY = List.of(
            Measure.WAITING_TIME, Measure.CONTENTION, Measure.OFF_HOURS, Measure.OTHER_DELAY, Measure.PROCESSING_TIME);
    private static final List<Measure> OF_ROLE = List.of(Measure.UTILISATION, Measure.QUEUE_LENGTH);

    private final StringBuilder csv = new StringBuilder(
            "scenario,level,name,measure,unit,baseline,value,change,change_low,change_high,within_noise\n");

    private WhatIfTable() {}

    public static void write(WhatIf study, Path folder) throws IOException {
        WhatIfTable table = new WhatIfTable();
        for (WhatIf.Alternative scenario : study.alternatives()) {
            WhatIf.HEADLINES.forEach(
                    measure -> table.row(scenario, "process", "", measure, study.process(scenario, measure)));
            for (String name : scenario.results().activities()) {
                OF_ACTIVITY.forEach(measure ->
                        table.row(scenario, "activity", name, measure, study.activity(scenario, name, measure)));
            }
            for (String name : scenario.results().roles()) {
                OF_ROLE.forEach(
                        measure -> table.row(scenario, "role", name, measure, study.role(scenario, name, measure)));
            }
        }
        Files.writeString(folder.resolve(FILE), table.csv);
    }

    private void row(WhatIf.Alternative scenario, String level, String name, Measure measure, Difference difference) {
        if (Double.isNaN(difference.scenario().mean())) {
            return;
        }
        csv.append(String.join(
                        ",",
                        CsvCells.forSpreadsheet(scenario.name()),
                        level,
                        CsvCells.forSpreadsheet(name),
                        measure.name().toLowerCase(Locale.ROOT),
                        measure.unit().name().toLowerCase(Locale.ROOT),
                        number(difference.baseline().mean()),
                        number(difference.scenario().mean()),
                        number(difference.change().mean()),
                        number(difference.change().low()),
                        number(difference.change().high()),
                        Double.isNaN(difference.change().mean()) ? "" : String.valueOf(difference.withinNoise())))
                .append('\n');
    }

    private static String number(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .round(new MathContext(7))
                        .stripTrailingZeros()
                        .toPlainString()
                : "";
    }
}
