package dev.flowcast.simulator.parameters;

import dev.flowcast.simulator.random.Distribution;
import dev.flowcast.simulator.time.WeeklyPeriod;
import java.time.LocalDate;

/** What applies where neither the diagram nor the parameters say. */
public final class Defaults {
    public static final Distribution ARRIVAL_INTERVAL = new Distribution.Exponential(WeeklyPeriod.HOUR);
    public static final Distribution TASK_DURATION = new Distribution.Exponential(10 * 60_000);
    public static final Distribution TIMER = new Distribution.Fixed(WeeklyPeriod.HOUR);
    public static final Distribution OUTSIDE_EVENT = new Distribution.Exponential(WeeklyPeriod.HOUR);
    public static final double EXCEPTION_PROBABILITY = 0.1;
    public static final double OPTIONAL_BRANCH_PROBABILITY = 0.5;
    public static final double REPEAT_PROBABILITY = 0.3;
    public static final int INSTANCES = 3;
    public static final int LANE_SIZE = 3;
    public static final int CASES = 1000;

    /** A Monday. A fixed date keeps runs repeatable. */
    public static final LocalDate START = LocalDate.of(2025, 1, 6);

    private Defaults() {}
}
