/** The way in: {@link dev.flowcast.simulator.Simulation} runs a diagram with its parameters. */
@NullMarked
package dev.flowcast.simulator;

import org.jspecify.annotations.NullMarked;
