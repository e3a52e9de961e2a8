package dev.flowcast.experiments.forecast;

import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** A median, within a range that should hold the truth eight times in ten. */
public record Spread(long p10, long p50, long p90) {
    static Spread of(DoubleStream values) {
        Percentile percentile = new Percentile();
        percentile.setData(values.toArray());
        return new Spread(
                Math.round(percentile.evaluate(10)),
                Math.round(percentile.evaluate(50)),
                Math.round(percentile.evaluate(90)));
    }
}
