/** Searches a space of scenarios for the best one that meets some constraints. Knows nothing of Spark. */
@NullMarked
package dev.flowcast.experiments.sweep;

import org.jspecify.annotations.NullMarked;
