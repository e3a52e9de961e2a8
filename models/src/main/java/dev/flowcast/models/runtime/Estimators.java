package dev.flowcast.models.runtime;

import dev.flowcast.models.routing.RoutingTable;
import dev.flowcast.models.timing.Quantiles;
import dev.flowcast.models.timing.TimeEstimator;
import java.util.List;

/** A model's networks, opened for one thread. */
public record Estimators(
        TimeEstimator waiting, TimeEstimator processing, RoutingTable routing, List<Quantiles> queueing) {}
