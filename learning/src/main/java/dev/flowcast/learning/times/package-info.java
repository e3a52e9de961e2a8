/** Splits logged waits into queueing and other delay, and builds the tables and networks for delays and durations. */
@NullMarked
package dev.flowcast.learning.times;

import org.jspecify.annotations.NullMarked;
