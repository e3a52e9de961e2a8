/** What-if scenarios: JSON patches that turn one model into another. */
@NullMarked
package dev.flowcast.simulator.scenario;

import org.jspecify.annotations.NullMarked;
