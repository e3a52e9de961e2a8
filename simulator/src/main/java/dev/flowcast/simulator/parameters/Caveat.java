package dev.flowcast.simulator.parameters;

import dev.flowcast.simulator.time.Interval;
import org.jspecify.annotations.Nullable;

/**
 * A warning about a setting that has no effect.
 *
 * @param period if given, the text names time off, and the warning is due only in a run that misses this period
 */
public record Caveat(String text, @Nullable Interval period) {}
