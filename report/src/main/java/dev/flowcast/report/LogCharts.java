package dev.flowcast.report;

import static dev.flowcast.simulator.time.WeeklyPeriod.DAY;
import static dev.flowcast.simulator.time.WeeklyPeriod.HOUR;
import static dev.flowcast.simulator.time.WeeklyPeriod.WEEK;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.report.page.Block;
import dev.flowcast.report.page.Chart;
import dev.flowcast.report.page.Chart.Axis;
import dev.flowcast.report.page.Chart.Ink;
import dev.flowcast.report.page.Chart.Unit;
import dev.flowcast.report.page.Words;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Simulated logs as curves, beside the real log if there is one. Several runs give their mean, in a band of their range. */
final class LogCharts {
    private static final long MINUTE = 60_000;
    private static final long[] STEPS = {
        1000, 10_000, MINUTE, 5 * MINUTE, 15 * MINUTE, HOUR, 3 * HOUR, 6 * HOUR, DAY, 2 * DAY, WEEK, 4 * WEEK
    };
    private static final int MOST_BINS = 48;
    private static final int MOMENTS = 240;
    private static final double SHOWN_CASES = 0.98;

    private final @Nullable EventLog real;
    private final List<EventLog> simulated;
    private final ZoneId zone;

    /** @param simulated at least one, and none empty */
    LogCharts(@Nullable EventLog real, List<EventLog> simulated, ZoneId zone) {
        this.real = real;
        this.simulated = simulated;
        this.zone = zone;
    }

    /** The Monday midnight before a wall-clock instant. The epoch fell on a Thursday. */
    static long weekOf(long wallClock) {
        return wallClock - Math.floorMod(wallClock + 3 * DAY, WEEK);
    }

    Block cycleTimes() {
        long longest = logs().mapToLong(log -> log.traces().stream()
                        .mapToLong(Trace::cycleTime)
                        .sorted()
                        .skip((long) (SHOWN_CASES * (log.traces().size() - 1)))
                        .findFirst()
                        .orElseThrow())
                .max()
                .orElseThrow();
        // Few cases in many bins would show only noise.
        int most = (int)
                Math.min(MOST_BINS, 8 + 2 * Math.sqrt(simulated.get(0).traces().size()));
        long width = LongStream.of(STEPS)
                .filter(step -> longest / step < most)
                .findFirst()
                .orElse(longest / most + 1);
        int bins = (int) (longest / width) + 1;
        Chart chart = new Chart(
                        Chart.Kind.LINES,
                        real == null ? "Cycle times" : "Cycle times in the test period",
                        new Axis("From a case's first start to its last end", Unit.SECONDS),
                        new Axis("Share of cases", Unit.SHARE))
                .caption("In steps of %s. The slowest 2\u00a0%% can lie beyond the chart."
                        .formatted(Words.duration(width / 1000.0)));
        return curves(
                chart,
                bin -> (bin + 0.5) * width / 1000,
                log -> histogram(
                        log.traces().stream().mapToLong(trace -> trace.cycleTime() / width),
                        bins,
                        log.traces().size()));
    }

    /** Up to where the first log runs out of cases, since each has the same number. */
    Block arrivals() {
        long first = local(logs().mapToLong(EventLog::firstStart).min().orElseThrow());
        long last = local(logs().mapToLong(
                        log -> log.traces().get(log.traces().size() - 1).start())
                .min()
                .orElseThrow());
        long width = last - first < 4 * DAY ? HOUR : last - first < 10 * WEEK ? DAY : WEEK;
        long from = width == WEEK ? weekOf(first) : first - Math.floorMod(first, width);
        int bins = (int) Math.min(1000, (last - from) / width);
        if (bins < 2) {
            return Block.NONE;
        }
        String period = width == HOUR ? "hour" : width == DAY ? "day" : "week";
        Chart chart = new Chart(
                        Chart.Kind.LINES,
                        "Arrivals",
                        new Axis("", Unit.DATE),
                        new Axis("New cases per " + period, Unit.NUMBER))
                .caption(
                        real == null ? "By each case's first start." : "Here the model forecasts the arrivals itself.");
        return curves(
                chart,
                bin -> (double) (from + bin * width),
                log -> histogram(
                        log.traces().stream().mapToLong(trace -> (local(trace.start()) - from) / width), bins, 1));
    }

    Block workInProgress() {
        long from = logs().mapToLong(EventLog::firstStart).min().orElseThrow();
        long step = (logs().mapToLong(EventLog::lastEnd).max().orElseThrow() - from) / MOMENTS + 1;
        Chart chart = new Chart(
                        Chart.Kind.LINES,
                        "Work in progress",
                        new Axis("", Unit.DATE),
                        new Axis("Open cases", Unit.NUMBER))
                .caption("Only this period's cases count, so it starts and ends empty.");
        return curves(chart, moment -> (double) local(from + moment * step), log -> {
            double[] open = new double[MOMENTS + 2];
            for (Trace trace : log.traces()) {
                open[(int) ((trace.start() - from) / step) + 1]++;
                open[(int) ((trace.end() - from) / step) + 1]--;
            }
            for (int moment = 1; moment < open.length; moment++) {
                open[moment] += open[moment - 1];
            }
            return open;
        });
    }

    Block weeklyRhythm() {
        Chart chart = new Chart(
                        Chart.Kind.LINES,
                        "Weekly rhythm",
                        new Axis("", Unit.HOUR_OF_WEEK),
                        new Axis("Share of tasks, by hour", Unit.SHARE))
                .caption("When tasks start, in %s.".formatted(Words.zone(zone)));
        return curves(
                chart,
                hour -> hour,
                log -> histogram(
                        log.events()
                                .mapToLong(event -> local(event.start()))
                                .map(start -> (start - weekOf(start)) / HOUR),
                        (int) (WEEK / HOUR),
                        log.eventCount()));
    }

    private Chart curves(Chart chart, IntToDoubleFunction x, Function<EventLog, double[]> curve) {
        if (real != null) {
            double[] values = curve.apply(real);
            chart.series(
                    "Real",
                    Ink.REAL,
                    IntStream.range(0, values.length)
                            .mapToObj(at -> new double[] {x.applyAsDouble(at), values[at]})
                            .toList());
        }
        List<double[]> runs = simulated.stream().map(curve).toList();
        List<double[]> points = new ArrayList<>();
        for (int at = 0; at < runs.get(0).length; at++) {
            DoubleSummaryStatistics values = new DoubleSummaryStatistics();
            for (double[] run : runs) {
                values.accept(run[at]);
            }
            points.add(
                    runs.size() == 1
                            ? new double[] {x.applyAsDouble(at), values.getAverage()}
                            : new double[] {x.applyAsDouble(at), values.getAverage(), values.getMin(), values.getMax()
                            });
        }
        return chart.series("Simulated", Ink.SIMULATED, points);
    }

    private static double[] histogram(LongStream bins, int size, double total) {
        double[] shares = new double[size];
        bins.filter(bin -> bin >= 0 && bin < size).forEach(bin -> shares[(int) bin] += 1 / total);
        return shares;
    }

    private Stream<EventLog> logs() {
        return Stream.concat(Stream.ofNullable(real), simulated.stream());
    }

    private long local(long instant) {
        return Words.wallClock(instant, zone);
    }
}
