/** How far simulated logs are from a real one, in control flow, timing and congestion. */
@NullMarked
package dev.flowcast.experiments.distance;

import org.jspecify.annotations.NullMarked;
