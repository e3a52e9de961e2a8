/** Calendars, and durations as people write them. Instants are epoch milliseconds; durations are milliseconds. */
@NullMarked
package dev.flowcast.simulator.time;

import org.jspecify.annotations.NullMarked;
