/** Moves tokens through a BPMN graph in simulated time, and gives tasks to resources. Reads and writes no files. */
@NullMarked
package dev.flowcast.simulator.engine;

import org.jspecify.annotations.NullMarked;
