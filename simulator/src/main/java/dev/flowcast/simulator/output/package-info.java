/** Simulated logs and summaries, in memory and as files. */
@NullMarked
package dev.flowcast.simulator.output;

import org.jspecify.annotations.NullMarked;
