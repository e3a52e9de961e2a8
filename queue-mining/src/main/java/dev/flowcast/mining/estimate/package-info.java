/** Estimates what a log leaves out: the start times of tasks that have only an end. */
@NullMarked
package dev.flowcast.mining.estimate;

import org.jspecify.annotations.NullMarked;
