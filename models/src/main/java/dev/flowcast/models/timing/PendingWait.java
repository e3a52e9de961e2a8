package dev.flowcast.models.timing;

import dev.flowcast.models.features.WeekTime;
import java.util.function.DoubleUnaryOperator;

/** A task that was enabled a while ago and has not started: it is either still delayed, or ready and queueing. */
public final class PendingWait {
    /** For integrating over the delays that would be over by now. */
    private static final int POINTS = 16;

    private final WorkClock clock;
    private final long now;
    private final WeekTime week;
    private final Remaining delay;
    private final double chanceOfQueueing;

    public PendingWait(
            DoubleUnaryOperator delayAtRank,
            WorkClock clock,
            Quantiles queueing,
            long enabled,
            long now,
            WeekTime week) {
        this.clock = clock;
        this.now = now;
        this.week = week;
        delay = new Remaining(delayAtRank, clock.between(enabled, now, week) / 1000);
        double over = 1 - delay.chanceOfLasting();
        double stillQueueing = 0;
        for (int point = 0; point < POINTS; point++) {
            long ready = enabled
                    + clock.elapse(enabled, 1000 * delayAtRank.applyAsDouble(over * (point + 0.5) / POINTS), week);
            stillQueueing += 1 - queueing.shareBelow((now - ready) / 1000.0);
        }
        chanceOfQueueing = over * stillQueueing / POINTS;
    }

    /** How likely such a task is to have waited this long. */
    public double likelihood() {
        return chanceOfQueueing + delay.chanceOfLasting();
    }

    /** Wall-clock milliseconds until it is ready. */
    public long draw(double uniform) {
        double queueing = likelihood() > 0 ? chanceOfQueueing / likelihood() : 0;
        return uniform < queueing
                ? 0
                : clock.elapse(now, 1000 * delay.draw((uniform - queueing) / (1 - queueing)), week);
    }
}
