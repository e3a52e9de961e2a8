/** What a simulation measured: figures for each replication, and estimates over all of them. Times are seconds. */
@NullMarked
package dev.flowcast.simulator.statistics;

import org.jspecify.annotations.NullMarked;
