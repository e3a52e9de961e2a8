package dev.flowcast.models.runtime;

import dev.flowcast.models.timing.Quantiles;
import dev.flowcast.models.timing.TimeEstimator;
import java.util.List;

/** The two networks, opened for one thread. */
public record Estimators(TimeEstimator waiting, TimeEstimator processing, List<Quantiles> queueing) {}
