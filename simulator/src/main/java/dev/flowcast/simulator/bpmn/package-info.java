/** Reads BPMN files into process graphs, as leniently as their meaning allows. */
@NullMarked
package dev.flowcast.simulator.bpmn;

import org.jspecify.annotations.NullMarked;
