package dev.flowcast.learning.load;

import dev.flowcast.learning.times.TableBuilder;
import dev.flowcast.models.timing.ActivityTimes;
import dev.flowcast.models.timing.Quantiles;
import dev.flowcast.models.timing.TimeTable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** An activity's delay or work. The load stretches a time from its table, which may only be known to lie in an interval. */
final class TimeResponse implements Response {
    /** In seconds. A shorter time counts as none, which no factor changes. */
    private static final double NO_TIME = 1;

    /** On a logarithmic scale. A table's bins are blurred this much at least, so that their likelihood has a slope. */
    private static final double BLUR = 0.1;

    private static final double GRID_STEP = BLUR / 2;

    private final int activity;
    private final int[] tasks;
    private final TableBuilder builder;
    private final double[] low;
    private final double[] high;

    /** The builder's own times are stretched as the fit goes on. */
    TimeResponse(int activity, int[] tasks, TableBuilder builder) {
        this.activity = activity;
        this.tasks = tasks;
        this.builder = builder;
        low = Arrays.stream(tasks)
                .mapToDouble(task -> builder.times().low()[task])
                .toArray();
        high = Arrays.stream(tasks)
                .mapToDouble(task -> builder.times().high()[task])
                .toArray();
    }

    @Override
    public int outputs() {
        return 1;
    }

    /** Leaves the builder with the times as they would have been under the usual load. */
    void remove(double[] logFactors) {
        for (int i = 0; i < tasks.length; i++) {
            double factor = Math.exp(logFactors[i]);
            builder.times().low()[tasks[i]] = low[i] / factor;
            builder.times().high()[tasks[i]] = high[i] / factor;
        }
    }

    /** The middle of an observation's interval. */
    double logged(int observation) {
        return (low[observation] + high[observation]) / 2;
    }

    @Override
    public List<Derivatives> at(double[][] logFactors) {
        remove(logFactors[0]);
        ActivityTimes times = builder.build(activity, List.of());
        List<Blurred> tables = times.tables().stream()
                .map(table -> new Blurred(table.seconds()))
                .toList();
        double[] score = new double[tasks.length];
        double[] curvature = new double[tables.size()];
        int[] counts = new int[tables.size()];
        int[] tableOf = Arrays.stream(tasks)
                .map(task -> times.positionAfter(builder.previous(task)))
                .toArray();
        for (int i = 0; i < tasks.length; i++) {
            Blurred table = tables.get(tableOf[i]);
            double from = builder.times().low()[tasks[i]];
            double to = builder.times().high()[tasks[i]];
            double below = table.logLikelihood(from, to, -BLUR);
            double above = table.logLikelihood(from, to, BLUR);
            score[i] = (above - below) / (2 * BLUR);
            curvature[tableOf[i]] += (2 * table.logLikelihood(from, to, 0) - above - below) / (BLUR * BLUR);
            counts[tableOf[i]]++;
        }
        return List.of(new Derivatives(
                score,
                Arrays.stream(tableOf)
                        .mapToDouble(table -> Math.max(0, curvature[table] / counts[table]))
                        .toArray()));
    }

    /** A table's distribution function over the logarithm of the time. */
    private static final class Blurred {
        /** Keeps one surprise from outweighing everything else. */
        private static final double UNSEEN = 1e-4;

        private final double none;
        private final double least;
        private final double[] upTo;

        Blurred(Quantiles seconds) {
            double[] centres = IntStream.range(0, TimeTable.BINS)
                    .mapToDouble(bin -> seconds.at((bin + 0.5) / TimeTable.BINS))
                    .filter(value -> value >= NO_TIME)
                    .map(Math::log)
                    .toArray();
            none = 1 - (double) centres.length / TimeTable.BINS;
            least = centres.length == 0 ? 0 : centres[0] - 4;
            upTo = new double
                    [2 + (int) (centres.length == 0 ? 0 : (centres[centres.length - 1] + 4 - least) / GRID_STEP)];
            for (int bin = 0; bin < centres.length; bin++) {
                double width = Math.max(
                        BLUR, (centres[Math.min(centres.length - 1, bin + 1)] - centres[Math.max(0, bin - 1)]) / 2);
                for (int point = 0; point < upTo.length; point++) {
                    upTo[point] +=
                            1 / (1 + Math.exp((centres[bin] - least - point * GRID_STEP) / width)) / TimeTable.BINS;
                }
            }
        }

        double logLikelihood(double from, double to, double logFactor) {
            if (to < NO_TIME) {
                return 0;
            }
            double shorter = from < NO_TIME ? -none : upTo(Math.log(from) - BLUR - logFactor);
            return Math.log(upTo(Math.log(to) + BLUR - logFactor) - shorter + UNSEEN);
        }

        private double upTo(double logSeconds) {
            double position = Math.max(0, Math.min(upTo.length - 1.001, (logSeconds - least) / GRID_STEP));
            int point = (int) position;
            return upTo[point] + (position - point) * (upTo[point + 1] - upTo[point]);
        }
    }
}
