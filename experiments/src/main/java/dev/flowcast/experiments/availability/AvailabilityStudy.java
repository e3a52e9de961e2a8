package dev.flowcast.experiments.availability;

import dev.flowcast.experiments.availability.AvailabilityModels.Setting;
import dev.flowcast.simulator.ProcessModel;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.engine.RunOptions;
import dev.flowcast.simulator.statistics.Estimate;
import dev.flowcast.simulator.statistics.Measure;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;

/** Prints the paper's Figures 9 to 12 and its Table 1 as Markdown, with ten runs of 10,000 cases for each point. */
public final class AvailabilityStudy {
    private static final RunOptions AS_IN_THE_PAPER =
            RunOptions.DEFAULT.withCases(10_000).withReplications(10);
    private static final double CONFIDENCE = 0.9;

    /** @param rising whether the paper reports a flow time that rises along the axis */
    record Figure(int number, String axis, boolean rising, DoubleFunction<Setting> setting, List<Double> points) {}

    record Row(String label, Setting setting, double published, double publishedHalfWidth) {}

    static final List<Figure> FIGURES = List.of(
            new Figure(
                    9, "Availability a", false, a -> new Setting(100, a, 200, 1000), List.of(0.2, 0.4, 0.6, 0.8, 1.0)),
            new Figure(
                    10,
                    "Chunk size c",
                    true,
                    c -> new Setting(100, 0.2, (long) c, 1000),
                    List.of(10.0, 25.0, 50.0, 100.0, 200.0)),
            new Figure(
                    11,
                    "Horizon h",
                    false,
                    h -> new Setting(100, 0.8, 200, (long) h),
                    List.of(250.0, 500.0, 1000.0, 3000.0, 5000.0)),
            new Figure(
                    12,
                    "Utilisation",
                    true,
                    load -> new Setting(15 / load, 0.8, 200, 1000),
                    List.of(0.15, 0.3, 0.45, 0.6, 0.75)));

    static final List<Row> TABLE = List.of(
            new Row("a) base: a = 0.4, c = 5, h = 2000", new Setting(50, 0.4, 5, 2000), 757.6, 65),
            new Row("b i) h = 100", new Setting(50, 0.4, 5, 100), 1218.9, 72.3),
            new Row("b ii) h = 50", new Setting(50, 0.4, 5, 50), 1247.8, 51.8),
            new Row("c i) c = 25", new Setting(50, 0.4, 25, 2000), 1158.7, 47.2),
            new Row("c ii) c = 100", new Setting(50, 0.4, 100, 2000), 1698, 139),
            new Row("c iii) c = 400", new Setting(50, 0.4, 400, 2000), 1950, 83.7),
            new Row("c iv) c = 800", new Setting(50, 0.4, 800, 2000), 2025, 99),
            new Row("d i) a = 0.2, half the arrivals", new Setting(100, 0.2, 5, 2000), 1634, 105),
            new Row("d ii) a = 0.1, a quarter of them", new Setting(200, 0.1, 5, 2000), 3420.32, 252));

    private AvailabilityStudy() {}

    public static void main(String[] arguments) {
        PrintStream out = System.out;
        for (Figure figure : FIGURES) {
            StringBuilder header = new StringBuilder("| Figure %d: %s |".formatted(figure.number, figure.axis));
            StringBuilder values = new StringBuilder("| Flow time |");
            for (double point : figure.points) {
                header.append(' ')
                        .append(String.valueOf(point).replaceFirst("\\.0$", ""))
                        .append(" |");
                values.append(' ')
                        .append(text(
                                flowTime(AvailabilityModels.singleQueue(figure.setting.apply(point)), AS_IN_THE_PAPER)))
                        .append(" |");
            }
            out.printf("%s%n|---|%s%n%s%n%n", header, "---:|".repeat(figure.points.size()), values);
        }
        out.println("| Table 1 | Paper | Flowcast | Ratio |\n|---|---:|---:|---:|");
        for (Row row : TABLE) {
            Estimate ours = flowTime(AvailabilityModels.claims(row.setting), AS_IN_THE_PAPER);
            out.printf(
                    Locale.ROOT,
                    "| %s | %.0f \u00b1 %.0f | %s | %.2f |%n",
                    row.label,
                    row.published,
                    row.publishedHalfWidth,
                    text(ours),
                    ours.mean() / row.published);
        }
        Setting tiny = new Setting(50, 0.4, 2, 5);
        out.printf(
                Locale.ROOT,
                "%nAs h shrinks to 0, queueing theory gives at least %.0f. Flowcast, with c = 2 and h = 5: %s%n",
                AvailabilityModels.claimsWithNoHorizon(tiny),
                text(flowTime(AvailabilityModels.claims(tiny), AS_IN_THE_PAPER)));
    }

    /** In minutes. */
    static Estimate flowTime(ProcessModel model, RunOptions options) {
        double[] seconds = Simulation.of(model)
                .withOptions(options)
                .run()
                .process(Measure.FLOW_TIME)
                .values();
        return Estimate.of(Arrays.stream(seconds).map(value -> value / 60).toArray());
    }

    private static String text(Estimate minutes) {
        String format = minutes.mean() < 100 ? "%.1f \u00b1 %.1f" : "%.0f \u00b1 %.0f";
        return String.format(Locale.ROOT, format, minutes.mean(), minutes.halfWidth(CONFIDENCE));
    }
}
