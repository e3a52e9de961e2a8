/**
 * The questions that the engine asks while it runs. A method is a choice of answers. Times are epoch
 * milliseconds and durations are milliseconds. One replication runs on one thread, with its own answers.
 */
@NullMarked
package dev.flowcast.simulator.spi;

import org.jspecify.annotations.NullMarked;
