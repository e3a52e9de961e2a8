/** A BPMN process as plain, immutable data. Reads no files. */
@NullMarked
package dev.flowcast.simulator.graph;

import org.jspecify.annotations.NullMarked;
