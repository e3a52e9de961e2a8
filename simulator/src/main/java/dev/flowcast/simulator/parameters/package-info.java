/** What a diagram does not say: people, times, chances and costs, as immutable values. Times are milliseconds. */
@NullMarked
package dev.flowcast.simulator.parameters;

import org.jspecify.annotations.NullMarked;
