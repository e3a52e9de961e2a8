/** The small formula language of branch conditions, priorities and attributes. It can reach nothing else. */
@NullMarked
package dev.flowcast.simulator.expression;

import org.jspecify.annotations.NullMarked;
